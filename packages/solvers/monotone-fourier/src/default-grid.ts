/** Our default: nested grids fitted to the scenario, with kinks averaged over their cell, refined to a tolerance. */
import type { FourierGrids, FourierSetting } from '@gmxb/fourier';
import { fittedGrid } from '@gmxb/grid';
import { searchesAmounts, type Scenario } from '@gmxb/model';
import { extrapolateSmooth, type Resolution } from '@gmxb/pricer';

export const defaultGrids = (
  { layout }: FourierSetting,
  { level, domain = 0, variance = 0 }: Resolution,
): FourierGrids => ({
  grid: fittedGrid(layout, level, domain),
  variance: { refinement: variance },
  level,
});

export const defaultRefinement = ({ refinement }: FourierSetting, scenario: Scenario) => ({
  ...refinement,
  limitAtNode: searchesAmounts(scenario) ? undefined : extrapolateSmooth,
});
