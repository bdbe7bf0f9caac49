/**
 * Backward induction for rules of the general form, with any method's expectation. The grid has the
 * account, and layers for one base. Where the rules scale, both are measured against the first base.
 */
import type { MoveSize, StateRules } from '@gmxb/model';
import { alone, once, type Team } from '@gmxb/numerics';
import type { SolutionRequest, Run, ValueFunction } from '@gmxb/pricer';
import { keptCurves, zeroCurves, zeroLevels } from '../curve.ts';
import { accountRange, smallestResolved, type Induction } from '../induction.ts';
import { stepBackOn } from '../step-back.ts';
import { curveCount, type Stepper } from '../stepper.ts';
import { surfaceReader } from '../surface.ts';
import { cutsOf } from './cuts.ts';
import { stateStepOn, type Continuation } from './date-step.ts';
import { dateLayers, Reading, type DateLayers } from './layers.ts';
import { largestAmount, reachOf, type Reach } from './reach.ts';
import { followedBase, phaseNumber } from './samples.ts';

/** In simple operations: to ask a user's functions about one account, and to check each outcome. */
const ASKING = 200;

export function stateInduction(
  rules: StateRules,
  moveSize: MoveSize,
  keep?: SolutionRequest,
): Induction<readonly Continuation[]> {
  const periods = rules.periods();
  const start = rules.start.account / rules.start.benefitBase;
  const amounts = { least: Math.min(start || 1, 1), most: largestAmount(rules) };
  const top = Math.exp(accountRange(periods, moveSize, amounts)(0).high);
  const reach = reachOf(rules, top, keep?.bases);
  const { sizes, jumpsAtZero, emptiedBelow, mostOutcomes } = reach;
  const cuts = cutsOf(rules, sizes, top);
  const least = Math.max(Math.min(amounts.least, emptiedBelow), smallestResolved(start));
  const range = accountRange(periods, moveSize, { ...amounts, least });
  const layersOn = (refinement: number, highest: number): DateLayers[] =>
    sizes.map((each, n) => dateLayers(each, cuts[n], jumpsAtZero, refinement, highest));
  return {
    periods,
    start,
    evenBelow: keep?.accountStep ? 0.08 : 0.3,
    bias: 0,
    rough: true,
    range,
    load: once((refinement: number) => {
      const counts = layersOn(refinement, top).map(({ layers }) => layers.length);
      const steps = rules.survivors * counts.reduce((a, b) => a + b);
      const layers = Math.max(...counts);
      const held = rules.survivors * (7 + 2 * layers) + (keep?.dates ? steps : 0);
      return { steps, layers, held, actions: 3 * mostOutcomes, asking: ASKING * mostOutcomes };
    }),
    induct(stepper, refinement, team, run) {
      const byDate = layersOn(refinement, stepper.axis.accountAt(stepper.axis.nodes - 1));
      return induct(rules, byDate, reach.breaks, stepper, team, run);
    },
    read: (dates, nodes) => valueByLayer(rules, dates, nodes),
  };
}

async function induct(
  rules: StateRules,
  byDate: readonly DateLayers[],
  breaks: Reach['breaks'],
  stepper: Stepper,
  team: Team,
  run: Run,
): Promise<Continuation[]> {
  const [{ axis, factors }, periods] = [stepper, rules.periods()];
  const most = Math.max(...byDate.map(({ layers }) => layers.length));
  // On one date no layer needs another, so the team shares out the layers if there are several.
  const [across, within] = most > 1 ? [team, alone(team.space)] : [alone(team.space), team];
  const stepBack = stepBackOn(within, stepper, stepper.expectation(within));
  const prepare = stateStepOn(team.space, axis, rules);
  const widest = Math.max(...factors.map(curveCount));
  const before = zeroCurves(within, axis, widest);
  const buffers = [0, 1].map(() => zeroLevels(team, axis, most + 3, widest));
  const dates: Continuation[] = [];

  let later: Continuation = { ...byDate[0], cuts: new Map(), curves: buffers[periods.length % 2] };
  for (let n = periods.length - 1; n >= 0; n--) {
    const [period, { layers }, curves] = [periods[n], byDate[n], buffers[n % 2]];
    for (const [from, to] of across.share(layers.length, true)) {
      for (let k = from; k < to; k++) {
        const step = once(() => prepare(period, layers[k], later, breaks[n]));
        for (const nodes of within.share(curveCount(factors[n + 1])))
          step(undefined).act(factors[n + 1], nodes, before);
        await stepBack(n, period, before, curves[k], period.cover && (() => step(undefined).claim));
        await run.checkpoint(1 - n / periods.length);
      }
    }
    if (run.keep?.dates || n === 0)
      team.lead(
        () => (dates[n] = { ...byDate[n], curves: layers.map((_, k) => keptCurves(curves[k])) }),
      );
    later = { ...byDate[n], curves };
  }
  return dates;
}

function valueByLayer(
  rules: StateRules,
  dates: readonly Continuation[],
  { axis, factors }: Pick<Stepper, 'axis' | 'factors'>,
): ValueFunction {
  const [read, reading] = [surfaceReader(axis), new Reading()];
  return (date, at) => {
    const [values, phase, unit] = [dates.at(date), phaseNumber(at.phase), at.benefitBase];
    if (!values?.phases.has(phase) || !(unit > 0)) return 0;
    reading.moveTo(values, phase, followedBase(rules, at.bases) / unit);
    const first = reading.first + (at.account === 0 ? values.toEmpty : 0);
    const scale = unit * reading.excess;
    let sum = 0;
    for (let k = 0; k < 4; k++)
      if (reading.weights[k] !== 0)
        sum +=
          reading.weights[k] *
          read(values.curves[first + k], factors[date], at.account / scale, at);
    return scale * sum;
  };
}
