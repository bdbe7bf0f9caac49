/** From the continuation values of one date to those of the date before. */
import {
  decrementsOf,
  noEvent,
  type Action,
  type ActionPeriod,
  type BaseCover,
  type Phase,
} from '@gmxb/model';
import { addKink, FLANK, once, type Team } from '@gmxb/numerics';
import type { LayerTools, LevelValues } from '../backward.ts';
import { zeroCurves, type AccountAxis, type Curve } from '../curve.ts';
import { curveCount, marketCount, type FactorNodes } from '../stepper.ts';
import { bestActionsOn } from './best-action.ts';
import type { SecondBase } from './second-base.ts';
import type { DateValues } from './tables.ts';

const NOTHING = [noEvent(0)];

/** Fills the curves of one layer, a size of the second base in one phase, at the start of period n. */
export function dateStepOn(periods: readonly ActionPeriod[], tools: LayerTools, base?: SecondBase) {
  const { axis, factors, within, before, expect, stepBack } = tools;
  const act = bestActionsOn(within, axis, base);
  const claimer = once<void, ReturnType<typeof claimsOn>>(() => claimsOn(within, axis));
  const due = once<void, Curve[]>(() => zeroCurves(within, axis, before.length));

  /** A last payment may differ from one rate, or one case of who is alive, to the next. */
  function mature(
    actionsAt: NonNullable<ActionPeriod['actionsAt']>,
    { variances, rates, survivors = 1 }: FactorNodes,
  ): void {
    for (let k = 0; k < survivors * rates.length; k++) {
      const at = { rate: rates[k % rates.length], alive: Math.floor(k / rates.length) };
      const nodes = { variances, rates: Float64Array.of(at.rate) };
      act(actionsAt(at), new Map(), nodes, before.slice(k * variances.length));
    }
  }

  /** While a cover is deferred, a layer's second set of curves has the value of a claim on the next event date. */
  function deferredClaims(n: number, { levels, curves }: LevelValues, size: number) {
    const pending = curves[levels.indexOf(size)].slice(before.length);
    const later = new Map([[0, { levels: Float64Array.of(size), curves: [pending] }]]);
    act(NOTHING, later, { ...factors[n + 1], survivors: 1 }, due());
    return (j: number) => due()[j];
  }
  function defer(n: number, claims: (j: number) => Curve, out: readonly Curve[]) {
    const values = Array.from({ length: marketCount(factors[n + 1]) }, (_, j) => claims(j));
    return expect(n, { survival: 1, paid: 0 }, values, out.slice(before.length));
  }

  function payAccount(n: number, out: readonly Curve[]): void {
    for (let j = 0; j < curveCount(factors[n]); j++)
      out[j].slope = decrementsOf(periods[n], Math.floor(j / marketCount(factors[n]))).paid;
  }

  return (n: number, later: DateValues, phase: Phase, size: number, out: readonly Curve[]) => {
    const { cover, survival, actions, actionsAt } = periods[n];
    if (survival === 0 && !cover) return within.lead(() => payAccount(n, out));
    if (actionsAt) mature(actionsAt, factors[n + 1]);
    else if (survival > 0)
      act(actions.get(phase) as readonly Action[], later, factors[n + 1], before, size);
    if (!cover) return stepBack(n, out);

    const claims = cover.deferred
      ? deferredClaims(n, later.get(phase) as LevelValues, size)
      : claimer()(cover, size);
    const stepped = stepBack(n, out, claims);
    if (!periods[n - 1]?.cover?.deferred) return stepped;
    return Promise.resolve(stepped).then(() => defer(n, claims, out));
  };
}

/** What a death costs the writer, for a second base of some size, at every node of the market. Each result replaces the last. */
function claimsOn({ space }: Team, axis: AccountAxis) {
  const [claim] = zeroCurves(space, axis, 1);
  const accounts = Float64Array.from({ length: axis.nodes }, (_, n) => axis.accountAt(n));
  const entries = Int32Array.from(accounts, (_, n) => n + 1);
  const atEveryNode = (): Curve => claim;
  return ({ base, growth }: BaseCover, size: number) => {
    const { rest } = claim;
    const floor = (rest[0] = growth * (base === 'deathBase' ? size : 1));
    for (let n = 0; n < accounts.length; n++) rest[n + 1] = Math.max(floor - accounts[n], 0);
    const at = axis.positionOf(floor);
    const jump = (axis.accountAt(at + FLANK) - axis.accountAt(at - FLANK)) / (2 * FLANK);
    if (axis.smooth && at > FLANK) addKink(entries, rest, at, jump);
    return atEveryNode;
  };
}
