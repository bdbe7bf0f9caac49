/** Training states that cover wherever any holder can go: a lattice of account ratios and variances. */
import { datedContract, resolvingStep, type LogGrid } from '@gmxb/grid';
import { fundProcess, moveSizeOf, type Scenario } from '@gmxb/model';
import { quantile, Stream } from '@gmxb/numerics';
import { advancesOver, marketPath, type Stepping } from '@gmxb/paths';
import { startingPosition } from '@gmxb/pricer';

export interface States {
  readonly grid: LogGrid;
  /** On every date but the first, which has the scenario's own variance. */
  readonly variances: Float64Array;
}

const VARIANCES = 8;
const PILOT_PATHS = 400;
const MOST_RATIOS = 600;

/** Each step of `refinement` makes the lattice denser. */
export function trainingStates(
  scenario: Scenario,
  datesPerYear: number | undefined,
  stepping: Stepping,
  refinement: number,
): States {
  const contract = datedContract(scenario, { dates: 'all', datesPerYear });
  const fund = fundProcess(scenario.market.fund);
  const { low, high } = contract.range(0);
  const density = 1.4 ** refinement;
  const step =
    Math.max(1.5 * resolvingStep(moveSizeOf(fund), 1), (high - low) / MOST_RATIOS) / density;
  const nodes = Math.ceil((high - low) / step) + 1;
  const grid = { low, step, nodes, size: nodes, smooth: true };
  const { variance, rate } = startingPosition(scenario);
  if (fund.regimes) return { grid, variances: Float64Array.from(fund.regimes.variances.keys()) };
  if (!fund.stochasticVariance) return { grid, variances: Float64Array.of(variance) };

  const advances = advancesOver(
    scenario.market,
    contract.periods.slice(0, 30 * (datesPerYear ?? 1)),
    stepping,
  );
  const stream = new Stream('pilot');
  const seen = Array.from({ length: PILOT_PATHS }, () => marketPath(variance, rate)).flatMap(
    (path) =>
      advances.map((advance) => (advance(path, stream), Math.sqrt(Math.max(path.variance, 0)))),
  );
  const sorted = Float64Array.from(seen).sort();
  const [least, most] = [
    0.95 * Math.min(quantile(sorted, 0.002), Math.sqrt(variance)),
    1.05 * Math.max(quantile(sorted, 0.999), Math.sqrt(variance), 1e-3),
  ];
  const count = Math.round(VARIANCES * density);
  return {
    grid,
    variances: Float64Array.from(
      { length: count },
      (_, j) => (least + (most - least) * (j / (count - 1)) ** 1.3) ** 2,
    ),
  };
}
