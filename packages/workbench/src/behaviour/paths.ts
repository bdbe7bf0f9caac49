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
  type MarketPath,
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
import { requestOf, type PriceOptions } from '../methods/request.ts';
import { everyDate, solveForStrategy } from '../solution/solve.ts';

export interface PathOptions extends PriceOptions {
  /** The fund's expected return, before the fee. By default the interest rate: the risk-neutral drift. */
  readonly drift?: number;
}

/** A path under way, in its period `n`. */
interface Walk {
  readonly path: number;
  n: number;
  readonly at: Position;
  readonly market: MarketPath;
  readonly stream: Stream;
  /** The probability of being alive at the start of the period, and the discount factor to then. */
  alive: number;
  discount: number;
  /** The probability of a death whose claim is yet to be made. */
  dead: number;
  /** The probability of living through the period. */
  survival: number;
  /** The fund's return over the period, in excess of the rate. */
  gain: number;
  /** What leaves the account during the period, valued at its start. */
  readonly payments: { -readonly [Key in keyof Payments]: number };
  /** The account that a survivor carries through the period, net of the fee. */
  carried: number;
}

export interface Observer {
  /** For an observer who needs one path after another: ends each. Without it, many are followed side by side. */
  end?(): void;
  /** For one who needs no dates: ends a path whose account is empty, with the value of all later claims where that is known. */
  annuity?(walk: Readonly<Walk>, value: number): void;
  /** The position is that at the start of the period. */
  period(walk: Readonly<Walk>): void;
  /** The position is that after the event. `closing` is false for one at the start of a period. */
  event(walk: Readonly<Walk>, decision: Readonly<Decision>, closing: boolean): void;
  /** `claim` is what the writer pays on deaths, times their probability. */
  death(walk: Readonly<Walk>, claim: number): void;
}

export interface PathResult {
  /** The method whose strategy was followed. */
  readonly method: string;
  readonly warnings: readonly string[];
  readonly paths: number;
}

/** Rounding can leave a trace of a charge where there is none. `after` is the position after the event. */
export const chargeIn = (
  { toWriter, fee, toHolder }: Readonly<Decision>,
  after: Position,
): number =>
  toWriter - fee > 1e-12 * (after.account + after.benefitBase + toHolder) ? toWriter - fee : 0;

const steppingIn = ({ market }: Scenario) =>
  ({ scheme: 'accurate', stepsPerYear: usualSteps(market) }) as const;

/** Paths with the strategy that `value` gives. The fund's `growth` is by default the rate. */
export function walksOf(
  scenario: Scenario,
  timeline: Timeline,
  value: ValueFunction,
  growth?: number,
) {
  const { periods, accountFee } = timeline;
  const advances = advancesOver(scenario.market, periods, steppingIn(scenario));
  const shares = periods.map(({ duration }) => Math.exp(-accountFee * duration));
  const first = startingPosition(scenario);

  function start(path: number, stream: Stream): Walk {
    stream.restart(path);
    return {
      path,
      n: 0,
      alive: 1,
      discount: 1,
      gain: NaN,
      survival: NaN,
      payments: { toHolder: NaN, toWriter: NaN, toManager: NaN },
      carried: NaN,
      at: copyPosition(first),
      market: marketPath(first),
      stream,
      dead: 0,
    };
  }

  /** Takes a path through its next period. Returns whether it goes on. */
  function step(walk: Walk, observer: Observer): boolean {
    const { n, at, market, stream } = walk;
    if (n === periods.length || !(at.account + at.benefitBase > 0)) return false;
    const annuity = observer.annuity && at.account === 0 ? timeline.knownValue(n, at) : undefined;
    if (annuity !== undefined) {
      observer.annuity?.(walk, annuity);
      return false;
    }
    const { duration, cover } = periods[n];
    const { survival, payments, covered = 0 } = decrementsOf(periods[n], at.alive);
    if (timeline.open) observer.event(walk, timeline.open(n, at), false);
    advances[n](market, stream);
    walk.gain = Math.expm1(
      market.logReturn + (growth === undefined ? 0 : growth * duration - market.interest),
    );
    walk.survival = survival;
    walk.carried = survival * shares[n] * at.account;
    walk.payments.toHolder = payments.toHolder * at.account;
    walk.payments.toWriter = payments.toWriter * at.account;
    walk.payments.toManager = payments.toManager * at.account;
    observer.period(walk);

    const interest = Math.exp(market.interest);
    at.account *= (1 + walk.gain) * interest * shares[n];
    moveMarket(at, market);
    walk.dead += walk.alive * covered;
    walk.alive *= survival;
    walk.discount /= interest;
    if (cover && (!cover.deferred || survival === 0)) {
      observer.death(walk, walk.dead * deathClaim(cover, at));
      walk.dead = 0;
    }
    if (survival === 0) return false;
    at.alive = survivorAfter(periods[n], at.alive, stream);
    observer.event(walk, timeline.act(n, at, value, stream), true);
    walk.n++;
    return true;
  }

  function follow(path: number, stream: Stream, observer: Observer): void {
    const walk = start(path, stream);
    while (step(walk, observer));
    observer.end?.();
  }
  return { start, step, follow };
}

/** So many paths take each date together, while its values are in the processor's cache. */
const ABREAST = 512;

export async function prepareSimulation(
  input: unknown,
  { drift, paths = 10_000, seed = 1, ...given }: PathOptions,
  datesPerYear?: number,
  accountStepFor?: (scenario: Scenario, timeline: Timeline) => number | undefined,
) {
  const oneGrid = datesPerYear !== undefined;
  const request = requestOf(input, given, { oneGrid });
  const { scenario } = request;
  requireSimulable(scenario);
  const count = fields.numberIn({ min: 10, max: 1e7, whole: true }, paths, 'paths');
  const growth = fields.read(
    fields.number({ min: -0.5, max: 0.5, percent: true }).optional(),
    drift,
    'drift',
  );
  const family = new Stream(`${fields.read(fields.label, seed, 'seed')}/walk`);
  const keep = everyDate(scenario, datesPerYear);
  const timeline = timelineOf(scenario, keep.dates?.perYear);
  const { periods } = timeline;
  requireMemory(4 * count * Math.ceil(periods[periods.length - 1].end + 10), `paths=${count}`);
  requirePaths(count, scenario, steppingIn(scenario), keep.dates?.perYear);
  const { method, warnings, solution } = await solveForStrategy(request, {
    ...keep,
    accountStep: accountStepFor?.(scenario, timeline),
    oneGrid,
  });
  const { start, step, follow } = walksOf(scenario, timeline, solution.value, growth);

  async function run(observer: Observer): Promise<void> {
    const progress = plainRun(scenario, request.options);
    progress.begin('simulating');
    const abreast = observer.end ? 1 : Math.min(ABREAST, count);
    const streams = Array.from({ length: abreast }, () => new Stream(family));
    for (let first = 0; first < count; first += streams.length) {
      if (observer.end) {
        follow(first, streams[0], observer);
        await progress.checkpoint(first / count);
        continue;
      }
      let walks = streams.slice(0, count - first).map((stream, k) => start(first + k, stream));
      while (walks.length > 0) {
        walks = walks.filter((walk) => step(walk, observer));
        await progress.checkpoint(first / count);
      }
    }
  }
  const basis: PathResult = { method, warnings, paths: count };
  return { scenario, timeline, value: solution.value, basis, run };
}

export function requireSimulable(scenario: Scenario): void {
  const support = supporting(ON_PATHS)(scenario);
  if (!support.ok) throw new InputError(`Simulation cannot follow this: ${support.reason}`);
}
