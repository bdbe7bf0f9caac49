/** Reading a value function at a time that need not be one of its dates. */
import { deathClaim, fundFeatures, fundProcess, positionOf, type Scenario } from '@gmxb/model';
import { intervalOf, lagrangeStencil, once } from '@gmxb/numerics';
import { timelineOf } from '@gmxb/paths';
import {
  addedDates,
  copyPosition,
  startingPosition,
  type Estimate,
  type SolutionRequest,
  type Position,
  type ValueFunction,
} from '@gmxb/pricer';
import { lognormalStep } from './lognormal-step.ts';

export const GRADED_DATES = 8;
/** Where they fall between two events: evenly in the root of the time to the later one, where the value is sharpest. */
export const GRADED_SHARES = Array.from(
  { length: GRADED_DATES },
  (_, k) => 1 - (1 - k / GRADED_DATES) ** 2,
);

export const isOnDate = (time: number, eventsPerYear: number): boolean =>
  Math.abs(time * eventsPerYear - Math.round(time * eventsPerYear)) <= 1e-9;

type Reader = (value: ValueFunction, at: Position) => number;

/** A difference in the account. */
export type SlopeOf = (valueAt: (account: number) => number) => number;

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
    slopeOf: SlopeOf,
  ) => { value: Estimate; delta: Estimate };
}

/** A cubic in time cannot follow a kink over the last few dates, in which it sharpens. */
const SHARP_DATES = 3;
/** Midway between two dates, a cubic's error is 1.5 times its distance from one that skips a date. This is twice that. */
const SAFETY = 3;
/** The share of the correction that is counted as error where the fund is not lognormal. */
const MISFIT = 0.5;

interface CubicNodes {
  readonly dates: readonly number[];
  /** Minus the root of each date's time to the next event. */
  readonly roots: Float64Array;
}

const stencil = new Float64Array(4);

function cubicThrough(
  { dates, roots }: CubicNodes,
  root: number,
): (valueOn: (n: number) => number) => number {
  const from = lagrangeStencil(roots, root, stencil, 0);
  const weights = [stencil[0], stencil[1], stencil[2], stencil[3]];
  const count = Math.min(dates.length, 4);
  return (valueOn) => {
    let sum = 0;
    for (let k = 0; k < count; k++) sum += weights[k] * valueOn(dates[from + k]);
    return sum;
  };
}

/**
 * Off the dates, the value is cubic in the root of the time to the next event, and cubics on
 * other dates show the error. Close to the event, all are corrected by what they miss for a
 * lognormal fund, whose value is known at any time.
 */
export function timeReaders(
  scenario: Scenario,
  keep: SolutionRequest,
): (time: number) => TimeReader {
  const timeline = timelineOf(scenario, addedDates(keep));
  const { periods } = timeline;
  const times = [positionOf(scenario).time, ...periods.map(({ end }) => end)];

  // Acting moves a position, and a portfolio reads hundreds for each policy, so one is reused.
  const moved = startingPosition(scenario);
  function onDate(
    n: number,
    last: number,
    value: ValueFunction,
    at: Position,
    account: number,
  ): number {
    copyPosition(at, moved).account = account;
    if (n < last) return value(n, moved);
    // Just before the event. At the end of the mortality table only the account is left.
    const { survival, cover } = periods[n - 1];
    if (survival === 0) return account + (cover ? deathClaim(cover, moved) : 0);
    return timeline.worth(n - 1, moved, value);
  }

  const step = lognormalStep(scenario.market, timeline.accountFee);
  const exact = !Object.values(fundFeatures(fundProcess(scenario.market.fund))).some(Boolean);
  const stride = keep.dates?.between?.shares.length ?? 1;

  const eventAfter = (date: number): number =>
    Math.min(date - (date % stride) + stride, periods.length);
  /** All dates from one event to the next, and then the same without a date on either side. */
  const cubicsAround = once((date: number): CubicNodes[] => {
    const [first, last] = [date - (date % stride), eventAfter(date)];
    const dates = Array.from({ length: last - first + 1 }, (_, k) => first + k);
    const dropped = [date > first + 1 ? date - 1 : date + 3, date + 2].filter((n) => n <= last);
    return [
      dates,
      ...(dropped.length > 0 ? dropped : [last]).map((one) => dates.filter((n) => n !== one)),
    ].map((kept) => ({
      dates: kept,
      roots: Float64Array.from(kept, (n) => -Math.sqrt(times[last] - times[n])),
    }));
  });

  return (time) => {
    const date = intervalOf(times, time + 1e-9);
    const last = eventAfter(date);
    const yearsFrom = (n: number): number => times[last] - times[n];
    if (time - times[date] < 1e-9)
      return { read: (value, at) => value(date, at), years: yearsFrom(date) };

    const cubics = cubicsAround(date).map((nodes) =>
      cubicThrough(nodes, -Math.sqrt(times[last] - time)),
    );

    const correction: TimeReader['correction'] = (value, at, slopeOf) => {
      const valueOn = (n: number) => (account: number) => onDate(n, last, value, at, account);
      const known: { value: number; delta: number }[] = [];
      const found = (n: number) =>
        (known[last - n] ??= { value: valueOn(n)(at.account), delta: slopeOf(valueOn(n)) });
      const sharp = last - date <= SHARP_DATES && at.account > 0;
      const model = sharp ? step(valueOn(last), at.account, times[last] - time) : undefined;
      const models: ReturnType<typeof step>[] = [];
      const modelOn = (n: number) =>
        (models[last - n] ??= step(valueOn(last), at.account, yearsFrom(n)));

      /** The grid and the model should meet at the event. They need not, where the holder's best amount is searched for anew. */
      function gapAtEvent(part: 'value' | 'delta'): number {
        const [near, far] = [last - 1, last - 2];
        if (far < date - (date % stride)) return 0;
        const [gap, earlierGap] = [near, far].map((n) => found(n)[part] - modelOn(n)[part].value);
        return Math.abs(gap - ((earlierGap - gap) * yearsFrom(near)) / (times[near] - times[far]));
      }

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
            (date === last - 1 ? gapAtEvent(part) : 0) +
            (exact ? 0 : MISFIT * Math.abs(missed[0]))
          : 0;
        return { value: missed[0], error: inTime + inModel };
      }
      return { value: corrected('value'), delta: corrected('delta') };
    };
    return {
      read: (value, at) => cubics[0]((n) => onDate(n, last, value, at, at.account)),
      smooth: (value, at) => cubics[0]((n) => (n < last ? value(n, at) : 0)),
      years: yearsFrom(Math.min(date + 2, last - 1)),
      correction,
    };
  };
}
