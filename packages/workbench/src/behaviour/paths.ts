/** Paths under a strategy, with the fund at any drift. Simulation and hedging observe the same paths. */
import {
  deathClaim,
  decrementsOf,
  fields,
  InputError,
  type Payments,
  type Scenario,
} from '@gmxb/model';
import { Stream } from '@gmxb/numerics';
import {
  advancesOver,
  marketPath,
  moveMarket,
  ON_PATHS,
  requirePaths,
  survivorAfter,
  timelineOf,
  usualSteps,
  type Decision,
  type Timeline,
} from '@gmxb/paths';
import {
  copyPosition,
  plainRun,
  requireMemory,
  startingPosition,
  supporting,
  type Position,
  type ValueFunction,
} from '@gmxb/pricer';
import { requestOf, type PriceOptions, type Request } from '../methods/request.ts';
import { everyDate, solveForStrategy } from '../solution/solve.ts';

export interface PathOptions extends PriceOptions {
  /** The fund's expected return, before the fee. By default the interest rate: the risk-neutral drift. */
  readonly drift?: number;
}

/** One period of one path. The object is reused. */
interface PathPeriod {
  n: number;
  /** The probability of being alive at the start of the period, and the discount factor to then. */
  alive: number;
  discount: number;
  /** The probability of then living through the period. */
  survival: number;
  /** The fund's return over the period, in excess of the rate. */
  gain: number;
  /** What leaves the account during the period, valued at its start. */
  payments: Payments;
  /** The account that a survivor carries through the period, net of the fee. */
  carried: number;
}

export interface Observer {
  begin(path: number): void;
  /** `at` is the position at the start of the period. */
  period(period: Readonly<PathPeriod>, at: Position): void;
  /** `at` is the position after the event. `closing` is false for one at the start of a period. */
  event(
    period: Readonly<PathPeriod>,
    decision: Readonly<Decision>,
    at: Position,
    closing: boolean,
  ): void;
  /** `claim` is what the writer pays on deaths, times their probability. */
  death(period: Readonly<PathPeriod>, claim: number): void;
}

export interface Simulation {
  readonly request: Request;
  readonly method: string;
  readonly warnings: readonly string[];
  readonly timeline: Timeline;
  readonly value: ValueFunction;
  readonly paths: number;
  run(observer: Observer): Promise<void>;
}

/** Rounding can leave a trace of a charge where there is none. `after` is the position after the event. */
export const chargeIn = (
  { toWriter, fee, toHolder }: Readonly<Decision>,
  after: Position,
): number =>
  toWriter - fee > 1e-12 * (after.account + after.benefitBase + toHolder) ? toWriter - fee : 0;

const steppingIn = ({ market }: Scenario) =>
  ({ scheme: 'accurate', stepsPerYear: usualSteps(market) }) as const;

/** Follows one path of a stream, with the strategy that `value` gives. The fund's `growth` is by default the rate. */
export function followerOf(
  scenario: Scenario,
  timeline: Timeline,
  value: ValueFunction,
  stream: Stream,
  growth?: number,
): (path: number, observer: Observer) => void {
  const { periods, accountFee } = timeline;
  const advances = advancesOver(scenario.market, periods, steppingIn(scenario));
  const start = startingPosition(scenario);
  const period: PathPeriod = {
    n: 0,
    alive: NaN,
    discount: NaN,
    gain: NaN,
    survival: NaN,
    payments: periods[0].payments,
    carried: NaN,
  };

  return (path, observer) => {
    stream.restart(path);
    observer.begin(path);
    const at = copyPosition(start);
    const market = marketPath(start);
    period.alive = period.discount = 1;
    /** The probability of a death whose claim is yet to be made. */
    let dead = 0;
    for (period.n = 0; period.n < periods.length && at.account + at.benefitBase > 0; period.n++) {
      const { duration, cover } = periods[period.n];
      const { survival, payments, covered = 0 } = decrementsOf(periods[period.n], at.alive);
      if (timeline.open) observer.event(period, timeline.open(period.n, at), at, false);
      advances[period.n](market, stream);
      const kept = Math.exp(-accountFee * duration);
      period.gain = Math.expm1(
        market.logReturn + (growth === undefined ? 0 : growth * duration - market.interest),
      );
      period.survival = survival;
      period.carried = survival * kept * at.account;
      period.payments = {
        toHolder: payments.toHolder * at.account,
        toWriter: payments.toWriter * at.account,
        toManager: payments.toManager * at.account,
      };
      observer.period(period, at);

      const interest = Math.exp(market.interest);
      at.account *= (1 + period.gain) * interest * kept;
      moveMarket(at, market);
      dead += period.alive * covered;
      period.alive *= survival;
      period.discount /= interest;
      if (cover && (!cover.deferred || survival === 0)) {
        observer.death(period, dead * deathClaim(cover, at));
        dead = 0;
      }
      if (survival === 0) return;
      at.alive = survivorAfter(periods[period.n], at.alive, stream);
      observer.event(period, timeline.act(period.n, at, value, stream), at, true);
    }
  };
}

export async function prepareSimulation(
  input: unknown,
  { drift, paths = 10_000, seed = 1, ...given }: PathOptions,
  datesPerYear?: number,
  accountStepFor?: (scenario: Scenario, timeline: Timeline) => number | undefined,
): Promise<Simulation> {
  const request = requestOf(input, given);
  const { scenario } = request;
  requireSimulable(scenario);
  const count = fields.read(fields.number({ min: 10, max: 1e7, whole: true }), paths, 'paths');
  const growth = fields.read(
    fields.number({ min: -0.5, max: 0.5, percent: true }).optional(),
    drift,
    'drift',
  );
  const stream = new Stream(`${fields.read(fields.label, seed, 'seed')}/walk`);
  const keep = everyDate(scenario, datesPerYear);
  const timeline = timelineOf(scenario, keep.dates?.perYear);
  const { periods } = timeline;
  requireMemory(4 * count * Math.ceil(periods[periods.length - 1].end + 10), `paths=${count}`);
  requirePaths(count, scenario, steppingIn(scenario), keep.dates?.perYear);
  const { method, warnings, solution } = await solveForStrategy(request, {
    ...keep,
    accountStep: accountStepFor?.(scenario, timeline),
  });
  const follow = followerOf(scenario, timeline, solution.value, stream, growth);
  return {
    request,
    method,
    warnings,
    timeline,
    value: solution.value,
    paths: count,
    async run(observer) {
      const run = plainRun(scenario, request.options);
      run.begin('simulating');
      for (let path = 0; path < count; path++) {
        follow(path, observer);
        await run.checkpoint(path / count);
      }
    },
  };
}

export function requireSimulable(scenario: Scenario): void {
  const support = supporting(ON_PATHS)(scenario);
  if (!support.ok) throw new InputError(`Simulation cannot follow this: ${support.reason}`);
}
