/**
 * Backward induction for rules of the general form, with any method's expectation. The grid has the
 * account, and layers for one base. Where the rules scale, both are measured against the first base.
 */
import type { MoveSize, StateRules } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import type { SolutionRequest, ValueFunction } from '@gmxb/pricer';
import type { KeptCurves } from '../curve.ts';
import { accountRange, smallestResolved, type Induction } from '../induction.ts';
import { curveCount, type Stepper } from '../stepper.ts';
import { surfaceReader } from '../surface.ts';
import { cutsOf } from './cuts.ts';
import { stateStepOn, type Continuation, type StateStep } from './date-step.ts';
import { dateLayers, Reading, type DateLayers } from './layers.ts';
import { largestAmount, reachOf } from './reach.ts';
import { followedBase, phaseNumber } from './samples.ts';

/** In simple operations: to ask a user's functions about one account, and to check each outcome. */
const ASKING = 200;

export function stateInduction(
  rules: StateRules,
  moveSize: MoveSize,
  keep?: SolutionRequest,
): Induction<Continuation, Continuation<KeptCurves>> {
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
    plan(refinement, axis) {
      const byDate = layersOn(refinement, axis.accountAt(axis.nodes - 1));
      return {
        counts: byDate.map(({ layers }) => layers.length),
        valuesOf: <Layer>(n: number, curves: readonly Layer[]) => ({ ...byDate[n], curves }),
        stepsWith({ factors, team, within, before, stepBack }) {
          const prepare = stateStepOn(team.space, axis, rules);
          return (n, later) => (k, out) => {
            const [period, layer] = [periods[n], byDate[n].layers[k]];
            const next = later ?? { ...byDate[0], cuts: new Map(), curves: [out, out] };
            const step = once<void, StateStep>(() => prepare(period, layer, next, reach.breaks[n]));
            for (const nodes of within.share(curveCount(factors[n + 1])))
              step().act(factors[n + 1], nodes, before);
            return stepBack(n, out, period.cover && (() => step().claim));
          };
        },
      };
    },
    read: (dates, nodes) => valueByLayer(rules, dates, nodes),
  };
}

function valueByLayer(
  rules: StateRules,
  dates: readonly Continuation<KeptCurves>[],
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
