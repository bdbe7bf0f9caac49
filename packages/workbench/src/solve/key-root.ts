/**
 * The root of a surplus that may rise or fall with a key. Rough values locate it, and two full
 * valuations bracket it. If they do not, full valuations do the search.
 */
import { findRoot, once } from '@gmxb/numerics';
import { isFlat, searchOutwards, sideOf, type Survey } from './outward-search.ts';
import {
  bracketRoot,
  pointOf,
  ROUGH_ERROR,
  secant,
  type Bracket,
  type Bracketed,
  type Estimate,
  type KeySearch,
  type Trial,
} from './root-bracket.ts';

export interface Root extends Bracketed {
  readonly kind: 'root';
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
      const tried = survey.trials.map(({ x }) => x);
      const open = domain.falls ? [...domain.below, ...domain.above] : tried;
      const root = await bracketRoot(search, estimate, open);
      if (root && !(await jumps(search, root, estimate))) return { kind: 'root', ...root, others };
    }
  }

  const survey = await fullSurvey(search, rough);
  if (isFlat(survey)) return { kind: 'no effect', survey, trial: survey.trials[0] };
  let jump: NoRoot | undefined;
  for (const [k, ends] of survey.brackets.entries()) {
    const [estimate, others] = [secant(ends), survey.brackets.slice(k + 1)];
    const root = await bracketRoot(search, estimate, [ends.low.x, ends.high.x], ends);
    if (!root) continue;
    if (!(await jumps(search, root, estimate))) return { kind: 'root', ...root, others };
    jump ??= { kind: 'jump', ...root };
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
  const tolerance = ROUGH_SHARE * (high.x - low.x);
  const x = await findRoot(surplusUntilNear, pointOf(low), pointOf(high), tolerance);
  trials.sort((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x));
  return secant({ low: trials[0], high: trials[1] });
}

/** Whether the surplus at the supposed root is still most of that at one end of its bracket, whatever their errors. */
async function jumps(search: KeySearch, root: Bracketed, wider: Estimate): Promise<boolean> {
  const { x, slope, low, high } = root;
  // Across a jump, the slope grows as the bracket shrinks.
  if (!(slope / wider.slope > 2)) return false;
  const { surplus, error } = await search.valueAt(x, search.valueTolerance);
  const end = surplus * low.surplus > 0 ? low : high;
  return Math.abs(surplus) - error > MOST * (Math.abs(end.surplus) + end.error);
}
