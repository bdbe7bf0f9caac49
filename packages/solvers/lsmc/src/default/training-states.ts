/** Training states that cover wherever any holder can go: a lattice of account ratios, variances and rates. */
import { datedContract, resolvingStep, type LogGrid } from '@gmxb/grid';
import { fundProcess, moveSizeOf, rateProcess, type Scenario } from '@gmxb/model';
import { quantile, Stream } from '@gmxb/numerics';
import { advancesOver, marketPath, type Stepping } from '@gmxb/paths';
import { startingPosition } from '@gmxb/pricer';

export interface States {
  readonly grid: LogGrid;
  /** On every date but the first, which has the scenario's own variance and rate. */
  readonly variances: Float64Array;
  readonly rates: Float64Array;
}

/** Of a factor that is random. */
const NODES = 8;
const PILOT_PATHS = 400;
const MOST_RATIOS = 600;

/** Each step of `refinement` makes the lattice denser. */
export function trainingStates(
  scenario: Scenario,
  datesPerYear: number | undefined,
  stepping: Stepping,
  refinement: number,
): States {
  const contract = datedContract(scenario, { dates: { perYear: datesPerYear } });
  const fund = fundProcess(scenario.market.fund);
  const { low, high } = contract.range(0);
  const density = 1.4 ** refinement;
  const step =
    Math.max(1.5 * resolvingStep(moveSizeOf(fund), 1), (high - low) / MOST_RATIOS) / density;
  const nodes = Math.ceil((high - low) / step) + 1;
  const grid = { low, step, nodes, size: nodes, smooth: true };
  const { variance, rate } = startingPosition(scenario);
  const { random } = rateProcess(scenario.market.rate);
  const seen = pilotPaths(
    scenario,
    fund.stochasticVariance || random ? contract.periods.slice(0, 30 * (datesPerYear ?? 1)) : [],
    stepping,
  );
  const count = Math.round(NODES * density);
  const nodesAt = (node: (share: number) => number): Float64Array =>
    Float64Array.from({ length: count }, (_, j) => node(j / (count - 1)));

  function variances(): Float64Array {
    if (fund.regimes) return Float64Array.from(fund.regimes.variances);
    if (!fund.stochasticVariance) return Float64Array.of(variance);
    const least = 0.95 * Math.min(quantile(seen.volatilities, 0.002), Math.sqrt(variance));
    const most = 1.05 * Math.max(quantile(seen.volatilities, 0.999), Math.sqrt(variance), 1e-3);
    return nodesAt((share) => (least + (most - least) * share ** 1.3) ** 2);
  }
  function rates(): Float64Array {
    if (!random) return Float64Array.of(rate);
    const least = Math.min(quantile(seen.rates, 0.001), rate);
    const most = Math.max(quantile(seen.rates, 0.999), rate) + 1e-3;
    return nodesAt((share) => least + (most - least) * share);
  }
  return { grid, variances: variances(), rates: rates() };
}

/** The volatilities and the rates that a few paths meet at the ends of these periods, in increasing order. */
function pilotPaths(
  scenario: Scenario,
  periods: readonly { duration: number }[],
  stepping: Stepping,
): { volatilities: Float64Array; rates: Float64Array } {
  const start = startingPosition(scenario);
  const advances = advancesOver(scenario.market, periods, stepping);
  const stream = new Stream('pilot');
  const seen = Array.from({ length: PILOT_PATHS }, () => marketPath(start)).flatMap((path) =>
    advances.map((advance) => (advance(path, stream), { ...path })),
  );
  return {
    volatilities: Float64Array.from(seen, (at) => Math.sqrt(Math.max(at.variance, 0))).sort(),
    rates: Float64Array.from(seen, (at) => at.rate).sort(),
  };
}
