/** Paths under a policy, with the fund at any drift. Simulation and hedging watch the same walk. */
import { fields, type Scenario } from '@gmxb/model';
import { Stream } from '@gmxb/numerics';
import {
  advancesOver,
  marketPath,
  requirePaths,
  timelineOf,
  usualSteps,
  type Decision,
  type Timeline,
} from '@gmxb/paths';
import {
  plainRun,
  requireMemory,
  startingPosition,
  type Position,
  type ValueFunction,
} from '@gmxb/pricer';
import { requestOf, type PriceOptions, type Request } from './request.ts';
import { everyDate, solveForPolicy } from './solve.ts';

export interface PathOptions extends PriceOptions {
  /** The fund's expected return, before the fee. By default the interest rate: the risk-neutral drift. */
  readonly drift?: number;
}

/** One period of one path. The object is reused. */
export interface Leg {
  n: number;
  /** The probability of being alive at the start of the period, and the discount factor to then. */
  alive: number;
  discount: number;
  /** The fund's return over the period, in excess of the rate. */
  gain: number;
  /** Valued at the start of the period: the fee taken during it, and what a death in it pays. */
  fee: number;
  deathBenefit: number;
  /** The account that a survivor carries through the period, net of the fee. */
  carried: number;
}

export interface Watcher {
  begin(path: number): void;
  /** `at` is the position at the start of the period. */
  period(leg: Readonly<Leg>, at: Position): void;
  /** `at` is the position after the event. `closing` is false for one at the start of a period. */
  event(leg: Readonly<Leg>, decision: Readonly<Decision>, at: Position, closing: boolean): void;
}

export interface Walk {
  readonly request: Request;
  readonly method: string;
  readonly timeline: Timeline;
  readonly value: ValueFunction;
  readonly paths: number;
  run(watcher: Watcher): Promise<void>;
}

export async function prepareWalk(
  input: unknown,
  { drift, paths = 10_000, seed = 1, ...given }: PathOptions,
  datesPerYear?: number,
  accountStepFor?: (scenario: Scenario, timeline: Timeline) => number | undefined,
): Promise<Walk> {
  const request = requestOf(input, given);
  const { scenario } = request;
  const count = fields.read(fields.number({ min: 10, max: 1e7, whole: true }), paths, 'paths');
  const growth = fields.read(
    fields.number({ min: -0.5, max: 0.5, percent: true }).optional(),
    drift,
    'drift',
  );
  const stream = new Stream(`${fields.read(fields.label, seed, 'seed')}/walk`);
  const keep = everyDate(scenario, datesPerYear);
  const timeline = timelineOf(scenario, keep.datesPerYear);
  const { periods, accountFee } = timeline;
  requireMemory(4 * count * Math.ceil(periods[periods.length - 1].end + 10), `paths=${count}`);
  const stepping = { scheme: 'accurate', stepsPerYear: usualSteps(scenario.market) } as const;
  requirePaths(count, scenario, stepping, keep.datesPerYear);
  const { method, solution } = await solveForPolicy(request, {
    ...keep,
    accountStep: accountStepFor?.(scenario, timeline),
  });
  const advances = advancesOver(scenario.market, periods, stepping);
  const start = startingPosition(scenario);
  const leg: Leg = {
    n: 0,
    alive: NaN,
    discount: NaN,
    gain: NaN,
    fee: NaN,
    deathBenefit: NaN,
    carried: NaN,
  };

  function follow(watcher: Watcher): void {
    const at = { ...start };
    const market = marketPath(start.variance, start.rate);
    leg.alive = leg.discount = 1;
    for (leg.n = 0; leg.n < periods.length && at.account + at.benefitBase > 0; leg.n++) {
      const { duration, survival, deathBenefit } = periods[leg.n];
      if (timeline.open) watcher.event(leg, timeline.open(leg.n, at), at, false);
      advances[leg.n](market, stream);
      const kept = Math.exp(-accountFee * duration);
      leg.gain = Math.expm1(
        market.logReturn + (growth === undefined ? 0 : growth * duration - market.interest),
      );
      leg.carried = survival * kept * at.account;
      leg.deathBenefit = deathBenefit * at.account;
      leg.fee = at.account - leg.carried - leg.deathBenefit;
      watcher.period(leg, at);
      if (survival === 0) return;

      const interest = Math.exp(market.interest);
      at.account *= (1 + leg.gain) * interest * kept;
      at.variance = Math.max(market.variance, 0);
      at.rate = market.rate;
      leg.alive *= survival;
      leg.discount /= interest;
      watcher.event(leg, timeline.act(leg.n, at, solution.value), at, true);
    }
  }

  return {
    request,
    method,
    timeline,
    value: solution.value,
    paths: count,
    async run(watcher) {
      const run = plainRun(scenario, request.options);
      run.begin('simulating');
      for (let path = 0; path < count; path++) {
        stream.restart(path);
        watcher.begin(path);
        follow(watcher);
        await run.checkpoint(path / count);
      }
    },
  };
}
