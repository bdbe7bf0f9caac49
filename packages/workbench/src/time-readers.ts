/** Reading a value function at a time that need not be one of its dates. */
import { deathClaim, fundFeatures, fundProcess, positionOf, type Scenario } from '@gmxb/model';
import { intervalOf, lagrangeStencil, once } from '@gmxb/numerics';
import { timelineOf } from '@gmxb/paths';
import type { Estimate, Keep, Position, ValueFunction } from '@gmxb/pricer';
import { lognormalStep } from './lognormal-step.ts';

/** Dates between two events. They crowd towards the later one, where the value is sharpest. */
export const GRADED_DATES = 8;

type Reader = (value: ValueFunction, at: Position) => number;

export interface TimeReader {
  readonly read: Reader;
  /** The part of `read` that has no kink. The correction makes up for how a difference treats the rest. */
  readonly smooth?: Reader;
  /** To the next event, from the last date that `read` uses before it. */
  readonly years: number;
  /** Off the dates: what to add to the value and the delta that `read` gives, and the error left. `slopeOf` is the difference that gave the delta. */
  readonly correction?: (
    value: ValueFunction,
    at: Position,
    slopeOf: (valueAt: (account: number) => number) => number,
  ) => { value: Estimate; delta: Estimate };
}

/** A cubic in time cannot follow a kink over the last few dates, in which it sharpens. */
const SHARP_DATES = 3;
/** Midway between two dates, a cubic's error is 1.5 times its distance from one that skips a date. This is twice that. */
const SAFETY = 3;
/** The share of the correction that is counted as error where the fund is not lognormal. */
const MISFIT = 0.5;

/**
 * Off the dates, the value is cubic in the root of the time to the next event, and cubics on
 * other dates show the error. Close to the event, all are corrected by what they miss for a
 * lognormal fund, whose value is known at any time.
 */
export function timeReaders(
  scenario: Scenario,
  { datesPerYear, graded }: Keep,
): (time: number) => TimeReader {
  const timeline = timelineOf(scenario, datesPerYear, graded);
  const { periods } = timeline;
  const times = [positionOf(scenario).time, ...periods.map(({ end }) => end)];

  function beforeEvent(n: number, value: ValueFunction, position: Position): number {
    // At the end of the mortality table only the account is left.
    const { survival, cover } = periods[n];
    if (survival === 0) return position.account + (cover ? deathClaim(cover, position) : 0);
    const at = { ...position };
    return timeline.act(n, at, value).toHolder + value(n + 1, at);
  }

  const step = lognormalStep(scenario.market, timeline.accountFee);
  const exact = !Object.values(fundFeatures(fundProcess(scenario.market.fund))).some(Boolean);
  const stride = graded ? GRADED_DATES : 1;

  return (time) => {
    const date = intervalOf(times, time + 1e-9);
    const first = date - (date % stride);
    const last = Math.min(first + stride, periods.length);
    const yearsFrom = (n: number): number => times[last] - times[n];
    if (time - times[date] < 1e-9)
      return { read: (value, at) => value(date, at), years: yearsFrom(date) };

    function cubicThrough(dates: readonly number[]): (valueOn: (n: number) => number) => number {
      const weights = new Float64Array(4);
      const roots = dates.map((n) => -Math.sqrt(yearsFrom(n)));
      const from = lagrangeStencil(roots, -Math.sqrt(times[last] - time), weights, 0);
      const used = dates.slice(from, from + 4);
      return (valueOn) => used.reduce((sum, n, k) => sum + weights[k] * valueOn(n), 0);
    }
    const dates = Array.from({ length: last - first + 1 }, (_, k) => first + k);
    const dropped = [date > first + 1 ? date - 1 : date + 3, date + 2].filter((n) => n <= last);
    const cubics = [
      dates,
      ...(dropped.length > 0 ? dropped : [last]).map((one) => dates.filter((n) => n !== one)),
    ].map(cubicThrough);
    const onDate = (n: number, value: ValueFunction, at: Position): number =>
      n < last ? value(n, at) : beforeEvent(n - 1, value, at);

    const correction: TimeReader['correction'] = (value, at, slopeOf) => {
      const valueOn = (n: number) => (account: number) => onDate(n, value, { ...at, account });
      const found = once((n: number) => ({
        value: valueOn(n)(at.account),
        delta: slopeOf(valueOn(n)),
      }));
      const sharp = last - date <= SHARP_DATES && at.account > 0;
      const model = sharp ? step(valueOn(last), at.account, times[last] - time) : undefined;
      const modelOn = once((n: number) => step(valueOn(last), at.account, yearsFrom(n)));

      function corrected(part: 'value' | 'delta'): Estimate {
        const missed = cubics.map((cubic) =>
          model
            ? model[part].value - cubic((n) => (n < last ? modelOn(n)[part].value : found(n)[part]))
            : 0,
        );
        const [own, ...others] = cubics.map((cubic, k) => cubic((n) => found(n)[part]) + missed[k]);
        const inTime = SAFETY * Math.max(...others.map((other) => Math.abs(other - own)));
        const inModel = model
          ? model[part].error +
            modelOn(last - 1)[part].error +
            (exact ? 0 : MISFIT * Math.abs(missed[0]))
          : 0;
        return { value: missed[0], error: inTime + inModel };
      }
      return { value: corrected('value'), delta: corrected('delta') };
    };
    return {
      read: (value, at) => cubics[0]((n) => onDate(n, value, at)),
      smooth: (value, at) => cubics[0]((n) => (n < last ? value(n, at) : 0)),
      years: yearsFrom(Math.min(date + 2, last - 1)),
      correction,
    };
  };
}
