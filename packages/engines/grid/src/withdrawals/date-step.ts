/** From the continuation values of one date to the value just before it. */
import { cashFor, type WithdrawalPeriod, type WithdrawalRules } from '@gmxb/model';
import type { Range, Workspace } from '@gmxb/numerics';
import type { AccountAxis, Curve } from '../curve.ts';
import type { Layers } from './amounts.ts';
import { bestWithdrawalsOn } from './best-withdrawal.ts';
import type { GuaranteeLevels } from './guarantee-levels.ts';

/** Writes the value at the end of a period to `out`, for the guarantee at its start. There is no `later` at maturity. */
export function withdrawalStepOn(
  space: Workspace,
  axis: AccountAxis,
  rules: WithdrawalRules,
  search?: GuaranteeLevels,
) {
  const date = bestWithdrawalsOn(space, axis, rules, search?.gap);
  return (
    period: WithdrawalPeriod,
    guarantee: number,
    later: Layers | undefined,
    nodes: Range,
    out: readonly Curve[],
  ): void => {
    const allowance = period.flow ? { ...period, contractual: 0 } : period;
    const mostExcess = period.event && rules.chooses ? search?.mostExcess : undefined;
    const left = period.flow ? Math.max(guarantee - period.contractual, 0) : guarantee;
    if (later) date.before(left, allowance, later, mostExcess, nodes, out);
    else date.mature(cashFor(allowance, left), nodes, out);
  };
}
