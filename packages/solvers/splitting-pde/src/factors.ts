/** The variance and the rate, each as a diffusion with its own nodes. */
import {
  asReverting,
  decayIntegral,
  dynamicsOf,
  meanIntegratedVariance,
  squareRootLike,
  varianceDiffusion,
  varianceDrift,
  varianceLaw,
  type Market,
  type Reverting,
  type StochasticVariance,
} from '@gmxb/model';

export interface Factor {
  /** Its volatility over the root of its level. Below `CERTAIN` it follows its mean, and has one node. */
  readonly randomness: number;
  /** Below 1 if it lingers near zero: roughly the share of its mean at which it spends its time. */
  readonly usualShare: number;
  /** Its equation at some nodes, in the coordinate in which differences are most accurate. */
  equationOn(nodes: Float64Array): {
    positions: Float64Array;
    drifts: Float64Array;
    diffusions: Float64Array;
  };
  /** With no randomness: its level at a time, and its average between two. */
  levelAt(time: number): number;
  averageOver(from: number, to: number): number;
  /** `intervals` cover the likely range. Each `widening` adds to them, and `split` divides each. */
  stretched(intervals: number, widening: number, split: number): Float64Array;
  /** From zero, as in the paper. */
  uniform(intervals: number): Float64Array;
}

export const CERTAIN = 1e-4;

function constant(level: number): Factor {
  const node = (): Float64Array => Float64Array.of(level);
  return {
    randomness: 0,
    usualShare: 1,
    equationOn: (nodes) => ({
      positions: nodes,
      drifts: nodes.map(() => 0),
      diffusions: nodes.map(() => 0),
    }),
    levelAt: () => level,
    averageOver: () => level,
    stretched: node,
    uniform: node,
  };
}

export function factorsOf(
  { fund, rate }: Market,
  horizon: number,
): { variance: Factor; rate: Factor } {
  const dynamics = dynamicsOf(fund);
  return {
    variance:
      dynamics.kind === 'jump-diffusion'
        ? constant(dynamics.volatility ** 2)
        : reverting(dynamics, horizon),
    rate:
      typeof rate === 'number'
        ? constant(rate)
        : reverting({ ...asReverting(rate), kind: 'square-root', correlation: 0 }, horizon),
  };
}

function reverting(model: StochasticVariance, horizon: number): Factor {
  const like = squareRootLike(model);
  const { variance: start, meanVariance: mean, reversion } = like;
  const typical = meanIntegratedVariance(like, horizon) / horizon;
  const randomness = like.volOfVariance / Math.sqrt(Math.min(typical, mean));
  // The 3/2 model's mean path is logistic; the others' is exponential.
  const integral = (time: number): number =>
    model.kind === 'three-halves'
      ? mean * time +
        Math.log1p((start - mean) * model.reversion * decayIntegral(reversion, time)) /
          model.reversion
      : meanIntegratedVariance(like, time);
  const averageOver = (from: number, to: number): number =>
    start === model.meanVariance ? start : (integral(to) - integral(from)) / (to - from);
  const levelAt = (time: number): number => averageOver(time, time + 1e-6);
  const range = (depth: number): [number, number] =>
    model.kind === 'square-root'
      ? squareRootRange(like, horizon, depth)
      : logRange(model, like, horizon, depth);
  // Nodes are even below the evenBelow. The 3/2 variance would stick at zero, so its nodes stay away from it.
  const evenBelow =
    typical * { 'square-root': 1 / 2, linear: 1 / 4, 'three-halves': 1e-9 }[model.kind];

  // The shape of its law midway, which in the long run is the Feller ratio.
  const midway = varianceLaw(like, horizon / 2);
  const shape = (midway.mean / midway.deviation) ** 2;

  return {
    randomness,
    usualShare: model.kind === 'square-root' && shape < 1 / 2 ? Math.max(2 * shape, 0.1) : 1,
    equationOn(nodes) {
      const [drifts, diffusions] = [varianceDrift, varianceDiffusion].map((term) =>
        nodes.map((level) => term(model, level)),
      );
      if (model.kind !== 'three-halves' || nodes[0] === 0)
        return { positions: nodes, drifts, diffusions };
      // A high 3/2 variance falls back at once, so the value grows only as its logarithm.
      const relative = diffusions.map((diffusion, i) => diffusion / nodes[i]);
      return {
        positions: nodes.map(Math.log),
        drifts: drifts.map((drift, i) => drift / nodes[i] - relative[i] ** 2 / 2),
        diffusions: relative,
      };
    },
    levelAt,
    averageOver,
    stretched(intervals, widening, split) {
      if (randomness < CERTAIN) return Float64Array.of(start);
      const ends = (steps: number): number[] =>
        range(DEPTH * 1.4 ** steps).map((level) => Math.asinh(level / evenBelow));
      const [low, high] = ends(0);
      const anchor = Math.asinh(start / evenBelow);
      // A wide range takes more intervals, and the start is a node unless it is very near zero.
      let step = Math.min((high - low) / intervals, 5 / intervals);
      if (anchor > step / 2) step = anchor / Math.ceil(anchor / step);
      // Each widening adds at least one interval at the top, or its error would seem to be none.
      let [first, last] = [0, 0];
      for (let k = 0; k <= widening; k++) {
        const [lowest, highest] = ends(k);
        [first, last] = [Math.floor(lowest / step), Math.max(Math.ceil(highest / step), last + 1)];
      }
      return Float64Array.from(
        { length: (last - first) * split + 1 },
        (_, k) => evenBelow * Math.sinh((first + k / split) * step),
      );
    },
    uniform: (intervals) =>
      randomness < CERTAIN
        ? Float64Array.of(start)
        : Float64Array.from(
            { length: intervals + 1 },
            (_, k) => (k * range(DEPTH / 2)[1]) / intervals,
          ),
  };
}

/** Each end of a factor's range is passed with a probability of about exp(−this). */
const DEPTH = 6;

function squareRootRange(model: Reverting, horizon: number, depth: number): [number, number] {
  const laws = [0.03, 0.1, 0.3, 1].map((share) => varianceLaw(model, share * horizon));
  const spread = Math.sqrt(2 * depth);
  return [
    Math.max(
      Math.min(
        model.variance,
        ...laws.map(({ mean, deviation }) => Math.min(mean, model.variance) - spread * deviation),
      ),
      0,
    ),
    Math.max(
      ...laws.map(
        ({ mean, deviation, scale }) =>
          Math.max(mean, model.variance) + spread * deviation + (depth * scale) / 2,
      ),
    ),
  ];
}

/** The ONE and 3/2 variances are near log-normal at first, and settle to a law with a power tail. */
function logRange(
  model: StochasticVariance,
  like: Reverting,
  horizon: number,
  depth: number,
): [number, number] {
  const deviation =
    like.volOfVariance * Math.sqrt(decayIntegral(2 * like.reversion, horizon) / like.meanVariance);
  const power =
    (model.kind === 'linear' ? 1 : 2) + (2 * model.reversion) / model.volOfVariance ** 2;
  const normal = Math.sqrt(2 * depth) * deviation;
  const [least, most] = [
    Math.min(like.variance, like.meanVariance),
    Math.max(like.variance, like.meanVariance),
  ];
  const [tail, skew] = [
    Math.sqrt((2 * depth) / power) + depth / power,
    Math.min(deviation, 1) ** 2 / 2,
  ];
  return [
    least * Math.exp(-Math.min(normal, Math.log1p(tail)) - skew),
    most * Math.exp(Math.min(normal, tail) + 2 * skew),
  ];
}
