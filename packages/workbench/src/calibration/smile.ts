/**
 * Implied volatilities at one maturity, by Lewis's integral along Re s = 1/2. Taking away the
 * transform of a lognormal law removes the integrand's poles, so that the trapezoidal rule converges
 * geometrically. All strikes share its nodes.
 */
import { C } from '@gmxb/numerics';
import { impliedDeviation, timeValue } from './black.ts';
import type { Transform } from './transform.ts';

/** As a share of the forward. A smaller price is lost in the error of the integral. */
export const SMALLEST_PRICE = 1e-10;
const NEGLIGIBLE_TAIL = 1e-12;
/** Halving the step about squares the error, so the last change may be far above the error left. */
const SETTLED = 1e-7;
/** In reciprocals of the deviation. Only a law with a sharp peak reaches it. */
const HIGHEST_FREQUENCY = 400;
const MOST_NODES = 2 ** 14;

/** Jumps can make a transform dip and recover, so the search comes from above. */
function lastFrequency(transform: Transform, deviation: number): number {
  const fallen = (u: number): boolean => C.abs(transform(u)) < NEGLIGIBLE_TAIL * u;
  let frequency = HIGHEST_FREQUENCY / deviation;
  while (frequency > 10 / deviation && fallen(frequency / 1.25)) frequency /= 1.25;
  return frequency;
}

/** How far each option's value lies above that of the lognormal law. */
function corrections(
  transform: Transform,
  deviation: number,
  strikes: readonly number[],
): number[] {
  const logStrikes = strikes.map(Math.log);
  const end = lastFrequency(transform, deviation);

  /** The midpoint rule's nodes if `first` is half of `step`. */
  function sums(first: number, step: number): number[] {
    const count = Math.ceil((end - first) / step);
    const [re, im] = [new Float64Array(count), new Float64Array(count)];
    for (let n = 0; n < count; n++) {
      const u = first + n * step;
      const [value, square] = [transform(u), u * u + 0.25];
      const weight = (u === 0 ? step / 2 : step) / (Math.PI * square);
      re[n] = weight * (Math.exp((-square * deviation ** 2) / 2) - value.re);
      im[n] = -weight * value.im;
    }
    return logStrikes.map((k) => Math.exp(k / 2) * fourierSum(re, im, -k * first, -k * step));
  }

  const period = 2 * Math.max(...logStrikes.map(Math.abs)) + 8 * deviation;
  let step = Math.max((2 * Math.PI) / period, end / MOST_NODES);
  let values = sums(0, step);
  for (let change = Infinity; change > SETTLED && end / step < MOST_NODES; step /= 2) {
    const [coarse, between] = [values, sums(step / 2, step)];
    values = coarse.map((value, k) => (value + between[k]) / 2);
    change = Math.max(...values.map((value, k) => Math.abs(value - coarse[k])));
  }
  return values;
}

/** The real part of Σ (re[n] + i im[n]) exp(i (phase + n turn)), by Horner's rule. */
function fourierSum(re: Float64Array, im: Float64Array, phase: number, turn: number): number {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  let x = 0;
  let y = 0;
  for (let n = re.length - 1; n >= 0; n--) {
    const next = x * cos - y * sin + re[n];
    y = x * sin + y * cos + im[n];
    x = next;
  }
  return x * Math.cos(phase) - y * Math.sin(phase);
}

/** `strikes` are shares of the forward. The result is NaN where the transform is not that of a law. */
export function smile(
  transform: Transform,
  maturity: number,
  strikes: readonly number[],
): number[] {
  const deviation = Math.sqrt(-8 * Math.log(transform(0).re));
  if (!(deviation > 0 && deviation < Infinity)) return strikes.map(() => NaN);
  return corrections(transform, deviation, strikes).map((correction, k) => {
    const value = timeValue(strikes[k], deviation) + correction;
    if (!Number.isFinite(value)) return NaN;
    const implied = impliedDeviation(strikes[k], Math.max(value, SMALLEST_PRICE), deviation);
    return (value > SMALLEST_PRICE ? implied : Math.min(implied, deviation)) / Math.sqrt(maturity);
  });
}
