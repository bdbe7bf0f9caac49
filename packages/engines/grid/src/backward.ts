/**
 * Backward induction, for rules of any form and with any method's expectation. Each date has layers,
 * such as the levels of a guarantee, and each layer has a curve for each node of the other factors.
 */
import type { Period } from '@gmxb/model';
import { alone, once, type Team } from '@gmxb/numerics';
import type { Run } from '@gmxb/pricer';
import { keptCurves, zeroCurves, zeroLevels, type Curve } from './curve.ts';
import { curveCount, marketCount, type Expect, type Stepper } from './stepper.ts';

export type LayerCurves = readonly (readonly Curve[])[];

/** What the step of one layer works with. */
export interface LayerTools extends Pick<Stepper, 'axis' | 'factors'> {
  /** Everybody in the solve, and those who share this layer. */
  readonly team: Team;
  readonly within: Team;
  /** Room for the values just before the period's end. */
  readonly before: readonly Curve[];
  readonly expect: Expect;
  /** From `before` to the start of period n. `claims`, by node of the market, are what a death costs the writer. */
  readonly stepBack: (
    n: number,
    out: readonly Curve[],
    claims?: (j: number) => Curve,
  ) => Promise<void> | void;
}

/** What a form of rules says about one solve. `Values` are those at the start of a period. */
export interface Plan<Values> {
  /** The layers at the start of each period. */
  readonly counts: readonly number[];
  /** Whether each layer has a second set of curves after its own, which is not kept. */
  readonly doubled?: boolean;
  /** While they are solved, layers are at equal distances in one block, which has room for three more. */
  valuesOf(n: number, layers: LayerCurves): Values;
  /** The whole team starts each period, and then shares out its layers. The last has no `later`. */
  stepsWith(
    tools: LayerTools,
  ): (n: number, later?: Values) => (layer: number, out: readonly Curve[]) => Promise<void> | void;
}

/** The values that the run keeps, as plain data. Only the team's leader gets them. */
export async function inductBackward<Values>(
  periods: readonly Period[],
  plan: Plan<Values>,
  stepper: Stepper,
  team: Team,
  run: Run,
): Promise<Values[]> {
  const [{ axis, factors }, { counts }] = [stepper, plan];
  const [most, widest] = [Math.max(...counts), Math.max(...factors.map(curveCount))];
  // On one date no layer needs another, so the team shares out the layers if there are several.
  const [across, within] = most > 1 ? [team, alone(team.space)] : [alone(team.space), team];
  const tools = { axis, factors, team, within, before: zeroCurves(within, axis, widest) };
  const expect = stepper.expectation(within);
  const stepOf = plan.stepsWith({ ...tools, expect, stepBack: stepBackOn(periods, tools, expect) });
  const buffers = [0, 1].map(() =>
    zeroLevels(team, axis, most + 3, plan.doubled ? 2 * widest : widest),
  );

  const dates: Values[] = [];
  let later: Values | undefined;
  for (let n = periods.length - 1; n >= 0; n--) {
    const [step, layers] = [stepOf(n, later), buffers[n % 2]];
    for (const [from, to] of across.share(counts[n], true)) {
      for (let k = from; k < to; k++) {
        // Few steps and few checkpoints pause, and an await costs as much as a small step.
        const pending = step(k, layers[k]);
        if (pending) await pending;
        const pause = run.checkpoint(1 - n / periods.length);
        if (pause) await pause;
      }
    }
    const kept = (curves: readonly Curve[]): Curve[] =>
      keptCurves(curves.slice(0, curveCount(factors[n])), run.keep?.oneGrid);
    if (run.keep?.dates || n === 0)
      team.lead(() => (dates[n] = plan.valuesOf(n, layers.slice(0, counts[n]).map(kept))));
    later = plan.valuesOf(n, layers);
  }
  return dates;
}

/** One period backwards: who lives through it, what deaths claim, and then the method's expectation. */
function stepBackOn(
  periods: readonly Period[],
  { axis, factors, within, before }: Omit<LayerTools, 'expect' | 'stepBack'>,
  expect: Expect,
): LayerTools['stepBack'] {
  const { scaleAndAdd, fill } = within.space;
  const mixture = once<void, Curve[]>(() =>
    zeroCurves(within, axis, Math.max(...factors.map(marketCount))),
  );
  function add(sum: Curve, weight: number, { slope, rest }: Curve): void {
    if (weight === 0) return;
    sum.slope += weight * slope;
    scaleAndAdd(sum.rest.byteOffset, 1, weight, rest.byteOffset, rest.length);
  }

  /** For one case of who is alive at the start. */
  function stepCase(
    n: number,
    alive: number,
    out: readonly Curve[],
    claims?: (j: number) => Curve,
  ) {
    const [{ lives }, later, mixed] = [periods[n], marketCount(factors[n + 1]), mixture()];
    const { survival, paid, covered = 0 } = lives?.each[alive] ?? periods[n];
    const chances = lives && alive === 0 ? lives.fromBoth : [survival];
    for (const [from, to] of within.share(later)) {
      for (let j = from; j < to; j++) {
        mixed[j].slope = 0;
        fill(mixed[j].rest.byteOffset, 0, mixed[j].rest.length);
        for (let k = 0; k < chances.length; k++)
          add(mixed[j], chances[k], before[(alive + k) * later + j]);
        if (claims) add(mixed[j], covered, claims(j));
      }
    }
    return expect(n, { survival: 1, paid }, mixed, out);
  }

  async function stepCases(n: number, out: readonly Curve[], claims?: (j: number) => Curve) {
    for (const alive of periods[n].lives?.each.keys() ?? [])
      await stepCase(n, alive, out.slice(alive * marketCount(factors[n])), claims);
  }

  return (n, out, claims) => {
    if (periods[n].lives) return stepCases(n, out, claims);
    return claims ? stepCase(n, 0, out, claims) : expect(n, periods[n], before, out);
  };
}
