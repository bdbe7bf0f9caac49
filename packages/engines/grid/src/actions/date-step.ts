/** From the continuation values of one date to those of the date before. */
import { decrementsOf, noEvent, type Action, type ActionPeriod, type Phase } from '@gmxb/model';
import { once, type Team } from '@gmxb/numerics';
import { zeroCurves, type Curve } from '../curve.ts';
import { stepBackOn } from '../step-back.ts';
import { curveCount, marketCount, type FactorNodes, type Stepper } from '../stepper.ts';
import { bestActionsOn } from './best-action.ts';
import { claimsOn } from './death-claims.ts';
import type { SecondBase } from './second-base.ts';
import type { PhaseValues } from './tables.ts';

/** With the value of a claim on the next event date, for each level, while the cover is deferred. */
export interface Continuation extends PhaseValues {
  readonly pending?: readonly (readonly Curve[])[];
}

export type Continuations = ReadonlyMap<Phase, Continuation>;

/** One level of the second base in one phase, and where its values go. */
interface Layer {
  readonly phase: Phase;
  readonly level: number;
  readonly out: Continuation;
}

const NOTHING = [noEvent(0)];

/** Fills the curves of one layer at the start of period n. */
export function dateStepOn(team: Team, stepper: Stepper, base: SecondBase | undefined) {
  const { axis, factors } = stepper;
  const expect = stepper.expectation(team);
  const [stepBack, act, claimFor] = [
    stepBackOn(team, stepper, expect),
    bestActionsOn(team, axis, base),
    once(() => claimsOn(team, axis)),
  ];
  const before = zeroCurves(team, axis, Math.max(...factors.map(curveCount)));
  const due = once(() => zeroCurves(team, axis, before.length));

  /** A last payment may differ from one rate, or one case of who is alive, to the next. */
  function mature(
    actionsAt: NonNullable<ActionPeriod['actionsAt']>,
    { variances, rates, survivors = 1 }: FactorNodes,
  ): void {
    for (let k = 0; k < survivors * rates.length; k++) {
      const at = { rate: rates[k % rates.length], alive: Math.floor(k / rates.length) };
      act(
        actionsAt(at),
        new Map(),
        { variances, rates: Float64Array.of(at.rate) },
        before.slice(k * variances.length),
      );
    }
  }

  return async (
    n: number,
    period: ActionPeriod,
    later: Continuations,
    { phase, level: k, out }: Layer,
  ): Promise<void> => {
    const { cover, survival, actions, actionsAt } = period;
    const market = { ...factors[n + 1], survivors: 1 };
    const size = out.levels[k];
    if (survival === 0 && !cover) {
      const count = marketCount(factors[n]);
      team.lead(() =>
        out.curves[k]
          .slice(0, curveCount(factors[n]))
          .forEach((curve, j) => (curve.slope = decrementsOf(period, Math.floor(j / count)).paid)),
      );
      return;
    }
    if (actionsAt) mature(actionsAt, factors[n + 1]);
    else if (survival > 0)
      act(actions.get(phase) as readonly Action[], later, factors[n + 1], before, size);

    let claims: ((j: number) => Curve) | undefined;
    if (cover?.deferred) {
      const curves = (later.get(phase)?.pending as Curve[][]).slice(k, k + 1);
      act(
        NOTHING,
        new Map([[0, { levels: Float64Array.of(size), curves }]]),
        market,
        due(undefined),
      );
      claims = (j) => due(undefined)[j];
    } else if (cover) {
      const claim = claimFor(undefined)(cover, size);
      claims = () => claim;
    }
    await stepBack(n, period, before, out.curves[k], claims);
    if (claims && out.pending) {
      const values = Array.from({ length: marketCount(market) }, (_, j) => claims(j));
      await expect(n, { survival: 1, paid: 0 }, values, out.pending[k]);
    }
  };
}
