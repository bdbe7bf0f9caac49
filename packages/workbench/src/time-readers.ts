/** Reading a value function at a time that need not be one of its dates. */
import { positionOf, type Scenario } from '@gmxb/model';
import { intervalOf, lagrangeStencil } from '@gmxb/numerics';
import { timelineOf } from '@gmxb/paths';
import type { Keep, Position, ValueFunction } from '@gmxb/pricer';

/** Dates between two events. They crowd towards the later one, where the value is sharpest. */
export const GRADED_DATES = 8;

export type Reader = (value: ValueFunction, at: Position) => number;

/** Off the dates, the value is cubic in the root of the time to the next event, and a second reader on other dates shows the doubt. */
export function timeReaders(
  scenario: Scenario,
  { datesPerYear, graded }: Keep,
): (time: number) => Reader[] {
  const timeline = timelineOf(scenario, datesPerYear, graded);
  const { periods } = timeline;
  const times = [positionOf(scenario).time, ...periods.map(({ end }) => end)];

  function beforeEvent(n: number, value: ValueFunction, position: Position): number {
    // At the end of the mortality table only the account is left.
    if (periods[n].survival === 0) return position.account;
    const at = { ...position };
    return timeline.act(n, at, value).toHolder + value(n + 1, at);
  }

  return (time) => {
    const date = intervalOf(times, time + 1e-9);
    if (time - times[date] < 1e-9) return [(value, at) => value(date, at)];
    const first = date - (date % GRADED_DATES);
    const last = Math.min(first + GRADED_DATES, periods.length);
    const rootOf = (t: number): number => -Math.sqrt(times[last] - t);

    function through(dates: readonly number[]): Reader {
      const weights = new Float64Array(4);
      const from = lagrangeStencil(
        dates.map((n) => rootOf(times[n])),
        rootOf(time),
        weights,
        0,
      );
      return (value, at) =>
        dates
          .slice(from, from + 4)
          .reduce(
            (sum, n, k) =>
              sum + weights[k] * (n < last ? value(n, at) : beforeEvent(n - 1, value, at)),
            0,
          );
    }
    const dates = Array.from({ length: last - first + 1 }, (_, k) => first + k);
    const dropped = date > first + 1 ? date - 1 : Math.min(date + 2, last);
    return [through(dates), through(dates.filter((n) => n !== dropped))];
  };
}
