/** Where the search for a key's fair value starts, and how far it may go. */
import { InputError, type NumericKey, type Scenario } from '@gmxb/model';
import { isRefusal, pointsOn, type Domain } from './outward-search.ts';
import { varied } from '../sweep/vary.ts';

/** A usual value of a rate, such as a fee. */
export const RATE_UNIT = 0.01;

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
  return { start, unit, least: above === undefined ? min : above + (start - above) / 1000, most };
}

/** A scenario one step from the start. A key at zero may hide a feature that decides the method. */
export function oneStepAway(scenario: Scenario, key: string, domain: Domain): Scenario {
  const steps = [1, -1].flatMap((side) => [...pointsOn(domain, side)].slice(0, 1));
  return varied(scenario, { [key]: firstValid(scenario, key, [...steps, domain.start]) });
}
