/**
 * Backward induction, for rules of any form and with any method's expectation. Each date has layers,
 * such as the levels of a guarantee, and each layer has a curve for each node of the other factors.
 */
import type { Period } from '@gmxb/model';
import { alone, once, type Team } from '@gmxb/numerics';
import type { Run } from '@gmxb/pricer';
import {
  keepCurves,
  keptWidth,
  zeroCurves,
  zeroLevels,
  type Curve,
  type KeptCurves,
} from './curve.ts';
import { curveCount, marketCount, type Stepper } from './stepper.ts';

export type LayerCurves = readonly (readonly Curve[])[];

/** The values of a date: for each level of a guarantee or a second base, a curve for each node of the other factors. */
export interface LevelValues<Layer = readonly Curve[]> {
  readonly levels: Float64Array;
  readonly curves: readonly Layer[];
}

/** What the step of one layer works with. */
export type LayerTools = ReturnType<typeof toolsFor>;

/** By node of the market: what a death costs the writer. */
type Claims = (j: number) => Curve;

/** What a form of rules says about one solve. `Values` are those at the start of a period, and `Kept` their copy. */
export interface Plan<Values, Kept> {
  /** The layers at the start of each period. */
  readonly counts: readonly number[];
  /** Whether each layer has a second set of curves after its own, which is not kept. */
  readonly doubled?: boolean;
  /** While they are solved, layers are at equal distances in one block, which has room for three more. */
  valuesOf(n: number, layers: LayerCurves): Values;
  valuesOf(n: number, layers: readonly KeptCurves[]): Kept;
  /** The whole team starts each period, and then shares out its layers. The last has no `later`. */
  stepsWith(
    tools: LayerTools,
  ): (n: number, later?: Values) => (layer: number, out: readonly Curve[]) => Promise<void> | void;
}

/** The values that the run keeps, as plain data. Only the team's leader gets them. */
export async function inductBackward<Values, Kept>(
  periods: readonly Period[],
  plan: Plan<Values, Kept>,
  stepper: Stepper,
  team: Team,
  run: Run,
): Promise<Kept[]> {
  const [{ axis, factors }, { counts }] = [stepper, plan];
  const [most, widest] = [Math.max(...counts), Math.max(...factors.map(curveCount))];
  // On one date no layer needs another, so the team shares out the layers if there are several.
  const [across, within] = most > 1 ? [team, alone(team.space)] : [alone(team.space), team];
  const stepOf = plan.stepsWith(toolsFor(periods, stepper, team, within));
  const buffers = [0, 1].map(() =>
    zeroLevels(team, axis, most + 3, plan.doubled ? 2 * widest : widest),
  );

  function keep(n: number, layers: LayerCurves): Kept {
    const size = curveCount(factors[n]) * keptWidth(axis);
    // Single precision halves the memory where no error is stated.
    const block = new (run.keep?.oneGrid ? Float32Array : Float64Array)(counts[n] * size);
    const copyOf = (curves: readonly Curve[], k: number): KeptCurves =>
      keepCurves(curves, block.subarray(k * size, (k + 1) * size));
    return plan.valuesOf(n, layers.slice(0, counts[n]).map(copyOf));
  }

  const dates: Kept[] = [];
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
    if (run.keep?.dates || n === 0) team.lead(() => (dates[n] = keep(n, layers)));
    later = plan.valuesOf(n, layers);
  }
  return dates;
}

/** `team` is everybody in the solve, and `within` those who share one layer. */
function toolsFor(periods: readonly Period[], stepper: Stepper, team: Team, within: Team) {
  const { axis, factors } = stepper;
  // Room for the values just before the period's end.
  const before: readonly Curve[] = zeroCurves(within, axis, Math.max(...factors.map(curveCount)));
  const expect = stepper.expectation(within);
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
  function stepCase(n: number, alive: number, out: readonly Curve[], claims?: Claims) {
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

  async function stepCases(n: number, out: readonly Curve[], claims?: Claims) {
    for (const alive of periods[n].lives?.each.keys() ?? [])
      await stepCase(n, alive, out.slice(alive * marketCount(factors[n])), claims);
  }

  /** From `before` to the start of period n: who lives through it, what deaths claim, and then the method's expectation. */
  function stepBack(n: number, out: readonly Curve[], claims?: Claims) {
    if (periods[n].lives) return stepCases(n, out, claims);
    return claims ? stepCase(n, 0, out, claims) : expect(n, periods[n], before, out);
  }
  return { axis, factors, team, within, before, expect, stepBack };
}
