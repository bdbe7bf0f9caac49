/**
 * The writer's profit and loss, after Huang and Kwok (2016), Section 4.4: fees less claims, plus the
 * gains on a position in the fund, all discounted to today. Mortality is diversified.
 */
import {
  fields,
  fundProcess,
  randomFactors,
  requireBuiltInRules,
  searchesAmounts,
  validateScenario,
  type Scenario,
} from '@gmxb/model';
import { deviationOf, halfInterval, quantile, tallyOf } from '@gmxb/numerics';
import { timelineOf, type Timeline } from '@gmxb/paths';
import { pauseIfDue, sortWithPauses, type Position, type ValueFunction } from '@gmxb/pricer';
import { scaleOver, stepForDates } from './kink-scale.ts';
import { prepareSimulation, type PathOptions, type PathResult } from '../behaviour/paths.ts';

export interface HedgeOptions extends PathOptions {
  /** Times a year; 12 by default. */
  readonly rebalance?: number;
  /** Of the value at risk and the conditional tail expectation; 0.95 by default. */
  readonly confidence?: number;
}

const STRATEGIES = ['none', 'delta', 'minimum-variance'] as const;

export interface HedgeOutcome {
  readonly strategy: (typeof STRATEGIES)[number];
  readonly mean: number;
  /** Half the width of the mean's 95% interval. */
  readonly meanError: number;
  readonly standardDeviation: number;
  /** The loss that is exceeded with probability 1 − confidence, and the mean loss beyond it. */
  readonly valueAtRisk: number;
  readonly conditionalTailExpectation: number;
  /** The share of paths in each bin of `binEdges`. */
  readonly histogram: readonly number[];
  /** The profit on each of the first 200 paths. */
  readonly sample: readonly number[];
}

export interface HedgeResult extends PathResult {
  readonly rebalance: number;
  readonly confidence: number;
  readonly binEdges: readonly number[];
  readonly strategies: readonly HedgeOutcome[];
}

const BINS = 80;
/** The share by which the account is moved: a part of the width of the next event's kink, within limits. */
const BUMP = { ofWidth: 1 / 4, least: 1e-5, most: 0.01 };

/** The methods' usual grids resolve a kink that is this many years away. */
const RESOLVED = 1 / 16;

/** Every date is kept, so only a value function of the account alone has room for a finer grid. */
function accountStepFor(scenario: Scenario, { periods }: Timeline): number | undefined {
  if (randomFactors(scenario) > 0 || searchesAmounts(scenario)) return undefined;
  const shortest = Math.min(...periods.slice(0, 2).map(({ duration }) => duration));
  return shortest < RESOLVED ? stepForDates(scenario.market, shortest) : undefined;
}

function bumpsOf(scenario: Scenario, timeline: Timeline): number[] {
  const events = timelineOf(scenario).periods.map(({ end }) => end);
  return timeline.periods.map(({ end, duration }) => {
    const next = events.find((time) => time > end - 1e-9) ?? end;
    const { width } = scaleOver(scenario.market, next - end + duration);
    return Math.min(Math.max(BUMP.ofWidth * width, BUMP.least), BUMP.most);
  });
}

/**
 * A value's slopes in money, x ∂V/∂x and ∂V/∂v, with the account moved by each date's share of `bumps`.
 * The second is taken at the upper account, which spares a reading. Each result replaces the last.
 */
function slopesOf(value: ValueFunction, bumps: readonly number[], withVega: boolean) {
  const slopes = { delta: NaN, vega: NaN };
  return (date: number, at: Position): Readonly<typeof slopes> => {
    const { account, variance } = at;
    at.account = account * (1 - bumps[date]);
    const down = value(date, at);
    at.account = account * (1 + bumps[date]);
    const up = value(date, at);
    slopes.delta = (up - down) / (2 * bumps[date]);
    if (withVega) {
      // The first date may have one variance only, so this slope is read on the next.
      const later = Math.min(Math.max(date, 1), bumps.length - 1);
      const before = later === date ? up : value(later, at);
      at.variance = 1.05 * variance + 1e-4;
      slopes.vega = (value(later, at) - before) / (at.variance - variance);
    }
    at.account = account;
    at.variance = variance;
    return slopes;
  };
}

function histogramOf(profits: Float64Array, low: number, width: number): number[] {
  const counts = Array<number>(BINS).fill(0);
  for (let p = 0; p < profits.length; p++)
    if (profits[p] >= low && profits[p] < low + BINS * width)
      counts[Math.min(Math.floor((profits[p] - low) / width), BINS - 1)]++;
  return counts.map((count) => count / profits.length);
}

/** Simulates the writer with no hedge, a delta hedge and the minimum-variance hedge. */
export async function hedge(
  input: unknown,
  { rebalance = 12, confidence = 0.95, ...options }: HedgeOptions = {},
): Promise<HedgeResult> {
  const dates = fields.numberIn({ min: 1, max: 365, whole: true }, rebalance, 'rebalance');
  const level = fields.numberIn({ min: 0.5, max: 0.9999, percent: true }, confidence, 'confidence');
  const scenario = validateScenario(input);
  requireBuiltInRules(scenario, 'hedge', 'Use greeks for the hedge of today.');
  const simulation = await prepareSimulation(scenario, options, dates, accountStepFor);
  const { value, timeline, basis } = simulation;
  const bumps = bumpsOf(scenario, timeline);
  const { stochasticVariance } = fundProcess(scenario.market.fund);
  const [unhedged, deltaGains, vegaGains] = STRATEGIES.map(() => new Float64Array(basis.paths));

  const slopesAt = slopesOf(value, bumps, !!stochasticVariance);
  await simulation.run({
    annuity: ({ path, alive, discount }, claims) =>
      void (unhedged[path] -= alive * discount * claims),
    period({ path, n, alive, discount, gain, payments, carried, at }) {
      unhedged[path] += alive * discount * payments.toWriter;
      if (at.account === 0) return;
      // The account itself is invested in the fund, so only the rest of the value needs a hedge.
      const { delta, vega } = slopesAt(n, at);
      const rest = delta - payments.toHolder - payments.toManager - carried;
      deltaGains[path] += alive * discount * gain * rest;
      if (!stochasticVariance) return;
      const loading = stochasticVariance.loading(at.variance);
      vegaGains[path] += alive * discount * gain * stochasticVariance.correlation * loading * vega;
    },
    event: ({ path, alive, discount }, { toWriter, claim }) =>
      void (unhedged[path] += alive * discount * (toWriter - claim)),
    death: ({ path, discount }, claim) => void (unhedged[path] -= discount * claim),
  });

  // Each strategy adds its gains to the profit of the one before.
  const profits = [unhedged, deltaGains, vegaGains];
  const sorted: Float64Array[] = [];
  for (const [s, own] of profits.entries()) {
    if (s > 0) for (let p = 0; p < own.length; p++) own[p] += profits[s - 1][p];
    sorted.push(await sortWithPauses(own.slice(), options.signal));
  }
  const low = Math.min(...sorted.map((each) => quantile(each, 0.005)));
  const high = Math.max(...sorted.map((each) => quantile(each, 0.995)));
  const width = (high - low) / BINS || 1;

  const strategies: HedgeOutcome[] = [];
  for (const [s, strategy] of STRATEGIES.entries()) {
    await pauseIfDue(options.signal);
    const tally = tallyOf(profits[s]);
    await pauseIfDue(options.signal);
    const worst = sorted[s].subarray(0, Math.ceil((1 - level) * basis.paths));
    strategies.push({
      strategy,
      mean: tally.mean,
      meanError: halfInterval(tally),
      standardDeviation: deviationOf(tally),
      valueAtRisk: -quantile(sorted[s], 1 - level),
      conditionalTailExpectation: -tallyOf(worst).mean,
      histogram: histogramOf(profits[s], low, width),
      sample: [...profits[s].subarray(0, 200)],
    });
  }
  const binEdges = Array.from({ length: BINS + 1 }, (_, k) => low + k * width);
  return { ...basis, rebalance: dates, confidence: level, binEdges, strategies };
}
