import type { Scenario } from '@gmxb/model';
import { requireWork, type Handled } from '@gmxb/pricer';
import { isExact } from './advance.ts';
import type { Stepping } from './scheme.ts';
import { timelineOf } from './timeline-of.ts';

/** In simple operations: to start a path, to pass a date, and to take a time step. */
const WORK = { path: 500, date: 100, step: 20 };

/** Gives the simple operations of so many paths, or refuses a count that would take hours. */
export function requirePaths(
  paths: number,
  scenario: Scenario,
  { stepsPerYear }: Stepping,
  datesPerYear?: number,
): number {
  const { periods } = timelineOf(scenario, datesPerYear);
  const years = periods.reduce((sum, { duration }) => sum + duration, 0);
  const steps = isExact(scenario.market) ? 0 : Math.ceil(years * stepsPerYear);
  const work = paths * (WORK.path + WORK.date * periods.length + WORK.step * steps);
  const advice = (): string =>
    `Each path has ${Math.max(steps, periods.length)} steps. Choose fewer paths or fewer steps.`;
  requireWork(work, `paths=${paths}`, advice);
  return work;
}

/** What paths can follow. */
export const ON_PATHS: Handled = {
  'a benefit base': true,
  'a guarantee level': true,
  "a plugin's contract or behaviour": true,
  'more than two dimensions': true,
  "a plugin's behaviour with an annuity that is priced at the term": true,
  'continuous withdrawals': true,
  'a holder who chooses': true,
  purchases: true,
  'a death guarantee': true,
  'a second base': true,
  'a death guarantee with a simple bonus': true,
  'a holder who knows which of two lives is left': true,
  'a rate curve': true,
  'a random rate': true,
  'a Gaussian rate': true,
  regimes: true,
  jumps: true,
  'a square-root variance': true,
  'a general stochastic variance': true,
};
