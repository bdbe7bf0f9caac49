/**
 * What an account paid out on a death in a period is worth at its start, per unit. The discounted
 * account is a martingale but for the fee, so only the fee until payment counts. Payment is after
 * `wait`, or else at a time uniform over the period.
 */
export function shareLeftAtDeath(fee: number, duration: number, wait?: number): number {
  const periodFee = fee * duration;
  if (wait !== undefined || periodFee === 0) return Math.exp(-fee * (wait ?? 0));
  return -Math.expm1(-periodFee) / periodFee;
}
