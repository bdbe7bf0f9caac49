/** Where the search for a key's fair value starts, and how far it may go. */
import { HIGHEST_FEE, InputError, type NumericKey, type Scenario } from '@gmxb/model';
import { SolverFailure } from '@gmxb/pricer';
import { varied } from '../sweep/vary.ts';

export interface Domain {
  readonly start: number;
  /** The size of a usual value. */
  readonly unit: number;
  /** The points to try on each side of the start, the nearest first. */
  readonly below: readonly number[];
  readonly above: readonly number[];
  /** The value is known never to rise with the key, so there is one root at most. */
  readonly falls?: boolean;
}

/** A usual value of a rate, such as a fee. */
export const RATE_UNIT = 0.01;

/** The scenario's own fee plays no part. */
export const FEES: Domain = {
  start: RATE_UNIT,
  unit: RATE_UNIT,
  below: [0],
  above: [0.02, 0.05, 0.2, HIGHEST_FEE],
  falls: true,
};

/** Distances from the start, in units. */
const STEPS = [0.1, 0.3, 1, 3, 10, 30, 100, 1e3, 1e4, 1e6];

/** The end of a range may be slow or refused, so it is approached by degrees. */
function pointsTowards(end: number, start: number, unit: number): number[] {
  const steps = STEPS.filter((step) => step * unit < Math.abs(end - start));
  const points = steps.map((step) => start + Math.sign(end - start) * step * unit);
  const last = points.at(-1) ?? start;
  if (steps.length === STEPS.length || last === end) return points;
  return [...points, last + 0.5 * (end - last), last + 0.85 * (end - last), end];
}

/** Whether an error only says that one scenario cannot be valued. */
export const isRefusal = (error: unknown): error is InputError =>
  error instanceof InputError && !(error instanceof SolverFailure);

/** The first of some values that makes a valid scenario, or else the refusal of the first. */
function firstValid(scenario: Scenario, key: string, values: readonly number[]): number {
  let refusal: InputError | undefined;
  for (const value of values) {
    try {
      varied(scenario, { [key]: value });
      return value;
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refusal ??= error;
    }
  }
  throw refusal ?? new InputError(`${key}: takes only one value, so it cannot be solved for.`);
}

export function domainOf(scenario: Scenario, { name, value, range }: NumericKey): Domain {
  const { min = -Infinity, above, max: most } = range;
  const isRate = most <= 2;
  // An absent rate is usually zero, and an absent multiple is one.
  const guesses = [...(isRate ? [0, 0.05] : []), 1, 10, 65, ((above ?? min) + most) / 2];
  const inRange = guesses.filter((x) => x >= min && x > (above ?? -Infinity) && x <= most);
  const start = value ?? firstValid(scenario, name, inRange);
  const unit = Math.max(Math.abs(start) || (isRate ? 0 : 1), RATE_UNIT);
  const least = above === undefined ? min : above + (start - above) / 1000;
  const towards = (end: number): number[] => pointsTowards(end, start, unit);
  return { start, unit, below: towards(least), above: towards(most) };
}

/** A scenario one step from the start. A key at zero may hide a feature that decides the method. */
export function oneStepAway(scenario: Scenario, key: string, domain: Domain): Scenario {
  const steps = [domain.above, domain.below].flatMap((points) => points.slice(0, 1));
  return varied(scenario, { [key]: firstValid(scenario, key, [...steps, domain.start]) });
}
