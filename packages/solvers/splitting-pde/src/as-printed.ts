/**
 * The scheme that Gudkov, Ignatieva and Ziveyi (2017) print. The matrices of their Appendix A.5 double
 * the drift of the variance and of the rate below its mean, so it converges to another model. As in
 * their (2.12) and (4.7), the equation values only the account, and the withdrawals are an annuity at
 * the model's own bond prices.
 */
import type { DatedContract } from '@gmxb/grid';
import { hasChoices, InputError, isContinuous, rateProcess, type Scenario } from '@gmxb/model';
import type { Run } from '@gmxb/pricer';

export const ANOTHER_MODEL =
  'With a random variance or rate, splitting=as-printed solves another model. The error is its distance from the true value.';

export function requirePrinted(scenario: Scenario, { keep }: Run): void {
  if (!isContinuous(scenario) || hasChoices(scenario) || keep)
    throw new InputError(
      'splitting: as-printed gives only the value and the fee of a GMWB with static, continuous withdrawals.',
    );
}

/** Simpson's rule takes this many panels in a period. */
const PANELS = 8;

export function annuityOf({ contract, market }: Scenario, { periods }: DatedContract): number {
  const rate = rateProcess(market.rate);
  let [sum, start, alive] = [0, 0, 1];
  for (const { duration, survival, flow } of periods) {
    const step = duration / PANELS;
    const paid = (time: number): number =>
      flow ? alive * flow.rate * flow.survivalOver(time) * rate.discount(0, start + time) : 0;
    for (let k = 0; k < PANELS; k++)
      sum += (step / 6) * (paid(k * step) + 4 * paid((k + 0.5) * step) + paid((k + 1) * step));
    [start, alive] = [start + duration, alive * survival];
  }
  return contract.premium * sum;
}
