import { noEvent, type DeathPayment, type Period } from '@gmxb/model';
import { maximumOf, smoothKinks, takeMaximum, type Team } from '@gmxb/numerics';
import { addCurve, zeroCurves, type Curve } from '../curve.ts';
import { evaluationPointsOn, storeCurve } from '../evaluation-points.ts';
import { curveCount, type Expect, type Stepper } from '../stepper.ts';
import { bestActionsOn } from './best-action.ts';

/**
 * Adds the value of what the writer pays on a death, beyond the account, to the continuation values
 * of each period. It must be called for every period, from the last to the first.
 */
export function deathClaimsOn(
  team: Team,
  { axis, factors }: Stepper,
  expect: Expect,
  onDeath: DeathPayment,
) {
  const points = evaluationPointsOn(team.space, axis, axis.smooth ? onDeath.corners : []);
  const payoff = maximumOf(team.space, 1, points.accounts.length);
  const act = bestActionsOn(team, axis);
  const [due, claims] = [0, 1].map(() =>
    zeroCurves(team, axis, Math.max(...factors.map(curveCount))),
  );
  payoff.candidates[0].set(
    points.accounts.map((account) => onDeath.amount({ account, benefitBase: 1 }) - account),
  );
  takeMaximum(payoff);
  if (axis.smooth) smoothKinks(points.samples, payoff);

  return async (n: number, period: Period, continuations: readonly Curve[][]): Promise<void> => {
    if (period.event || n === factors.length - 2)
      team.lead(() => due.forEach((curve) => storeCurve(points, payoff.envelope, curve)));
    else act([noEvent(0)], new Map([[0, claims]]), factors[n + 1], due);
    await expect(n, { survival: 1, paid: 0 }, due, claims);
    team.lead(() => {
      for (const curves of continuations)
        curves.forEach((curve, j) => addCurve(curve, 1 - period.survival, claims[j]));
    });
  };
}
