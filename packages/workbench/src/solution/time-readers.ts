/** Reading a value function at a time that need not be one of its dates. */
import {
  deathClaim,
  fundFeatures,
  fundProcess,
  positionOf,
  randomFactors,
  rulesOf,
} from '@gmxb/model';
import type { ActionRules, Scenario, State } from '@gmxb/model';
import { intervalOf, lagrangeStencil, once } from '@gmxb/numerics';
import { timelineOf } from '@gmxb/paths';
import { addedDates, copyPosition, startingPosition, valuesAlong } from '@gmxb/pricer';
import type { Estimate, SolutionRequest, ValueFunction } from '@gmxb/pricer';
import { lognormalLaws, lognormalSteps, type Slopes } from './lognormal-step.ts';
import { lognormalTables } from './lognormal-table.ts';

export const GRADED_DATES = 8;
/** Where they fall between two events: evenly in the root of the time to the later one, where the value is sharpest. */
const GRADED_SHARES = Array.from(
  { length: GRADED_DATES },
  (_, k) => 1 - (1 - k / GRADED_DATES) ** 2,
);

/** The event, and the last of those. */
const LAST_SHARE = [0, GRADED_SHARES[GRADED_DATES - 1]];

const isLognormal = ({ market }: Scenario): boolean =>
  !Object.values(fundFeatures(fundProcess(market.fund))).some(Boolean);

/** One further date will do where the value at any time is a single lognormal integral of the value then. */
export function sharesFor(scenario: Scenario): readonly number[] {
  const rules = rulesOf(scenario);
  const plain =
    rules.form === 'actions' &&
    rules.survivors === 1 &&
    !rules.deathCover &&
    rules.secondBases.length === 0;
  return plain && isLognormal(scenario) && randomFactors(scenario) === 0
    ? LAST_SHARE
    : GRADED_SHARES;
}

export const isOnDate = (time: number, eventsPerYear: number): boolean =>
  Math.abs(time * eventsPerYear - Math.round(time * eventsPerYear)) <= 1e-9;

/** An amount, such as the value, for one policy from one event until just before the next. */
export interface Quantity {
  /** At a few accounts. The last is the policy's own. */
  on(date: number): readonly number[];
  readonly beforeEvent: (account: number) => number;
  /** The expectation that gave it, if one did. */
  readonly expected?: Slopes;
}

export const own = (atAccounts: readonly number[]): number => atAccounts[atAccounts.length - 1];

/** The value itself or its delta. */
interface Measure {
  readonly name: 'value' | 'delta';
  readonly of: (atAccounts: readonly number[]) => number;
  /** So much error in it would not matter. */
  readonly negligible: number;
}

/** A cubic in time cannot follow a kink over the last few dates, in which it sharpens. */
const SHARP_DATES = 3;
/** Midway between two dates, a cubic's error is 1.5 times its distance from one that skips a date. This is twice that. */
const SAFETY = 3;
/** The share of the correction that is counted as error where the fund is not lognormal. */
const MISFIT = 0.5;

interface Cubic {
  readonly dates: readonly number[];
  readonly weights: readonly number[];
}

function sumOver({ dates, weights }: Cubic, valueOn: (date: number) => number): number {
  let sum = 0;
  for (let k = 0; k < dates.length; k++) sum += weights[k] * valueOn(dates[k]);
  return sum;
}

/** The cubic at each account, without the dates from `end` on. */
function sumsOver({ dates, weights }: Cubic, quantity: Quantity, end = Infinity): number[] {
  const sums = quantity.on(dates[0]).slice();
  for (let a = 0; a < sums.length; a++) sums[a] *= weights[0];
  for (let k = 1; k < dates.length && dates[k] < end; k++) {
    const values = quantity.on(dates[k]);
    for (let a = 0; a < sums.length; a++) sums[a] += weights[k] * values[a];
  }
  return sums;
}

/** The first of the estimates is used, and the others show its error. */
function spreadOf(estimates: readonly number[]): number {
  return (
    SAFETY * estimates.reduce((most, each) => Math.max(most, Math.abs(each - estimates[0])), 0)
  );
}

const stencil = new Float64Array(4);

export interface TimeReader {
  /** To the next event, from the last date that `read` uses before it. */
  readonly years: number;
  /** By default, at the policy's own account alone. */
  readonly quantityOf: (value: ValueFunction, accounts?: readonly number[]) => Quantity;
  read(quantity: Quantity): readonly number[];
  /** The part of `read` that has no kink. The correction makes up for how a difference treats the rest. */
  smooth(quantity: Quantity): readonly number[];
  /** For each measure, what to add to that of `read`, and the error left. */
  corrections(quantity: Quantity, measures: readonly Measure[]): Estimate[];
}

export const correctionOf = (
  reader: TimeReader,
  quantity: Quantity,
  negligible: number,
): Estimate => reader.corrections(quantity, [{ name: 'value', of: own, negligible }])[0];

/** The dates that a solve has kept. */
function datesOf(scenario: Scenario, keep: SolutionRequest) {
  const timeline = timelineOf(scenario, addedDates(keep));
  const { periods } = timeline;
  const times = [positionOf(scenario).time, ...periods.map(({ end }) => end)];
  const stride = keep.dates?.between?.shares.length ?? 1;
  // Acting moves a position, and a portfolio reads hundreds for each policy, so one is reused.
  const [start, moved] = [startingPosition(scenario), startingPosition(scenario)];

  /** A policy's `date` is the last at or before its time. The events around it are the `first` date and the `last`. */
  function placeOf({ time, account, benefitBase, deathBase = start.premium }: State) {
    const at = copyPosition(start);
    [at.account, at.benefitBase, at.deathBase] = [account, benefitBase, deathBase];
    const date = intervalOf(times, time + 1e-9);
    const first = date - (date % stride);
    const last = Math.min(first + stride, periods.length);
    const { survival, cover, covered = 0 } = periods[last - 1];
    const payoffOf =
      (value: ValueFunction) =>
      (x: number): number => {
        copyPosition(at, moved).account = x;
        if (survival > 0) return timeline.worth(last - 1, moved, value);
        // At the end of the mortality table only a death is left.
        return x + (cover ? covered * deathClaim(cover, moved) : 0);
      };
    return { at, date, first, last, payoffOf, between: time - times[date] >= 1e-9 };
  }
  return { times, stride, placeOf, lawOver: lognormalLaws(scenario.market, timeline.accountFee) };
}

type Dates = ReturnType<typeof datesOf>;
type Place = ReturnType<Dates['placeOf']>;

export function timeReaders(
  scenario: Scenario,
  keep: SolutionRequest,
): (state: State) => TimeReader {
  const dates = datesOf(scenario, keep);
  const byCubic = cubicReaders(dates, isLognormal(scenario));
  const offDates =
    keep.dates?.between?.shares === LAST_SHARE ? integralReaders(scenario, dates) : byCubic;
  return (state) => {
    const place = dates.placeOf(state);
    return (place.between ? offDates : byCubic)(state, place);
  };
}

/**
 * The value is the expectation of that on the further date, whose kinks are already round. A policy
 * that is too close to that date, or past it, takes the expectation of the event itself.
 */
function integralReaders(scenario: Scenario, { times, lawOver }: Dates) {
  const rules = rulesOf(scenario) as ActionRules;
  const spacing = lawOver((1 - LAST_SHARE[1]) / rules.eventsPerYear).width / 2;
  const fromTable = lognormalTables(
    spacing,
    Object.assign(startingPosition(scenario), { benefitBase: 1 }),
  );

  return (state: State, { date, last, payoffOf }: Place): TimeReader => {
    const { time, account, benefitBase } = state;
    const hasTable =
      date + 1 < last &&
      account * benefitBase > 0 &&
      lawOver(times[date + 1] - time).width > 1.2 * spacing;
    const end = times[hasTable ? date + 1 : last];
    const law = lawOver(end - time);
    const nextEvent = Math.ceil(time * rules.eventsPerYear) / rules.eventsPerYear;
    const { survival, paid } = rules.decrements({
      from: time,
      end,
      duration: end - time,
      nextEvent,
    });
    const onTable = hasTable && fromTable(date + 1, law, state);
    const ofEvent = (payoff: Quantity['beforeEvent']): Slopes | undefined =>
      account > 0 ? lognormalSteps(payoff, account, [law])[0] : undefined;
    const read = (quantity: Quantity) => quantity.on(date);
    return {
      years: times[last] - time,
      quantityOf(value, accounts = [account]) {
        const beforeEvent = payoffOf(value);
        const expected = onTable ? onTable(value) : ofEvent(beforeEvent);
        // Accounts near the policy's own lie on its tangent. Near an empty one, the fund's spread is nothing.
        const later = (x: number): number =>
          expected
            ? expected.value.value + expected.delta.value * (x - account)
            : law.discount * beforeEvent(x * Math.exp(law.median + law.width ** 2 / 2));
        const values = accounts.map((x) => paid * x + survival * later(x));
        return { on: () => values, beforeEvent, expected };
      },
      read,
      smooth: read,
      corrections(
        { beforeEvent, expected = onTable ? undefined : ofEvent(beforeEvent) },
        measures,
      ) {
        return measures.map(({ name }) => ({ value: 0, error: expected?.[name].error ?? 0 }));
      },
    };
  };
}

/**
 * Off the dates, the value is cubic in the root of the time to the next event, and cubics on
 * other dates show the error. Where that matters close to the event, all are corrected by what they
 * miss for a lognormal fund, whose value is known at any time.
 */
function cubicReaders({ times, stride, lawOver }: Dates, exact: boolean) {
  /** The dates from one event to the next: all of them, and then without one on either side of `date`. */
  const datesAround = once(
    ({ date, first, last }: Place) => {
      const all = Array.from({ length: last - first + 1 }, (_, k) => first + k);
      const dropped = [date > first + 1 ? date - 1 : date + 3, date + 2].filter((n) => n <= last);
      const others = (dropped.length > 0 ? dropped : [last]).map((one) =>
        all.filter((n) => n !== one),
      );
      return [all, ...others].map((dates) => ({
        dates,
        roots: Float64Array.from(dates, (n) => -Math.sqrt(times[last] - times[n])),
      }));
    },
    ({ date }) => date,
  );

  return ({ time, account }: State, place: Place): TimeReader => {
    const { at, date, first, last, between, payoffOf } = place;
    const yearsFrom = (n: number): number => times[last] - times[n];
    const cubics: Cubic[] = between
      ? datesAround(place).map(({ dates, roots }) => {
          const from = lagrangeStencil(roots, -Math.sqrt(times[last] - time), stencil, 0);
          const weights = [stencil[0], stencil[1], stencil[2], stencil[3]];
          return { dates: dates.slice(from, from + 4), weights };
        })
      : [{ dates: [date], weights: [1] }];

    function quantityOf(value: ValueFunction, accounts: readonly number[] = [account]): Quantity {
      const beforeEvent = payoffOf(value);
      const known: (readonly number[])[] = new Array<number[]>(stride + 1);
      const on = (n: number): readonly number[] =>
        (known[last - n] ??=
          n < last ? valuesAlong(value, n, at, accounts) : accounts.map(beforeEvent));
      return { on, beforeEvent };
    }

    function byModel(quantity: Quantity): (measure: Measure) => Estimate {
      const horizons = [times[last] - time];
      const earliest = Math.min(...cubics.map(({ dates }) => dates[0]));
      for (let n = last - 1; n >= earliest; n--) horizons.push(yearsFrom(n));
      const models = lognormalSteps(quantity.beforeEvent, account, horizons.map(lawOver));
      return ({ name, of }) => {
        const found = (n: number): number => of(quantity.on(n));
        const gapOn = (n: number): number =>
          n < last ? found(n) - models[last - n][name].value : 0;
        const estimates = cubics.map((cubic) => models[0][name].value + sumOver(cubic, gapOn));
        const missed = estimates[0] - sumOver(cubics[0], found);
        let error = spreadOf(estimates) + models[0][name].error + models[1][name].error;
        if (!exact) error += MISFIT * Math.abs(missed);
        // The grid and the model should meet at the event. They need not, where the holder's best amount is searched for anew.
        if (date === last - 1 && date > first) {
          const trend = (gapOn(date - 1) - gapOn(date)) / (times[date] - times[date - 1]);
          error += Math.abs(gapOn(date) - trend * yearsFrom(date));
        }
        return { value: missed, error };
      };
    }

    function corrections(quantity: Quantity, measures: readonly Measure[]): Estimate[] {
      const estimates = cubics.map((cubic) => sumsOver(cubic, quantity));
      const plain = measures.map(({ of }) => ({ value: 0, error: spreadOf(estimates.map(of)) }));
      const matters = between && plain.some(({ error }, k) => error >= measures[k].negligible);
      return matters && last - date <= SHARP_DATES && account > 0
        ? measures.map(byModel(quantity))
        : plain;
    }

    return {
      years: yearsFrom(between ? Math.min(date + 2, last - 1) : date),
      quantityOf,
      read: (quantity) => sumsOver(cubics[0], quantity),
      smooth: (quantity) => sumsOver(cubics[0], quantity, last),
      corrections,
    };
  };
}
