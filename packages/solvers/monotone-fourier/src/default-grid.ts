/** Our default: nested grids fitted to the scenario, with kinks averaged over their cell, refined to a tolerance. */
import type { FourierSetting } from '@gmxb/fourier';
import { hasChoices, searchesAmounts, type Scenario } from '@gmxb/model';

/** Hat functions are of second order. */
export function convergenceOf({ contract, layout }: FourierSetting, scenario: Scenario) {
  const [first, second = Infinity] = contract.durations;
  // The kinks of a date that is near, or of the only date, are still sharp.
  const nearDate = first < second / 2;
  // Hat functions add step² / 12 a year to the account. Under a fee that small, who surrenders changes with the level.
  const { fee } = scenario.contract;
  const indifferent = hasChoices(scenario) && fee > 0 && fee < layout.step ** 2 / 12;
  const kinked = nearDate || indifferent || searchesAmounts(scenario) || contract.rough;
  return { orders: [2], smooth: !kinked };
}
