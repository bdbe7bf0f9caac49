/** The variance and the rate, each as a diffusion with its own nodes. */
import {
  decayIntegral,
  fundProcess,
  gaussianRange,
  meanIntegral,
  moveSizeOf,
  rateProcess,
  squareRootLaw,
  type Diffusion,
  type Gaussian,
  type Market,
} from '@gmxb/model';

export interface Factor {
  /** Its volatility over the root of its level. Below `CERTAIN` it follows its mean, and has one node. */
  readonly randomness: number;
  /** Below 1 if it lingers near zero: roughly the share of its mean at which it spends its time. */
  readonly usualShare: number;
  /** Its equation at some nodes, in the coordinate in which differences are most accurate. Absent unless it diffuses. */
  equationOn?(nodes: Float64Array): Record<'positions' | 'drifts' | 'diffusions', Float64Array>;
  /** With no randomness: its average between two times. */
  averageOver(from: number, to: number): number;
  /** `intervals` cover the likely range. Each `widening` adds to them, and `split` divides each. */
  stretched(intervals: number, widening: number, split: number): Float64Array;
  /** From zero, as in the paper. */
  uniform(intervals: number): Float64Array;
}

export const CERTAIN = 1e-4;

/** Each end of a factor's range is passed with a probability of about exp(−this). */
const DEPTH = 6;

/** A factor with no equation: its path is known today, or its nodes are regimes, which the stepper mixes. */
function onFixedNodes(levels: readonly number[], averageOver: Factor['averageOver']): Factor {
  const nodes = (): Float64Array => Float64Array.from(levels);
  return { randomness: 0, usualShare: 1, averageOver, stretched: nodes, uniform: nodes };
}

export interface Factors {
  readonly variance: Factor;
  readonly rate: Factor;
}

/** As a share of the value: a factor taken as certain moves it at most in proportion to its randomness. */
export const ignoredRandomness = ({ variance, rate }: Factors): number =>
  [variance, rate].reduce(
    (sum, { randomness }) => sum + (randomness < CERTAIN ? 0.05 * randomness : 0),
    0,
  );

export function factorsOf(market: Market, horizon: number): Factors {
  const fund = fundProcess(market.fund);
  const { variance, stochasticVariance, regimes } = fund;
  const rate = rateProcess(market.rate);
  return {
    variance: stochasticVariance
      ? random(stochasticVariance, horizon)
      : onFixedNodes(regimes?.variances ?? [variance], () => variance),
    rate: rate.random
      ? rate.random.gaussian
        ? gaussian(rate.random, horizon, rate.random.fundCorrelation * moveSizeOf(fund).total)
        : random(rate.random, horizon)
      : onFixedNodes([rate.initial], (from, to) => rate.forward(from, to)),
  };
}

/** The step on level 0, times the duration of a long bond, is at most this. */
const BOND_STEP = 0.25;

function gaussian(process: Gaussian, horizon: number, covariance: number): Factor {
  const { mean, reversion, volatility } = process;
  const range = (widening: number) =>
    gaussianRange(process, horizon, Math.sqrt(2 * DEPTH * 1.4 ** widening), covariance);
  const evenly = (first: number, last: number, step: number): Float64Array =>
    Float64Array.from({ length: last - first + 1 }, (_, k) => mean + (first + k) * step);
  function stretched(intervals: number, widening: number, split: number): Float64Array {
    const step = Math.min(
      (2 * range(0)[1]) / (intervals + 1),
      BOND_STEP / decayIntegral(reversion, Math.min(horizon, 15)),
    );
    const [below, above] = [0, 1].map((side) =>
      Math.max(
        Math.ceil(range(widening)[side] / step),
        Math.ceil(range(0)[side] / step) + widening,
      ),
    );
    return evenly(-below * split, above * split, step / split);
  }
  return {
    randomness: 1,
    usualShare: 1,
    equationOn: (nodes) => ({
      positions: nodes,
      drifts: nodes.map((level) => reversion * (mean - level)),
      diffusions: nodes.map(() => volatility),
    }),
    averageOver: () => mean,
    stretched,
    uniform: (intervals) => stretched(intervals, 0, 1),
  };
}

function random(process: Diffusion, horizon: number): Factor {
  const { initial: start, squareRootLike: like, logarithmic, isSquareRoot } = process;
  const typical = meanIntegral(like, horizon) / horizon;
  const randomness = like.volatility / Math.sqrt(Math.min(typical, like.mean));
  const averageOver = (from: number, to: number): number =>
    start === process.mean
      ? start
      : (process.meanPathIntegral(to) - process.meanPathIntegral(from)) / (to - from);
  const range = (depth: number): [number, number] => process.likelyRange(horizon, depth);
  // Nodes are even below this level. A logarithmic factor would stick at zero, so its nodes stay away from it.
  const evenBelow = typical * (logarithmic ? 1e-9 : isSquareRoot ? 1 / 2 : 1 / 4);

  // The shape of its law midway, which in the long run is the Feller ratio.
  const midway = squareRootLaw(like, horizon / 2);
  const shape = (midway.mean / midway.deviation) ** 2;

  return {
    randomness,
    usualShare: isSquareRoot && shape < 1 / 2 ? Math.max(2 * shape, 0.1) : 1,
    equationOn(nodes) {
      const drifts = nodes.map((level) => process.drift(level));
      const diffusions = nodes.map((level) => process.loading(level) * Math.sqrt(level));
      if (!logarithmic || nodes[0] === 0) return { positions: nodes, drifts, diffusions };
      const relative = diffusions.map((diffusion, i) => diffusion / nodes[i]);
      return {
        positions: nodes.map(Math.log),
        drifts: drifts.map((drift, i) => drift / nodes[i] - relative[i] ** 2 / 2),
        diffusions: relative,
      };
    },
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
    uniform(intervals) {
      if (randomness < CERTAIN) return Float64Array.of(start);
      const [, highest] = range(DEPTH / 2);
      return Float64Array.from({ length: intervals + 1 }, (_, k) => (k * highest) / intervals);
    },
  };
}
