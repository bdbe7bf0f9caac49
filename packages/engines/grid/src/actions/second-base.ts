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
import { stepThrough } from '../stretched-axis.ts';

export type SecondBase = ActionRules['secondBases'][number];

/** Levels are even in asinh(size / `EVEN_BELOW`), at first this far apart. */
const [EVEN_BELOW, STEP] = [0.3, 0.2];
/** A level closer than this share of a step to an end of the range would make the cubics swing. */
const SHORTEST = 0.2;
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

/** The sizes `evenBelow` × sinh(k × `step`). */
interface Lattice {
  readonly evenBelow: number;
  readonly step: number;
}

/**
 * The lattice of each period's start. Where waiting for a death benefit becomes best, the value has a
 * kink that the fund hardly smooths, and each interpolation would smear it. So the lattice starts on
 * today's size and moves as waiting moves a death base, which leads from one level to another.
 *
 * A date's values count with its `weights`. Cubics err by the fourth power of the step, so for a given
 * cost the total is least if steps go with the fifth root. Where nobody chooses, they start twice as long.
 */
export function latticesOf(
  { secondBases: [base], start, chooses }: ActionRules,
  periods: readonly ActionPeriod[],
  weights: readonly number[],
): Lattice[] {
  const step = stepThrough(sizeOf(base, start), EVEN_BELOW, STEP);
  let moved = 0;
  return periods.map(({ actions }, n) => {
    const doublings = Math.round(-Math.log2(Math.max(weights[n], 1e-4)) / 5) + Number(!chooses);
    // Far from zero, a move by whole steps changes next to nothing.
    const evenBelow = EVEN_BELOW * Math.exp(moved % (4 * step));
    const idle = [...actions.values()].flat().find((each) => each.benefitBase && !each.amount);
    if (idle && base === 'deathBase') moved += Math.log(sizeAfter(base, idle, 0, 1) || 1);
    return { evenBelow, step: step * 2 ** doublings };
  });
}

/**
 * One level, or the ends of the range and the lattice between them, in at least `fewest` steps. Each
 * `refinement` halves those. A base that ratchets to any account is followed as far as `top`.
 */
export function levelsIn(
  range: Range | undefined,
  refinement: number,
  top: number,
  { fewest = 3, evenBelow = EVEN_BELOW, step = STEP } = {},
): Float64Array {
  if (!range) return NONE;
  if (!isWide(range)) return Float64Array.of(range[1]);
  const placeOf = (size: number): number => Math.asinh(size / evenBelow) / step;
  const low = placeOf(range[0]);
  const high =
    range[1] > HUGE / 1e4 ? Math.ceil(placeOf(Math.max(top, 2 * range[0]))) : placeOf(range[1]);
  const before = Math.floor(low + SHORTEST);
  const count = Math.ceil(high - SHORTEST) - before;
  const ends = Array.from({ length: Math.max(count, fewest) }, (_, k) =>
    k > 0 && count >= fewest ? before + k : low + (k * (high - low)) / fewest,
  ).concat(high);
  const split = 2 ** refinement;
  const levels = new Float64Array((ends.length - 1) * split + 1);
  for (let k = 0; k < levels.length; k++) {
    const cell = Math.min(k >> refinement, ends.length - 2);
    const place = ends[cell] + (k / split - cell) * (ends[cell + 1] - ends[cell]);
    levels[k] = evenBelow * Math.sinh(place * step);
  }
  return levels;
}

/** Beyond the last level, the benefit base hardly counts, so the value scales with the account and the death base: by this factor. */
export const excessOver = (levels: Float64Array, size: number): number =>
  levels.length > 1 ? Math.max(size / levels[levels.length - 1], 1) : 1;
