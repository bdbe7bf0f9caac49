/** Our default: nested grids fitted to the scenario, with kinks averaged over their cell, refined to a tolerance. */
import type { FourierGrids, FourierSetting } from '@gmxb/fourier';
import { fittedGrid } from '@gmxb/grid';
import { searchesAmounts, TIME_SLACK, type Scenario } from '@gmxb/model';
import { extrapolateSmooth, type Resolution } from '@gmxb/pricer';

export const defaultGrids = (
  { layout }: FourierSetting,
  { level, domain = 0, variance = 0 }: Resolution,
): FourierGrids => ({
  grid: fittedGrid(layout, level, domain),
  variance: { refinement: variance },
  level,
});

export function defaultRefinement({ refinement, contract }: FourierSetting, scenario: Scenario) {
  // The kinks of a date that is near are still sharp, and leave an error that is not smooth.
  const nearDate =
    contract.durations[0] < Math.min(contract.durations.at(1) ?? 1, 1 / 4) - TIME_SLACK;
  const smooth = !nearDate && !searchesAmounts(scenario);
  return { ...refinement, limitAtNode: smooth ? extrapolateSmooth : undefined };
}
