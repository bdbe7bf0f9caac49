/** The value of one layer just before a date, from the layers after it. */
import type { StatePeriod, StateRules } from '@gmxb/model';
import {
  maximumOf,
  once,
  smoothKinks,
  takeMaximum,
  type Maximum,
  type Range,
  type Workspace,
} from '@gmxb/numerics';
import { zeroCurves, type AccountAxis, type Curve } from '../curve.ts';
import { eachMaximum, evaluateLayered, layeredOutcome, type LayeredOutcome } from '../points.ts';
import { neighboursAlong, type FactorNodes } from '../stepper.ts';
import type { Known } from './breaks.ts';
import { Reading, type DateLayers } from './layers.ts';
import { pointsOn, smoothBreaks, type Points } from './points.ts';
import * as sampled from './samples.ts';

const { ACCOUNT, BASE, CASH, CLAIM, FIRST_OUTCOME, LEFT, PHASE, SHARE, UNIT, WIDTH } = sampled;

export interface Continuation<Layer = readonly Curve[]> extends DateLayers {
  readonly curves: readonly Layer[];
}

export type StateStep = ReturnType<ReturnType<typeof stateStepOn>>;

export function stateStepOn(space: Workspace, axis: AccountAxis, rules: StateRules) {
  const accounts = Array.from({ length: axis.nodes }, (_, node) => axis.accountAt(node));
  /** After the points come the smallest account, and two far ones that give the slope. */
  const ends = [sampled.TINY, 2 * accounts[axis.nodes - 1], 4 * accounts[axis.nodes - 1]];
  const roomFor = once((points: number) => ({
    accounts: space.take(points),
    claims: space.take(points),
    outcome: once<number, LayeredOutcome>(() => layeredOutcome(space, points)),
    maxima: once((count: number) => [0, 1].map(() => maximumOf(space, count, points))),
  }));
  const entries = space.takeIntegers(axis.nodes + 1);
  const [claim] = zeroCurves(space, axis, 1);
  const reading = new Reading();

  /** Where outcome a leads from each point, times its share. A point with fewer outcomes repeats its first, with no share. */
  function aim(
    to: LayeredOutcome,
    a: number,
    samples: readonly sampled.Sample[],
    later: DateLayers,
  ) {
    let [size, phase] = [NaN, NaN];
    to.points = samples.length;
    to.span = 0;
    for (let p = 0; p < samples.length; p++) {
      const sample = samples[p];
      const has = a < sampled.outcomeCount(sample);
      const at = FIRST_OUTCOME + (has ? a * WIDTH : 0);
      const share = has || rules.chooses ? sample[at + SHARE] : 0;
      const [left, unit] = [sample[at + LEFT], sample[at + UNIT]];
      to.cash[p] = share * sample[at + CASH];
      to.left[p] = left;
      if (unit === 0) {
        to.layer[p] = 0;
        for (let k = 4 * p; k < 4 * p + 4; k++) to.layerWeights[k] = 0;
        continue;
      }
      if (sample[at + BASE] / unit !== size || sample[at + PHASE] !== phase) {
        [size, phase] = [sample[at + BASE] / unit, sample[at + PHASE]];
        reading.moveTo(later, phase, size);
        to.span = Math.max(to.span, reading.weights[0] === 1 ? 1 : 4);
      }
      const scale = unit * reading.excess;
      to.layer[p] = reading.first + (left === 0 ? later.toEmpty : 0);
      to.first[p] = axis.stencilAt(left / scale, to.weights, 4 * p);
      for (let k = 0; k < 4; k++) {
        to.weights[4 * p + k] *= scale;
        to.layerWeights[4 * p + k] = share * reading.weights[k];
      }
    }
  }

  function pointsOf(period: StatePeriod, layer: sampled.Layer, known: Known): Points {
    const sample = sampled.samplerOf(rules, period, layer);
    const empty = layer.empty && sample(0).slice(ACCOUNT + 1);
    const sampleAt = empty ? (account: number) => [account, ...empty] : sample;
    const points = pointsOn(axis, accounts, sampleAt, known);
    points.samples.push(...ends.map(sampleAt));
    return points;
  }

  /** Asks the rules once. What it returns serves every node of the market, until the next call. */
  return (
    period: StatePeriod,
    layer: sampled.Layer,
    later: Continuation,
    breaks: readonly number[],
  ) => {
    const points = pointsOf(period, layer, { cuts: later.cuts, accounts: breaks });
    const { samples } = points;
    const count = samples.length;
    const room = roomFor(128 * Math.ceil(count / 128));
    let most = 0;
    for (let p = 0; p < count; p++) {
      room.accounts[p] = samples[p][ACCOUNT];
      room.claims[p] = samples[p][CLAIM];
      most = Math.max(most, sampled.outcomeCount(samples[p]));
    }
    const outcomes = Array.from({ length: most }, (_, a) => room.outcome(a));
    outcomes.forEach((outcome, a) => aim(outcome, a, samples, later));
    entries[0] = count - ends.length;
    entries.set(points.nodes, 1);

    function store(values: Float64Array, out: Curve): void {
      out.slope = (values[count - 1] - values[count - 2]) / (ends[2] - ends[1]);
      const [to, from, x] = [out.rest.byteOffset, values.byteOffset, room.accounts.byteOffset];
      space.pickPoints(to, entries.byteOffset, from, out.slope, x, entries.length);
    }
    if (period.cover) {
      smoothBreaks(points, room.claims);
      store(room.claims, claim);
    }

    if (!rules.chooses)
      for (const { cash } of outcomes.slice(1))
        for (let p = 0; p < count; p++) outcomes[0].cash[p] += cash[p];

    const chooses = rules.chooses && most > 1;
    function findBest(j: number, best: Maximum): void {
      const { candidates, envelope } = best;
      if (chooses) {
        outcomes.forEach((outcome, a) => evaluateLayered(outcome, later.curves, j, candidates[a]));
        takeMaximum(best);
        if (axis.smooth) smoothKinks(points, best);
      } else
        outcomes.forEach((outcome, a) =>
          evaluateLayered(outcome, later.curves, j, envelope, a ? envelope : outcome.cash),
        );
      smoothBreaks(points, envelope);
    }

    function act(factors: FactorNodes, nodes: Range, out: readonly Curve[]): void {
      if (most === 0) return;
      const row = chooses && axis.smooth ? neighboursAlong(factors) : 1;
      const maxima = room.maxima(chooses ? most : 1);
      eachMaximum(nodes, row, maxima, findBest, (j, values) => store(values, out[j]));
    }
    return { act, claim };
  };
}
