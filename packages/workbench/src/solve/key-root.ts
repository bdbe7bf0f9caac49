/**
 * The root of a surplus that may rise or fall with a key. Rough values locate it, a Newton step
 * corrects it, and two full valuations bracket it. If that fails, full valuations do the search.
 */
import { findRoot, once } from '@gmxb/numerics';
import { ROUNDING, searchOutwards, type Domain, type Survey } from './outward-search.ts';
import {
  clearSide,
  estimateIn,
  narrow,
  ROUGH_ERROR,
  slopeOf,
  widen,
  type Bracket,
  type RootEstimate,
  type RootSearch,
  type Trial,
} from './root-bracket.ts';

/** Surpluses and their tolerances are shares of the account or the benefit base, whichever is larger. */
export interface KeySearch extends Pick<RootSearch, 'tightest' | 'valueAt'> {
  readonly domain: Domain;
  /** Of a value, until the slope is known. */
  readonly valueTolerance: number;
  /** The tolerance of a root that is near x, where the surplus has about this slope. */
  toleranceNear(x: number, slope: number): number;
  readonly roughAt?: (x: number) => Promise<number>;
}

export interface Root extends RootEstimate {
  readonly kind: 'root';
  readonly tolerance: number;
  /** Where else the surplus was seen to change sign. */
  readonly others: readonly Bracket[];
}

export type NoRoot =
  | ({ readonly kind: 'jump'; readonly x: number } & Bracket)
  | { readonly kind: 'no effect'; readonly survey: Survey; readonly trial: Trial }
  | { readonly kind: 'no crossing'; readonly survey: Survey };

const MOST_NEWTON_STEPS = 4;

export async function rootOfKey(search: KeySearch): Promise<Root | NoRoot> {
  const { domain, valueTolerance, tightest, roughAt } = search;
  const rough =
    roughAt &&
    once(async (x: number): Promise<Trial> => ({
      x,
      surplus: await roughAt(x),
      error: 0,
      details: {},
    }));
  if (rough) {
    const survey = await searchOutwards(domain, rough);
    if (isFlat(survey))
      return {
        kind: 'no effect',
        survey,
        trial: await search.valueAt(domain.start, valueTolerance),
      };
    const root = survey.brackets.length > 0 && (await fromRoughRoot(search, rough, survey));
    if (root) return root;
  }

  const survey = await searchOutwards(domain, async (x) => {
    const guess = await rough?.(x);
    if (guess && Math.abs(guess.surplus) > 2 * ROUGH_ERROR) return { ...guess, error: ROUGH_ERROR };
    const trial = await search.valueAt(x, valueTolerance);
    const tighter = Math.max(Math.abs(trial.surplus) / 3, valueTolerance / 10, tightest);
    return clearSide(trial) === 0 && trial.error > tighter ? search.valueAt(x, tighter) : trial;
  });
  if (isFlat(survey)) return { kind: 'no effect', survey, trial: survey.trials[0] };
  let failure: NoRoot | undefined;
  for (const k of survey.brackets.keys()) {
    const outcome = await fromBracket(search, { ...survey, brackets: survey.brackets.slice(k) });
    if (outcome.kind === 'root') return outcome;
    failure ??= outcome;
  }
  return failure ?? { kind: 'no crossing', survey };
}

const isFlat = ({ trials }: Survey): boolean =>
  trials.length > 1 &&
  trials.every(({ surplus }) => Math.abs(surplus - trials[0].surplus) <= ROUNDING);

const signed = (trial: Trial, sign: number): Trial => ({ ...trial, surplus: sign * trial.surplus });

/** The search between two limits, with the surplus times `sign`, so that it falls. */
const falling = (
  search: KeySearch,
  sign: number,
  tolerance: number,
  least: number,
  most: number,
): RootSearch => ({
  ...{ tolerance, least, most, tightest: search.tightest },
  valueAt: async (x, valueTolerance) =>
    signed(await search.valueAt(x, Math.min(valueTolerance, ROUGH_ERROR)), sign),
  atLimit: (trial) => trial,
});

const holdsRoot = ({ low, high }: Bracket): boolean =>
  low.surplus > low.error && high.surplus < -high.error;

/** Undefined if full valuations do not confirm the rough root. */
async function fromRoughRoot(
  search: KeySearch,
  rough: (x: number) => Promise<Trial>,
  { trials, brackets: [{ low, high }, ...others] }: Survey,
): Promise<Root | undefined> {
  const sign = clearSide(low);
  const point = ({ x, surplus }: Trial) => ({ x, y: surplus });
  const roughSurplus = async (x: number): Promise<number> => (await rough(x)).surplus;
  let x = await findRoot(roughSurplus, point(low), point(high), (high.x - low.x) / 100);

  const [least, most] = [trials[0].x, trials[trials.length - 1].x];
  const within = (x: number): number => Math.min(Math.max(x, least), most);
  const bump = (high.x - low.x) / 20;
  let slope =
    sign * slopeOf({ low: await rough(within(x - bump)), high: await rough(within(x + bump)) });

  const tolerance = search.toleranceNear(x, slope);
  let last: Trial | undefined;
  for (let step = 0; step < MOST_NEWTON_STEPS && slope < 0; step++) {
    const valueTolerance = Math.max(0.7 * tolerance * -slope, search.tightest);
    const trial = await falling(search, sign, tolerance, least, most).valueAt(x, valueTolerance);
    if (last && Math.abs(trial.surplus - last.surplus) > 5 * (trial.error + last.error))
      slope = slopeOf({ low: last, high: trial });
    const error = Math.max(0.95 * tolerance, (1.3 * trial.error) / -slope);
    [last, x] = [trial, within(x - trial.surplus / slope)];
    if (slope >= 0 || Math.abs(x - trial.x) > 5 * error) continue;

    const nearby = falling(search, sign, tolerance, within(x - 4 * error), within(x + 4 * error));
    const bracket = await widen(nearby, { x, error, slope }, valueTolerance);
    if (!holdsRoot(bracket)) return undefined;
    let estimate = estimateIn(bracket, x);
    if (estimate.slope < 1.5 * slope && (await jumps(nearby, { ...estimate, ...bracket })))
      return undefined;
    if (estimate.error > tolerance && error <= tolerance) {
      const narrowed = await narrow(nearby, bracket);
      if (holdsRoot(narrowed) && narrowed.error < estimate.error) estimate = narrowed;
    }
    return { kind: 'root', ...estimate, slope: sign * estimate.slope, tolerance, others };
  }
  return undefined;
}

async function fromBracket(search: KeySearch, survey: Survey): Promise<Root | NoRoot> {
  const [{ low, high }, ...others] = survey.brackets;
  const sign = clearSide(low);
  const first = { low: signed(low, sign), high: signed(high, sign) };
  const tolerance = search.toleranceNear(
    low.x - first.low.surplus / slopeOf(first),
    slopeOf(first),
  );
  const [least, most] = [low.x, high.x];
  const between = falling(search, sign, tolerance, least, most);
  // A rough value is no proof, so only an end that had a full valuation can stand in for another.
  const atLimit = (trial: Trial, side: number): Trial => {
    const end = side < 0 ? first.low : first.high;
    return end.error < ROUGH_ERROR ? end : trial;
  };
  const root = await narrow({ ...between, atLimit }, first);
  if (!holdsRoot(root)) return { kind: 'no crossing', survey };
  if (await jumps(between, root))
    return { kind: 'jump', x: root.x, low: signed(root.low, sign), high: signed(root.high, sign) };
  return { kind: 'root', ...root, slope: sign * root.slope, tolerance, others };
}

/** Whether the surplus at the supposed root is still that at one end of its bracket, and far from zero. */
async function jumps(
  search: RootSearch,
  { x, low, high }: RootEstimate & Bracket,
): Promise<boolean> {
  const nearest = Math.min(low.surplus, -high.surplus);
  const { surplus, error } = await search.valueAt(x, Math.max(nearest / 10, search.tightest));
  return Math.abs(surplus) > 5 * error && surplus / (surplus > 0 ? low : high).surplus > 0.8;
}
