/**
 * A Gaussian rate as the Fourier methods see it. Given the rate at both ends of a period, its integral
 * and the fund's diffusion are jointly normal. The rate has even nodes, and the trapezoidal rule.
 */
import {
  characteristicExponent,
  decayIntegral,
  deviationAfter,
  gaussianRange,
  integralsOfDuration,
  type FundProcess,
  type Gaussian,
  type RandomRate,
} from '@gmxb/model';
import { C, once, type Complex } from '@gmxb/numerics';
import { NEGLIGIBLE, transitionsBetween, type ChainFamily, type Transition } from './transition.ts';

/** `starts` and `ends` are the rate's distances from its mean. */
function gaussianTransition(
  rate: GaussianRate,
  fund: FundProcess,
  duration: number,
  starts: Float64Array,
  ends: Float64Array,
): Transition {
  const { reversion, volatility, fundCorrelation } = rate;
  const span = decayIntegral(reversion, duration);
  const { first, second } = integralsOfDuration(reversion, duration);
  const ofEnd = deviationAfter(rate, duration) ** 2;
  const covariance = fundCorrelation * volatility * Math.sqrt(fund.variance);
  // The slopes of the integral I and of the fund's noise Y on the rate at the end, and what that leaves of them.
  const [slopeI, slopeY] = [(volatility * span) ** 2 / 2 / ofEnd, (covariance * span) / ofEnd];
  const varianceI = volatility ** 2 * second - slopeI ** 2 * ofEnd;
  const covarianceIY = covariance * first - slopeI * slopeY * ofEnd;
  const explainedY = slopeY ** 2 * ofEnd;
  const narrowest = fund.variance * duration - explainedY + varianceI + 2 * covarianceIY;
  const exponent = characteristicExponent(fund.variance, fund.jumps);
  /** ln E[exp((s − 1) I + s X)], but for the part that depends on the nodes. */
  function common(s: Complex): Complex {
    const less = C.affine(-1, 1, s);
    const ofI = C.mul(less, C.add(C.scale(less, varianceI / 2), C.scale(s, covarianceIY)));
    return C.add(C.add(C.scale(exponent(s), duration), ofI), C.scale(C.mul(s, s), -explainedY / 2));
  }

  // A pair's transform is exp(size + s × mean + common). Each row is scaled to price a bond exactly, and shifted to keep the fund a martingale.
  const [from, to] = [starts.length, ends.length];
  const [sizes, means, probabilities, growth] = [0, 1, 2, 3].map(() => new Float64Array(from * to));
  const [atZero, atOne] = [0, 1].map((s) => common(C.complex(s)).re);
  starts.forEach((start, i) => {
    const surprises = ends.map((end) => end - start * Math.exp(-reversion * duration));
    const logs = surprises.map((surprise) => -(surprise ** 2) / (2 * ofEnd) - slopeI * surprise);
    const moves = surprises.map((surprise) => (slopeI + slopeY) * surprise);
    const logSum = (terms: Float64Array): number =>
      Math.log(terms.reduce((sum, term) => sum + Math.exp(term), 0));
    const scale = (volatility ** 2 * second) / 2 - span * start - atZero - logSum(logs);
    const shift = -scale - atOne - logSum(logs.map((log, j) => log + moves[j]));
    for (let j = 0, pair = i * to; j < to; j++, pair++) {
      [sizes[pair], means[pair]] = [logs[j] + scale, moves[j] + shift];
      probabilities[pair] = Math.exp(sizes[pair] + atZero);
      growth[pair] = Math.exp(sizes[pair] + means[pair] + atOne);
    }
  });

  return {
    key: JSON.stringify([reversion, volatility, fundCorrelation, fund, duration, starts, ends]),
    ...{ from, to, probabilities, growth },
    series({ tilt, step, most }, put) {
      const commonAt = once((q: number) => common(C.complex(tilt, q * step)));
      return (i) => {
        for (let pair = i * to; pair < (i + 1) * to; pair++) {
          const size = sizes[pair] + tilt * means[pair];
          const highest = Math.sqrt((2 * Math.max(size - Math.log(NEGLIGIBLE), 0)) / narrowest);
          const terms = new Float64Array(2 * Math.min(Math.ceil(highest / step), most));
          for (let q = 0; 2 * q < terms.length; q++) {
            const { re, im } = commonAt(q);
            const [length, angle] = [Math.exp(size + re), im + q * step * means[pair]];
            terms[2 * q] = length * Math.cos(angle);
            terms[2 * q + 1] = length * Math.sin(angle);
          }
          put(pair, terms);
        }
      };
    },
  };
}

type GaussianRate = RandomRate & Gaussian;

/** On refinement 0: the range, and the spacing in standard deviations of one period's move. Each step widens the one and narrows the other. */
const NODES = { deviations: 4.2, spacing: 1.15, growth: 1.3 };

export function gaussianChains(
  rate: GaussianRate,
  fund: FundProcess,
  durations: readonly number[],
): ChainFamily {
  const horizon = durations.reduce((a, b) => a + b);
  const covariance = rate.fundCorrelation * Math.sqrt(fund.variance);
  const sharpening = Math.sqrt(1 - rate.fundCorrelation ** 2);
  function plan(shortest: number, time: number, refinement: number) {
    const step =
      (NODES.spacing * sharpening * deviationAfter(rate, shortest)) / NODES.growth ** refinement;
    const range = gaussianRange(rate, time, NODES.deviations + refinement / 2, covariance);
    const [below, above] = range.map((width) => Math.ceil(width / step));
    return { first: -below, count: below + above + 1, step };
  }
  // A short first period ends on close nodes of its own.
  const shortFirst = durations.length > 1 && durations[0] < durations[1] / 2;
  const plansFor = (refinement: number) => {
    const later = plan(Math.min(...durations.slice(Number(shortFirst))), horizon, refinement);
    return [shortFirst ? plan(durations[0], durations[0], refinement) : later, later];
  };
  const build = once((refinement: number) => {
    const [early, later] = plansFor(refinement).map(
      once(({ first, count, step }) =>
        Float64Array.from({ length: count }, (_, k) => (first + k) * step),
      ),
    );
    const nodes = [Float64Array.of(0), early, ...durations.slice(1).map(() => later)];
    return {
      transitions: transitionsBetween(nodes, durations, (duration, n) =>
        gaussianTransition(rate, fund, duration, nodes[n], nodes[n + 1]),
      ),
      variances: nodes.map(() => Float64Array.of(fund.variance)),
      rates: nodes.map((each) => each.map((distance) => rate.mean + distance)),
    };
  });
  return {
    random: true,
    narrowing: Math.max(sharpening, 0.1),
    drift: Math.max(...gaussianRange(rate, horizon, NODES.deviations, covariance)),
    size({ refinement }) {
      const nodes = Math.max(...plansFor(refinement).map(({ count }) => count));
      return { nodes, pairs: nodes ** 2 * new Set(durations.slice(1)).size || nodes };
    },
    build: ({ refinement }) => build(refinement),
  };
}
