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
 * What leaves a unit of account during a period, valued at its start: the fees, and the account of
 * those who die. The discounted account is a martingale but for the fees, so the market plays no
 * part. A death is paid after `wait`, or else at a time uniform over the period.
 */
export function accountPayments(
  fees: AccountFees,
  duration: number,
  survival: number,
  wait?: number,
): { payments: Payments; paid: number } {
  const fee = totalFee(fees);
  const periodFee = fee * duration;
  const leftAtDeath =
    wait !== undefined || periodFee === 0
      ? Math.exp(-fee * (wait ?? 0))
      : -Math.expm1(-periodFee) / periodFee;
  const toHolder = (1 - survival) * leftAtDeath;
  const taken = 1 - survival * Math.exp(-periodFee) - toHolder;
  const toManager = fee > 0 ? (taken * fees.toManager) / fee : 0;
  return {
    payments: { toHolder, toWriter: taken - toManager, toManager },
    paid: toHolder + toManager,
  };
}
