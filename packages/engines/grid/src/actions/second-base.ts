/**
 * A second base: a death base, or the premium that a simple bonus is a share of. Its size over the
 * benefit base is a further dimension. On each date, its levels span only where it can be.
 */
import {
  cornersOf,
  cornersWith,
  keptBase,
  keptDeathBase,
  type Action,
  type ActionPeriod,
  type ActionRules,
  type Balances,
  type Phase,
} from '@gmxb/model';
import type { SolutionRequest } from '@gmxb/pricer';

export type SecondBase = ActionRules['secondBases'][number];

/** Levels are even in asinh(size / `EVEN_BELOW`), at first this far apart. */
const [EVEN_BELOW, STEP] = [0.3, 0.2];
const HUGE = 1e12;
const NONE = Float64Array.of(0);

export const sizeOf = (base: SecondBase | undefined, policy: Readonly<Balances>): number =>
  base ? policy[base] / policy.benefitBase : 0;

/** Its size after an action. Lapses take the same share of both bases. */
export const sizeAfter = (base: SecondBase, action: Action, ratio: number, size: number): number =>
  base === 'premium'
    ? size / keptBase(action, ratio, size)
    : keptDeathBase(action, ratio, size) / keptBase(action, ratio);

export const cornersAt = (base: SecondBase, action: Action, size: number): number[] =>
  base === 'premium' ? cornersWith(action, 0, size) : cornersWith(action, size, 0);

/** For each period, the phases in which the value still depends on it. */
function whereItMatters(base: SecondBase, periods: readonly ActionPeriod[]): Set<Phase>[] {
  const phases: Set<Phase>[] = [];
  for (let n = periods.length - 1; n >= 0; n--) {
    const needs = (action: Action): boolean =>
      base === 'deathBase' ||
      !!action.simpleBonus ||
      (action.benefitBase > 0 && !!phases[n + 1]?.has(action.phase));
    phases[n] = new Set(
      [...periods[n].actions].filter(([, actions]) => actions.some(needs)).map(([phase]) => phase),
    );
  }
  return phases;
}

export type Range = readonly [least: number, most: number];
export type Ranges = readonly ReadonlyMap<Phase, Range>[];

const spanning = (sizes: readonly number[]): Range => [Math.min(...sizes), Math.max(...sizes)];

/** Where it can be at the start of each period. A phase in which it does not matter is absent. */
export function rangesOf(
  { secondBases, start }: ActionRules,
  periods: readonly ActionPeriod[],
  keep?: SolutionRequest,
): Ranges {
  const base = secondBases.at(0);
  if (!base) return [];
  const [matters, asked] = [whereItMatters(base, periods), keep?.bases ?? []];
  let sizes = new Map<Phase, number[]>([[start.phase, [sizeOf(base, start)]]]);
  return periods.map(({ actions }, n) => {
    const ranges = new Map(
      [...matters[n]].map((phase) => [phase, spanning([...(sizes.get(phase) ?? []), ...asked])]),
    );
    sizes = new Map();
    for (const [phase, range] of ranges) {
      for (const action of actions.get(phase)?.filter(({ benefitBase }) => benefitBase > 0) ?? []) {
        // The new size rises with the old, and in the account it turns only at corners.
        const reached = range.flatMap((size) =>
          [0, HUGE, ...cornersOf(action), ...cornersAt(base, action, size)].map((ratio) =>
            Math.min(sizeAfter(base, action, ratio, size), HUGE),
          ),
        );
        sizes.set(action.phase, [...(sizes.get(action.phase) ?? []), ...reached]);
      }
    }
    return ranges;
  });
}

export const isWide = ([least, most]: Range): boolean => most - least > 1e-12 * Math.abs(least);

/**
 * One level, or at least `fewest` steps. A base that ratchets to any account is followed as far as
 * `top`, by steps that do not depend on that. Its values count with `weight`: cubics err by the fourth
 * power of the step, so for a given cost the total is least if steps go with its fifth root. Where
 * nobody chooses, the value is `smooth` along the base, and the levels start one refinement coarser.
 */
export function levelsIn(
  range: Range | undefined,
  refinement: number,
  top: number,
  { fewest = 3, weight = 1, smooth = false } = {},
): Float64Array {
  if (!range) return NONE;
  if (!isWide(range)) return Float64Array.of(range[1]);
  const open = range[1] > HUGE / 1e4;
  const [low, high] = [range[0], open ? Math.max(top, 2 * range[0]) : range[1]].map((size) =>
    Math.asinh(size / EVEN_BELOW),
  );
  const longest = ((smooth ? 2 : 1) * STEP) / Math.max(weight, 1e-4) ** (1 / 5);
  const coarse = Math.max(Math.ceil((high - low) / longest), fewest);
  const step = (open ? longest : (high - low) / coarse) / 2 ** refinement;
  return Float64Array.from(
    { length: coarse * 2 ** refinement + 1 },
    (_, k) => EVEN_BELOW * Math.sinh(low + k * step),
  );
}

/** Beyond the last level, the benefit base hardly counts, so the value scales with the account and the death base: by this factor. */
export const excessOver = (levels: Float64Array, size: number): number =>
  levels.length > 1 ? Math.max(size / levels[levels.length - 1], 1) : 1;
