/** Our default: nested grids fitted to the scenario, with kinks averaged over their cell, refined to a tolerance. */
import type { FourierGrids, FourierSetting } from '@gmxb/fourier';
import { fittedGrid } from '@gmxb/grid';
import { hasChoices, searchesAmounts, type Scenario } from '@gmxb/model';
import { extrapolate, extrapolateSmooth, type Resolution } from '@gmxb/pricer';

export function defaultGrids(
  { layout, contract }: FourierSetting,
  resolution: Resolution,
): FourierGrids {
  const { level, domain = 0, variance = 0 } = resolution;
  return {
    grid: fittedGrid(layout, level, domain),
    variance: { refinement: variance },
    level: contract.refinementAt(resolution),
  };
}

/** The boundaries between a holder's choices cross nodes, and leave a little more. */
const SMOOTH = {
  static: { ofDisagreement: 0.2, ofCorrection: 0.0005 },
  choosing: { ofDisagreement: 0.25, ofCorrection: 0.001 },
};

export function defaultRefinement(
  { refinement, contract, layout }: FourierSetting,
  scenario: Scenario,
) {
  const [first, second = Infinity] = contract.durations;
  // The kinks of a date that is near, or of the only date, leave an error that is not smooth.
  const nearDate = first < second / 2;
  const smooth = !nearDate && !searchesAmounts(scenario) && !contract.hasLevels;
  // Hat functions add step² / 12 a year to the account. Under a fee that small, who surrenders changes with the level.
  const { fee } = scenario.contract;
  if (hasChoices(scenario) && fee > 0 && fee < layout.step ** 2 / 12)
    return {
      ...refinement,
      limit: (values: readonly number[]) =>
        extrapolate(values, { ofDisagreement: 1, ofCorrection: 1 / 2 }),
    };
  const uncertainty = SMOOTH[hasChoices(scenario) ? 'choosing' : 'static'];
  const limitAtNode = (values: readonly number[]) => extrapolateSmooth(values, uncertainty);
  return { ...refinement, limitAtNode: smooth ? limitAtNode : undefined };
}
