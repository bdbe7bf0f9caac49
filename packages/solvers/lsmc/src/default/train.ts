/** The default first pass: a value function fitted on a lattice of account ratios, variances and rates, which covers wherever any holder can go. */
import {
  datedContract,
  keptWidth,
  polynomialAxis,
  resolvingStep,
  type CurvesByDate,
  type FactorNodes,
  type LogGrid,
  type LevelValues,
} from '@gmxb/grid';
import {
  fundProcess,
  hasChoices,
  isContinuous,
  moveSizeOf,
  rateProcess,
  rulesOf,
  scalesWithBase,
  searchesAmounts,
  type Period,
  type Scenario,
} from '@gmxb/model';
import { lagrangeStencil, quantile, Stream, withTeam } from '@gmxb/numerics';
import { advancesOver, isExact, marketPath } from '@gmxb/paths';
import { startingPosition, type Run, type ValueFunction } from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { onDates } from '../limit-of-dates.ts';
import type { SlopedValue } from '../sections.ts';
import { sampledStepper } from './local-regression.ts';

export interface Lattice {
  /** What was trained on. */
  readonly scenario: Scenario;
  readonly datesPerYear?: number;
  readonly grid: LogGrid;
  readonly factors: readonly FactorNodes[];
  readonly tables: readonly unknown[];
  /** What a holder may lose by choosing among the levels of a guarantee: the gain from the last doubling of them. */
  readonly searchBias: number;
}

/** Of a factor that is random. */
const NODES = 8;
const PILOT = { paths: 400, years: 30 };
const MOST_RATIOS = 600;

/**
 * A static holder's value function serves only as a control, so a simpler contract will do: one
 * whose withdrawals are on the dates simulated, with the rate of a mid-term bond for a random one.
 */
function simplified({ scenario, datesPerYear = 1 }: Sampling): Scenario {
  const dated = isContinuous(scenario) ? onDates(scenario, datesPerYear) : scenario;
  const rate = rateProcess(scenario.market.rate);
  if (!rate.random || hasChoices(scenario)) return dated;
  const years = rulesOf(scenario)
    .periods()
    .reduce((sum, { duration }) => sum + duration, 0);
  return { ...dated, market: { ...dated.market, rate: rate.forward(0, Math.min(years / 2, 12)) } };
}

/** On every date but the first: `count` nodes for each random factor, over the range that a few paths meet in these periods. */
function factorNodes(
  { scenario, stepping }: Sampling,
  periods: readonly Period[],
  count: number,
): FactorNodes {
  const [{ market }, start] = [scenario, startingPosition(scenario)];
  const { regimes, stochasticVariance } = fundProcess(market.fund);
  const advances = advancesOver(market, isExact(market) ? [] : periods, stepping);
  const stream = new Stream('pilot');
  const [volatilities, rates] = [0, 1].map(() => new Float64Array(PILOT.paths * advances.length));
  for (let k = 0; k < rates.length;) {
    const path = marketPath(start);
    for (const advance of advances) {
      advance(path, stream);
      volatilities[k] = Math.sqrt(Math.max(path.variance, 0));
      rates[k++] = path.rate;
    }
  }
  const shares = Float64Array.from({ length: count }, (_, j) => j / (count - 1));

  function varianceNodes(seen: Float64Array, today: number): Float64Array {
    const least = 0.95 * Math.min(quantile(seen, 0.002), today);
    const most = 1.05 * Math.max(quantile(seen, 0.999), today, 1e-3);
    return shares.map((share) => (least + (most - least) * share ** 1.3) ** 2);
  }
  function rateNodes(seen: Float64Array, today: number): Float64Array {
    const least = Math.min(quantile(seen, 0.001), today);
    const most = Math.max(quantile(seen, 0.999), today) + 1e-3;
    return shares.map((share) => least + (most - least) * share);
  }
  return {
    variances: stochasticVariance
      ? varianceNodes(volatilities.sort(), Math.sqrt(start.variance))
      : Float64Array.from(regimes?.variances ?? [start.variance]),
    rates: rateProcess(market.rate).random
      ? rateNodes(rates.sort(), start.rate)
      : Float64Array.of(start.rate),
    discrete: !!regimes,
  };
}

/** On antithetic `pairs` of moves from each variance and rate. Each step of `refinement` makes the lattice denser; below zero it thins the states only. */
export async function train(
  original: Sampling,
  stream: string,
  pairs: number,
  refinement: number,
  run: Run,
): Promise<Lattice> {
  const sampling = { ...original, scenario: simplified(original) };
  const { scenario, datesPerYear } = sampling;
  const keep = { dates: { perYear: datesPerYear } };
  const contract = datedContract(scenario, keep);

  const [{ low, high }, density] = [contract.range(0), 1.4 ** refinement];
  const resolving = resolvingStep(moveSizeOf(fundProcess(scenario.market.fund)), 1);
  const step = Math.max(1.5 * resolving, (high - low) / MOST_RATIOS) / density;
  const nodes = Math.ceil((high - low) / step) + 1;
  const grid = { low, step, nodes, size: nodes, smooth: true };
  const early = contract.periods.slice(0, PILOT.years * (datesPerYear ?? 1));
  const later = factorNodes(sampling, early, Math.round(NODES * density));

  const stepper = sampledStepper({ sampling, stream, pairs, grid, later }, run);
  async function latticeOn(level: number): Promise<Lattice> {
    const tables = await withTeam((team) =>
      contract.induct(stepper, Math.max(level, 0), team, { ...run, keep }),
    );
    return { scenario, datesPerYear, grid, factors: stepper.factors, tables, searchBias: 0 };
  }
  if (!searchesAmounts(scenario)) return latticeOn(scalesWithBase(scenario) ? refinement : 0);
  const [coarse, fine] = [await latticeOn(refinement), await latticeOn(refinement + 1)];
  const today = (each: Lattice): number => latticeValue(each)(0, startingPosition(scenario));
  return { ...fine, searchBias: Math.abs(today(fine) - today(coarse)) };
}

export function latticeValue(lattice: Lattice): SlopedValue {
  const { scenario, datesPerYear, grid, factors, tables } = lattice;
  const contract = datedContract(scenario, { dates: { perYear: datesPerYear } });
  const value = contract.read(tables, { axis: polynomialAxis(grid), factors });
  if (scalesWithBase(scenario)) return Object.assign(value, { section: sectionsOf(lattice) });
  // Where a guarantee runs out between dates, the simpler contract has one date fewer.
  const read: ValueFunction = (date, at) =>
    value(Math.min(date, contract.durations.length - 1), at);
  if (!searchesAmounts(scenario)) return read;
  // Between levels the value is read too high beside a kink, which would mislead the holder and hide the loss from the dual bound.
  const [{ levels }] = tables as LevelValues[];
  return Object.assign(read, {
    guarantees: Array.from(levels, (level) => level * scenario.contract.premium),
  });
}

/** Straight from the nodes, where the value has one base and no other dimension than the variance. Paths would spend most of their time on reading between them. */
function sectionsOf({
  tables,
  grid: { low, step, nodes },
  factors,
}: Lattice): SlopedValue['section'] {
  if (factors.some(({ rates, discrete }) => rates.length > 1 || discrete)) return undefined;
  const ratios = Float64Array.from({ length: nodes }, (_, k) => Math.exp(low + k * step));
  const [weights, width] = [new Float64Array(4), keptWidth({ nodes })];
  return (date, at, out) => {
    const phase = (tables as CurvesByDate)[date]?.get(at.phase);
    const position = (Math.log(at.account / at.benefitBase) - low) / step;
    const node = Math.round(position);
    if (phase?.levels.length !== 1 || !(node >= 2 && node < nodes - 2)) return false;
    const [{ values }, { variances }] = [out, factors[date]];
    const curves = phase.curves[0];
    const first = at.alive * variances.length + lagrangeStencil(variances, at.variance, weights, 0);
    for (let k = 0; k < 5; k++) values[k] = 0;
    for (let j = 0; j < Math.min(4, variances.length); j++) {
      const start = (first + j) * width;
      const weight = at.benefitBase * weights[j];
      for (let k = 0, i = node - 2; k < 5; k++, i++)
        values[k] += weight * (curves[start] * ratios[i] + curves[start + 2 + i]);
    }
    out.step = step;
    out.offset = (position - node) * step;
    return true;
  };
}
