/**
 * The root of a surplus that may rise or fall with a key. Rough values locate it, and two full
 * valuations bracket it. If they do not, full valuations do the search.
 */
import { findRoot, once } from '@gmxb/numerics';
import type { Domain } from './key-domain.ts';
import { isFlat, searchOutwards, sideOf, type Survey } from './outward-search.ts';
import {
  bracketRoot,
  pointOf,
  ROUGH_ERROR,
  secant,
  type Bracket,
  type Bracketed,
  type Estimate,
  type Trial,
  type Valuations,
} from './root-bracket.ts';

export interface KeySearch extends Valuations {
  readonly domain: Domain;
  /** Of a value, until the slope is known. */
  readonly valueTolerance: number;
  toleranceOf(root: Estimate): number;
  readonly roughAt?: (x: number) => Promise<Trial>;
}

export interface Root extends Bracketed {
  readonly kind: 'root';
  readonly tolerance: number;
  /** Where else the surplus was seen to change sign. */
  readonly others: readonly Bracket[];
}

export type NoRoot =
  | ({ readonly kind: 'jump' } & Bracketed)
  | { readonly kind: 'no effect'; readonly survey: Survey; readonly trial: Trial }
  | { readonly kind: 'no crossing'; readonly survey: Survey };

/** Rough values are followed to this share of their bracket, from where a secant step is as good as they are. */
const ROUGH_SHARE = 1e-3;
/** A surplus that keeps this share of its size from a bracket's end to its root does not pass through zero. */
const MOST = 0.8;

export async function rootOfKey(search: KeySearch): Promise<Root | NoRoot> {
  const { domain, valueTolerance, tightest, valueAt } = search;
  const rough = search.roughAt && once(search.roughAt);
  if (rough) {
    const survey = await searchOutwards(domain, rough);
    if (isFlat(survey) && !domain.falls)
      return { kind: 'no effect', survey, trial: await valueAt(domain.start, valueTolerance) };
    const [nearest, ...others] = survey.brackets;
    const estimate = nearest && (await roughRoot(rough, nearest));
    // Where the surplus levels off at zero, rough values cross by chance, and no valuation could confirm it.
    if (estimate && Math.abs(estimate.slope) * search.toleranceOf(estimate) > tightest) {
      // Every fee is valid. Another key may be refused beyond the values that were tried.
      const open = domain.falls
        ? [...domain.below, ...domain.above]
        : survey.trials.map(({ x }) => x);
      const outcome = await rootNear(search, estimate, others, open);
      if (outcome?.kind === 'root') return outcome;
    }
  }

  const survey = await fullSurvey(search, rough);
  if (isFlat(survey)) return { kind: 'no effect', survey, trial: survey.trials[0] };
  let jump: NoRoot | undefined;
  for (const [k, ends] of survey.brackets.entries()) {
    const others = survey.brackets.slice(k + 1);
    const outcome = await rootNear(search, secant(ends), others, [ends.low.x, ends.high.x], ends);
    if (outcome?.kind === 'root') return outcome;
    jump ??= outcome;
  }
  return jump ?? { kind: 'no crossing', survey };
}

/** A rough value stands in where it is far from zero, but never at the end of a bracket. */
async function fullSurvey(
  { domain, valueAt, valueTolerance, tightest }: KeySearch,
  rough: KeySearch['roughAt'],
): Promise<Survey> {
  const fullAt = once(async (x: number): Promise<Trial> => {
    const trial = await valueAt(x, valueTolerance);
    // An error of a third of the surplus shows its side.
    const enough = Math.abs(trial.surplus) / 3;
    return sideOf(trial) === 0 && enough > tightest ? valueAt(x, enough) : trial;
  });
  for (const toProve = new Set<number>(); ;) {
    const survey = await searchOutwards(domain, async (x) => {
      const guess = rough && { ...(await rough(x)), error: ROUGH_ERROR, highest: false };
      return guess && sideOf(guess) !== 0 && !toProve.has(x) ? guess : fullAt(x);
    });
    const ends = survey.brackets.flatMap(({ low, high }) => [low, high]);
    if (ends.every(({ details }) => details)) return survey;
    for (const { x } of ends) toProve.add(x);
  }
}

/** The secant through the two rough values nearest to their root. */
async function roughRoot(
  rough: (x: number) => Promise<Trial>,
  { low, high }: Bracket,
): Promise<Estimate> {
  const trials = [low, high];
  async function surplusUntilNear(x: number): Promise<number> {
    const trial = await rough(x);
    trials.push(trial);
    const isNear = Math.abs(trial.surplus) < ROUGH_SHARE * Math.abs(high.surplus - low.surplus);
    return isNear ? 0 : trial.surplus;
  }
  const x = await findRoot(
    surplusUntilNear,
    pointOf(low),
    pointOf(high),
    ROUGH_SHARE * (high.x - low.x),
  );
  trials.sort((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x));
  return secant({ low: trials[0], high: trials[1] });
}

async function rootNear(
  search: KeySearch,
  estimate: Estimate,
  others: readonly Bracket[],
  open: readonly number[],
  known?: Bracket,
): Promise<Root | NoRoot | undefined> {
  const tolerance = search.toleranceOf(estimate);
  const range = [Math.min(...open), Math.max(...open)] as const;
  const root = await bracketRoot(search, estimate, tolerance, range, known);
  if (!root) return undefined;
  // Across a jump, the slope grows as the bracket shrinks.
  return root.slope / estimate.slope > 2 && (await jumps(search, root))
    ? { kind: 'jump', ...root }
    : { kind: 'root', ...root, tolerance, others };
}

/** Whether the surplus at the supposed root is still most of that at one end of its bracket, whatever their errors. */
async function jumps(search: KeySearch, { x, low, high }: Bracketed): Promise<boolean> {
  const { surplus, error } = await search.valueAt(x, search.valueTolerance);
  const end = surplus * low.surplus > 0 ? low : high;
  return Math.abs(surplus) - error > MOST * (Math.abs(end.surplus) + end.error);
}
