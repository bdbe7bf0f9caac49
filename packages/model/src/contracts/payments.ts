/** Payments by who gets them. */
export interface Payments {
  readonly toHolder: number;
  readonly toWriter: number;
  readonly toManager: number;
}

/** The fees that leave the account continuously, a year. */
export type AccountFees = Omit<Payments, 'toHolder'>;

export const totalFee = ({ toWriter, toManager }: AccountFees): number => toWriter + toManager;

/**
 * What an account that is paid on a death in a period is worth at its start, per unit. The discounted
 * account is a martingale but for the fees, so the market plays no part. Payment is after `wait`, or
 * else at a time uniform over the period.
 */
export function shareLeftAtDeath(fees: AccountFees, duration: number, wait?: number): number {
  const fee = totalFee(fees);
  if (wait !== undefined || fee * duration === 0) return Math.exp(-fee * (wait ?? 0));
  return -Math.expm1(-fee * duration) / (fee * duration);
}

/** What leaves a unit of account during a period: `toHolder` on deaths, and the rest as fees. */
export function accountPayments(
  fees: AccountFees,
  duration: number,
  survival: number,
  toHolder: number,
): { payments: Payments; paid: number } {
  const fee = totalFee(fees);
  const taken = 1 - survival * Math.exp(-fee * duration) - toHolder;
  const toManager = fee > 0 ? (taken * fees.toManager) / fee : 0;
  return {
    payments: { toHolder, toWriter: taken - toManager, toManager },
    paid: toHolder + toManager,
  };
}
