/** From the continuation values of one date to the value just before it. */
import { cashFor, type WithdrawalPeriod, type WithdrawalRules } from '@gmxb/model';
import type { Range, Team } from '@gmxb/numerics';
import type { AccountAxis, Curve } from '../curve.ts';
import { evaluationPointsOn } from '../evaluation-points.ts';
import type { Layers } from './amounts.ts';
import { bestWithdrawalsOn } from './best-withdrawal.ts';
import type { GuaranteeLevels } from './guarantee-levels.ts';
import { lumpSumsOn } from './lump-sums.ts';

/** Writes the value at the end of a period to `out`, for the guarantee at its start. */
type Withdraw = (guarantee: number, nodes: Range, out: readonly Curve[]) => void;

/** The whole team takes each period's step. There is no `later` at maturity. */
export function withdrawalStepsOn(
  team: Team,
  axis: AccountAxis,
  rules: WithdrawalRules,
  widest: number,
  search?: GuaranteeLevels,
): (period: WithdrawalPeriod, later: Layers | undefined, factorNodes: number) => Withdraw {
  const points = evaluationPointsOn(team.space, axis, []);
  const date = bestWithdrawalsOn(points, rules, search?.gap);
  const lumpSums =
    search && rules.chooses ? lumpSumsOn(team, points, search.levels, widest) : undefined;
  return (period, later, factorNodes) => {
    const allowance = period.flow ? { ...period, contractual: 0 } : period;
    const open = period.event ? lumpSums : undefined;
    if (later && open)
      for (const nodes of team.share(factorNodes)) open.prepare(later, period.charge, nodes);
    return (guarantee, nodes, out) => {
      const left = period.flow ? Math.max(guarantee - period.contractual, 0) : guarantee;
      if (later) date.before(left, allowance, later, open, nodes, out);
      else date.mature(cashFor(allowance, left), nodes, out);
    };
  };
}
