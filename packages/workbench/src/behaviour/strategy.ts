import {
  actionName,
  asStates,
  deviationAfter,
  fields,
  fundProcess,
  InputError,
  isContinuous,
  isOwnContract,
  lifetimeFor,
  positionOf,
  rateProcess,
  rulesOf,
  squareRootLaw,
  type ActionPeriod,
  type Period,
  type Phase,
  type Scenario,
} from '@gmxb/model';
import { timelineOf } from '@gmxb/paths';
import { pauseIfDue, startingPosition, type SolutionRequest, type Position } from '@gmxb/pricer';
import { regionsOf, withdrawalRow, type StrategyRow } from './strategy-row.ts';
import { requestOf, type PriceOptions, type Request } from '../methods/request.ts';
import { everyDate, secondBaseRange, solveForStrategy, type Solved } from '../solution/solve.ts';
import { spaced, varied } from '../sweep/vary.ts';

const AXES = ['variance', 'guarantee', 'year', 'age', 'rate', 'regime'] as const;
export type StrategyAxis = (typeof AXES)[number];

export interface PolicyOptions extends PriceOptions {
  /** In years from issue. The first date at or after it is shown; by default, the next date. */
  readonly time?: number;
  /** What varies from row to row. By default the guarantee for a GMWB; otherwise the regime, a Gaussian rate, or else the variance. */
  readonly by?: StrategyAxis;
  /** The variance and the rate on the date, where they are random. By default, today's. */
  readonly variance?: number;
  readonly rate?: number;
  /** The regime on the date, from 1. By default, today's. */
  readonly regime?: number;
  /** How many rows. There is at most one for each date or whole age, and one for a constant variance. */
  readonly rows?: number;
}

export interface PolicyResult {
  readonly method: string;
  readonly warnings: readonly string[];
  readonly time: number;
  /** What the thresholds measure, just before the event: for a GLWB, the account over the benefit base. */
  readonly over: 'account ratio' | 'account';
  readonly by: StrategyAxis;
  readonly rows: readonly ({ readonly at: number } & StrategyRow)[];
}

const HIGHEST = 2.5;
/** Actions whose values are within this share of the premium are equally good. */
const TIE = 1e-4;

const offersAction = (period: Period | ActionPeriod): boolean =>
  !('actions' in period) || [...period.actions.values()].some(([{ kind }]) => kind !== 'none');

/** A built-in contract's last period ends with death or maturity, and offers no choice. */
const choicePeriods = (scenario: Scenario): (Period | ActionPeriod)[] =>
  rulesOf(scenario)
    .periods(everyDate(scenario).dates?.perYear)
    .slice(0, isOwnContract(scenario.contract) ? undefined : -1)
    .filter((period) => period.survival > 0 && offersAction(period));

/** In years from issue. */
export const choiceDates = (scenario: Scenario): number[] =>
  choicePeriods(scenario).map(({ end }) => end);

/** What the thresholds are measured against, and the base that may vary from row to row. */
function measureOf(scenario: Scenario) {
  const rules = rulesOf(scenario);
  const { scales, bases, start } = asStates(rules);
  const unit = scales ? start.benefitBase : 1;
  const varies = rules.form !== 'actions' && bases.length > Number(scales);
  return {
    scales,
    /** Today's size of the last base. */
    guarantee: varies ? start.bases[bases.length - 1] : undefined,
    withGuarantee: (amount: number): Partial<Position> =>
      rules.form === 'states'
        ? { bases: start.bases.with(-1, amount).map((base) => base / unit) }
        : { benefitBase: amount },
  };
}

/** A grid solves only for the bases that can occur on a date, so it is told of those that are shown. */
function shownBases(scenario: Scenario, axis?: StrategyAxis): SolutionRequest['bases'] {
  const [rules, { guarantee }] = [rulesOf(scenario), measureOf(scenario)];
  if (rules.form !== 'states') return secondBaseRange(scenario, [rules.start]);
  if (guarantee === undefined || !rules.chooses) return undefined;
  const size = guarantee / rules.start.benefitBase;
  return [axis === 'guarantee' ? 0 : size, size];
}

/** The phase in each period of a holder who keeps to `first` as long as the rules allow, and then starts income. */
function phasesOf(periods: readonly (Period | ActionPeriod)[], first: Phase): Phase[] {
  let phase = first;
  return periods.map((period) => {
    const now = phase;
    const next =
      'actions' in period ? (period.actions.get(now)?.map((each) => each.phase) ?? []) : [];
    if (!next.includes(now)) phase = next.at(0) ?? now;
    return now;
  });
}

/** Solves once, and returns a reader of the regions on any event date. */
async function strategyReader(request: Request, axis?: StrategyAxis) {
  const { scenario } = request;
  const start = startingPosition(scenario);
  const keep = { ...everyDate(scenario), bases: shownBases(scenario, axis) };
  const [key, { cache }] = [`strategy ${JSON.stringify([scenario, keep])}`, request.options];
  const cached = cache?.get(key) as Solved | undefined;
  const { method, warnings, solution } = cached ?? (await solveForStrategy(request, keep));
  cache?.set(key, { method, warnings, solution });
  const timeline = timelineOf(scenario, keep.dates?.perYear);
  const { scales } = measureOf(scenario);
  const unit = scales ? 1 : scenario.contract.premium;
  const [ends, times] = [timeline.periods.map(({ end }) => end), choiceDates(scenario)];
  const phases = phasesOf(timeline.periods, start.phase);

  function rowOn(time: number, where: Partial<Position>): StrategyRow {
    const n = ends.indexOf(time);
    const base = {
      ...start,
      phase: phases[n],
      ...(scales && {
        benefitBase: 1,
        bases: start.bases.map((each) => each / start.benefitBase),
        deathBase: start.deathBase / start.benefitBase,
        premium: start.premium / start.benefitBase,
      }),
      ...where,
    };
    const { choice } = timeline;
    if (choice && !isContinuous(scenario)) {
      const choiceAt = (account: number) => choice(n, { ...base, account }, solution.value);
      return withdrawalRow(choiceAt, base.benefitBase, HIGHEST * unit, TIE * unit);
    }
    const regions = regionsOf((account) => {
      const at = { ...base, account };
      if (solution.control) return solution.control(n + 1, at);
      const { kind } = timeline.act(n, at, solution.value);
      const name = actionName(kind, base.phase, at.phase);
      // Income starts whether or not the holder draws it at once.
      return name === 'lock rate' && !isOwnContract(scenario.contract) ? 'start income' : name;
    }, HIGHEST * unit);
    return { regions };
  }
  function dateAt(time: number): number {
    const found = times.find((each) => each > time - 1e-9);
    if (found !== undefined) return found;
    throw new InputError(
      times.length > 0
        ? `time: found ${time}; the last date with a choice is ${times[times.length - 1]}.`
        : 'time: this contract has no date with a choice left.',
    );
  }
  return { method, warnings, times, rowOn, dateAt };
}

/** At most `count` of the points, evenly spread from the first to the last. */
const thinned = (points: number[], count = points.length): number[] =>
  count < points.length
    ? spaced(0, points.length - 1, count).map((k) => points[Math.round(k)])
    : points;

const upTo = (highest: number, rows: number): number[] => spaced(highest / rows, highest, rows);

interface Axis {
  /** The rows on a date. `times` are all the dates with a choice. */
  points(date: number, times: readonly number[], count?: number): number[];
  /** The part of a position that a point sets on a date. */
  where?(at: number, date: number): Partial<Position>;
}

/** What may vary from row to row in a scenario. */
function axesOf(scenario: Scenario): Partial<Record<StrategyAxis, Axis | false>> {
  const [{ holder, market }, { time: today }] = [scenario, positionOf(scenario)];
  const { scales, guarantee, withGuarantee } = measureOf(scenario);
  const { stochasticVariance, regimes } = fundProcess(market.fund);
  const [{ random }, start] = [rateProcess(market.rate), startingPosition(scenario)];
  const shiftOn = (date: number): number => random?.shift?.(date - today, date - today + 1e-4) ?? 0;
  return {
    variance: !regimes && {
      points: (_, __, count = 24) =>
        stochasticVariance
          ? upTo(3 * Math.max(start.variance, stochasticVariance.mean), count)
          : [start.variance],
      where: (variance) => ({ variance }),
    },
    guarantee: guarantee !== undefined && {
      points: (_, __, count = 20) => upTo(guarantee, count),
      where: withGuarantee,
    },
    year: {
      points(_, [first], count) {
        const dates = choicePeriods(scenario)
          .filter((period) => !('actions' in period) || period.actions.has(start.phase))
          .map(({ end }) => end)
          .filter((time) => time <= first + 29);
        return thinned(dates, count);
      },
    },
    age: scales && {
      points: (_, times, count = 21) =>
        thinned(spaced(50, 90, 41), count).filter(
          (age) => age + times[0] + 2 < lifetimeFor({ ...holder, age }).endAge,
        ),
    },
    // Short rates within three standard deviations.
    rate: random && {
      points(date, _, count = 21) {
        const { mean, deviation } = random.gaussian
          ? { mean: random.mean + shiftOn(date), deviation: deviationAfter(random, date - today) }
          : squareRootLaw(random, date - today);
        const lowest = Math.max(mean - 3 * deviation, random.gaussian ? -Infinity : 0);
        return spaced(lowest, mean + 3 * deviation, count);
      },
      where: (short, date) => ({ rate: short - shiftOn(date) }),
    },
    // Regimes count from 1.
    regime: regimes && {
      points: () => regimes.variances.map((_, k) => k + 1),
      where: (number) => ({ regime: number - 1, variance: regimes.variances[number - 1] }),
    },
  };
}

/** The variance or the regime, and any short rate, that hold on every row. */
function heldLevels(scenario: Scenario, { variance, regime, rate }: PolicyOptions) {
  const [{ regimes }, start] = [fundProcess(scenario.market.fund), startingPosition(scenario)];
  if (regimes && variance !== undefined)
    throw new InputError('variance: this fund has regimes, so give regime.');
  if (!regimes && regime !== undefined) throw new InputError('regime: this fund has no regimes.');
  const [key, range, level] = regimes
    ? ['regime', { min: 1, max: regimes.variances.length, whole: true }, regime ?? start.regime + 1]
    : ['variance', { min: 0, max: 2.25 }, variance ?? start.variance];
  const held = new Map([[key as StrategyAxis, fields.numberIn(range, level, key)]]);
  // Without a short rate, a shifted level stays where it is today, which is the rate that the curve expects.
  if (rate !== undefined) held.set('rate', fields.numberIn({ min: -0.2, max: 0.5 }, rate, 'rate'));
  return held;
}

/** What the optimal holder does on a date, with the thresholds between actions. */
export async function policy(
  input: unknown,
  { time, by, variance, rate, regime, rows: count, ...given }: PolicyOptions = {},
): Promise<PolicyResult> {
  const request = requestOf(input, given);
  const { scenario } = request;
  const [axes, { time: today }] = [axesOf(scenario), positionOf(scenario)];
  const { random } = rateProcess(scenario.market.rate);
  const ofMarket = axes.regime ? 'regime' : random?.gaussian ? 'rate' : 'variance';
  const usual = scenario.contract.type === 'gmwb' ? 'guarantee' : ofMarket;
  const axis = fields.read(fields.word(AXES.filter((each) => axes[each])), by ?? usual, 'by');
  const wanted = fields.numberIn({ min: today, max: 200 }, time ?? today, 'time');
  const held = heldLevels(scenario, { variance, regime, rate });
  if (count !== undefined) fields.numberIn({ min: 2, max: 1000, whole: true }, count, 'rows');
  const { method, warnings, times, ...own } = await strategyReader(request, axis);
  const date = own.dateAt(wanted);

  const readerAged = (age: number) =>
    strategyReader({
      ...request,
      options: { ...request.options, cache: undefined },
      scenario: varied(scenario, { 'holder.age': age }),
    });
  const rows = [];
  for (const at of (axes[axis] as Axis).points(date, times, count)) {
    await pauseIfDue(given.signal);
    const { rowOn, dateAt } = axis === 'age' ? await readerAged(at) : own;
    const [on, where] = [axis === 'year' ? at : date, {}];
    for (const [name, level] of [...held, [axis, at] as const])
      Object.assign(where, (axes[name] as Axis | undefined)?.where?.(level, on));
    rows.push({ at, ...rowOn(dateAt(on), where) });
  }
  const over = measureOf(scenario).scales ? 'account ratio' : 'account';
  return { method, warnings, time: date, over, by: axis, rows };
}
