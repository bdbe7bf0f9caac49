/**
 * The 3/2 variance over a period, after Baldeaux (2012). 1/v is a square-root process, and is drawn
 * exactly. Given both ends of a step, ∫ v dt has the Laplace transform I_√(ν² + 8a/ξ²)(z) / I_ν(z),
 * where z depends on those ends. He inverts that; here its first three cumulants are summed over the
 * steps, and matched by a quadratic in one normal. ∫ √v dW follows from ln v.
 */
import { C, logEntireBesselI, once, uniformCubic } from '@gmxb/numerics';
import { decayIntegral, type FactorWalk, type Reverting } from './diffusion.ts';

/** The nodes of the cumulants, in ln z. */
const TABLE = { low: -12, step: 0.1, nodes: 420 };
/** The share of ν² by which the transform is differenced. */
const SPACING = 0.04;
/** From this √(ν² + z²) on, rounding would hide the differences, and three terms of Debye's expansion are enough. */
const FAR = 100;

/** ln I_ν(z) for ν² = `square`, less a function of z alone. */
function logBessel(square: number, z: number, far: boolean): number {
  const [order, r] = [Math.sqrt(square), Math.sqrt(square + z * z)];
  if (!far) return logEntireBesselI(order)(C.complex(z)).re + order * Math.log(z / 2);
  const leading = square / (r + z) - order * Math.asinh(order / z);
  return leading - Math.log1p(square / z ** 2) / 4 + (3 - (5 * square) / r ** 2) / (24 * r);
}

/** Three cumulants at each node, of ξ²/8 times the integral. */
const cumulantsFor = once((order: number): Float64Array => {
  const [table, h] = [new Float64Array(3 * TABLE.nodes), SPACING * order ** 2];
  for (let node = 0; node < TABLE.nodes; node++) {
    const z = Math.exp(TABLE.low + node * TABLE.step);
    const [a, b, c, d, e] = [-2, -1, 0, 1, 2].map((k) =>
      logBessel(order ** 2 + k * h, z, Math.hypot(order, z) > FAR),
    );
    table[3 * node] = (8 * (b - d) - (a - e)) / (12 * h);
    table[3 * node + 1] = (16 * (b + d) - (a + e) - 30 * c) / (12 * h * h);
    table[3 * node + 2] = (a - e - 2 * (b - d)) / (2 * h * h * h);
  }
  return table;
});

/** A quadratic in the normal z, with mean zero and these cumulants, or as skew as one can be. */
function skewed(variance: number, third: number, z: number): number {
  if (!(variance > 0)) return 0;
  const deviation = Math.sqrt(variance);
  const skew = Math.min(Math.max(third / (Math.sqrt(8) * variance * deviation), 0), 1);
  const curved = 2 * Math.sin(Math.asin(skew) / 3);
  return (
    deviation *
    (Math.SQRT1_2 * curved * (z * z - 1) + Math.sqrt(Math.max(1 - curved * curved, 0)) * z)
  );
}

/** A `coarse` walk leaves out the third cumulant, whose effect is larger than that of all after it. */
export function reciprocalWalk(
  { reversion, mean, volatility: xi }: Reverting,
  duration: number,
  steps: number,
  coarse: boolean,
): FactorWalk {
  const pull = reversion * mean;
  const scale = (xi * xi * decayIntegral(pull, duration / steps)) / 4;
  const kept = Math.exp((-pull * duration) / steps) / scale;
  const order = (2 * reversion) / (xi * xi) + 1;
  const [table, weights] = [cumulantsFor(order), new Float64Array(4)];
  return (factor, stream) => {
    const start = Math.max(factor.level, 1e-12);
    let reciprocal = 1 / start;
    let first = 0;
    let second = 0;
    let third = 0;
    for (let n = 0; n < steps; n++) {
      const centre = kept * reciprocal;
      const shifted = Math.sqrt(centre) + stream.normal();
      const square = shifted * shifted + 2 * stream.gamma(order + 1 / 2);
      reciprocal = scale * square;
      const cells = (Math.log(centre * square) / 2 - TABLE.low) / TABLE.step;
      const position = Math.min(Math.max(cells, 1), TABLE.nodes - 3);
      const node = Math.floor(position) - 1;
      uniformCubic(position - node, weights, 0);
      for (let k = 0, at = 3 * node; k < 4; k++) {
        first += weights[k] * table[at++];
        second += weights[k] * table[at++];
        third += weights[k] * table[at++];
      }
    }
    factor.level = 1 / reciprocal;
    factor.integral =
      (8 / (xi * xi)) * (first + skewed(second, coarse ? 0 : third, stream.normal()));
    factor.noise =
      (Math.log(factor.level / start) -
        pull * duration +
        (reversion + (xi * xi) / 2) * factor.integral) /
      xi;
  };
}
