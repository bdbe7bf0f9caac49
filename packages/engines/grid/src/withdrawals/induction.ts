/** A contract with a guarantee level, as the grid methods see it, per unit of premium. */
import { cashFor, type MoveSize, type WithdrawalRules } from '@gmxb/model';
import { intervalOf } from '@gmxb/numerics';
import { addedDates } from '@gmxb/pricer';
import type { LevelValues } from '../backward.ts';
import type { KeptCurves } from '../curve.ts';
import { smallestResolved, type GridRequest, type Induction } from '../induction.ts';
import { evaluationPointsOn } from '../points.ts';
import { curveCount } from '../stepper.ts';
import { surfaceReader } from '../surface.ts';
import { bestWithdrawalsOn } from './best-withdrawal.ts';
import { guaranteeLevels, SEARCH_BIAS } from './guarantee-levels.ts';
import { lumpSumsOn } from './lump-sums.ts';

/** A holder may keep any small guarantee, and the value curves at an account of that size. This share of a contractual amount is resolved. */
const SMALLEST_KEPT = 0.02;

export function withdrawalInduction(
  rules: WithdrawalRules,
  moveSize: MoveSize,
  keep?: GridRequest,
): Induction<LevelValues, LevelValues<KeptCurves>> {
  const { premium, chooses, endsWhenExhausted } = rules;
  const periods = keep?.withdrawals
    ? rules.periodsOf(keep.withdrawals.spacing)
    : rules.periods(addedDates(keep));
  const [account, guarantee] = [rules.start.account / premium, rules.start.benefitBase / premium];
  const horizon = periods.reduce((sum, { duration }) => sum + duration, 0);
  const layered = chooses || keep?.bases;
  const smallest = smallestResolved(Math.max(account, guarantee));
  const regular = Math.max(...periods.map((period) => period.contractual), smallest);
  // In the limit of dates every level must have one range, or a Fourier grid's step would not just halve.
  const resolved = keep?.withdrawals
    ? (rules.withdrawalRate * keep.withdrawals.coarsest) / 4
    : regular;
  /** Without a search, only the static holder's guarantee is followed. */
  const searchOn = (refinement: number) =>
    layered ? guaranteeLevels(rules, periods, refinement, !!keep?.dates) : undefined;

  return {
    periods,
    start: account,
    // On dates, the last withdrawals leave near-kinks at an account of one amount, of two, and so on.
    evenBelow: Math.min(
      Math.max(guarantee, regular) / 2,
      rules.eventsPerYear === Infinity ? Infinity : 2 * regular,
    ),
    bias: chooses ? SEARCH_BIAS : 0,
    range: (widening) => ({
      low:
        Math.log(
          Math.min(Math.max(resolved, smallest), Math.max(guarantee || 1, smallest), 1) *
            (layered ? SMALLEST_KEPT : 1),
        ) -
        1.3 ** widening * (1 + 0.6 * moveSize.extreme),
      high:
        Math.log(Math.max(account, guarantee, regular)) +
        1.3 ** widening * (0.5 + 3 * moveSize.total * Math.sqrt(horizon)),
    }),

    load(refinement) {
      const layers = searchOn(refinement)?.levels.length ?? 1;
      const steps = rules.survivors * layers * periods.length;
      return {
        steps,
        layers,
        held: rules.survivors * (1 + (chooses ? 4 : 2) * layers) + (keep?.dates ? steps : 0),
        // Three readings find the best lump sum, and each level within a contractual amount takes one.
        actions: chooses ? 4 + layers / Math.max(guarantee / regular, 1) : 1,
      };
    },

    plan(refinement) {
      const search = searchOn(refinement);
      // Unless it is kept with the others, the first date needs only the policy's own guarantee.
      const levels = periods.map(({ staticGuarantee }, n) =>
        search && (n > 0 || keep?.dates) ? search.levels : Float64Array.of(staticGuarantee),
      );
      return {
        counts: levels.map(({ length }) => length),
        valuesOf: <Layer>(n: number, curves: readonly Layer[]) => ({ levels: levels[n], curves }),
        stepsWith({ axis, factors, team, within, before, stepBack }) {
          const points = evaluationPointsOn(team.space, axis);
          const date = bestWithdrawalsOn(points, rules, search?.gap);
          const lumpSums =
            search && rules.chooses
              ? lumpSumsOn(team, points, search.levels, before.length)
              : undefined;
          return (n, later) => {
            const [period, count] = [periods[n], curveCount(factors[n + 1])];
            const allowance = period.flow ? { ...period, contractual: 0 } : period;
            const open = period.event ? lumpSums : undefined;
            if (later && open)
              for (const nodes of team.share(count))
                open.prepare(later.curves, period.charge, nodes);
            return (level, out) => {
              const left = Math.max(levels[n][level] - (period.flow ? period.contractual : 0), 0);
              for (const nodes of within.share(count))
                if (later) date.before(left, allowance, later, open, nodes, before);
                else date.mature(cashFor(allowance, left), nodes, before);
              return stepBack(n, out);
            };
          };
        },
      };
    },

    read(dates, { axis, factors }) {
      const read = surfaceReader(axis);
      return (date, at) => {
        if (date === periods.length) return 0;
        if (endsWhenExhausted && at.benefitBase === 0) return at.account;
        const { levels, curves } = dates[date];
        const account = at.account / premium;
        const guarantee = at.benefitBase / premium;
        const below = intervalOf(levels, guarantee);
        const lower = read(curves[below], factors[date], account, at);
        if (levels.length === 1) return premium * lower;
        const upper = read(curves[below + 1], factors[date], account, at);
        const share = (guarantee - levels[below]) / (levels[below + 1] - levels[below]);
        return premium * (lower + share * (upper - lower));
      };
    },
  };
}
