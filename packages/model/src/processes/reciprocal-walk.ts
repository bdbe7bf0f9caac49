/**
 * The 3/2 variance over a period, after Baldeaux (2012). 1/v is a square-root process, and is drawn
 * exactly. Given both ends of a step, ∫ v dt has the Laplace transform I_√(ν² + 8a/ξ²)(z) / I_ν(z),
 * where z depends on those ends. He inverts that; here its first three cumulants are summed over the
 * steps, and matched by a quadratic in one normal. ∫ √v dW follows from ln v.
 */
import { C, logEntireBesselI, once } from '@gmxb/numerics';
import { decayIntegral, type FactorWalk, type Reverting } from './diffusion.ts';

/** A logarithm would take a third of a step's time. So the cells of z² are those of its leading bits, sixteen to a doubling. */
const CELL = 2 ** 19;
const single = new Float32Array(1);
const bits = new Int32Array(single.buffer);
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

/** Three cumulants of ξ²/8 times the integral. */
function cumulantsAt(order: number, z: number): number[] {
  const h = SPACING * order ** 2;
  const [a, b, c, d, e] = [-2, -1, 0, 1, 2].map((k) =>
    logBessel(order ** 2 + k * h, z, Math.hypot(order, z) > FAR),
  );
  return [
    (8 * (b - d) - (a - e)) / (12 * h),
    (16 * (b + d) - (a + e) - 30 * c) / (12 * h * h),
    (a - e - 2 * (b - d)) / (2 * h * h * h),
  ];
}

/** For each cumulant, the three coefficients of a parabola across the cell. */
function parabolasOn(cell: number, order: number): number[] {
  const squares = new Float32Array(Int32Array.from([0, 0.5, 1], (t) => (cell + t) * CELL).buffer);
  const [low, middle, high] = Array.from(squares, (each) => cumulantsAt(order, Math.sqrt(each)));
  return low.flatMap((a, k) => [
    a,
    4 * middle[k] - 3 * a - high[k],
    2 * (a + high[k]) - 4 * middle[k],
  ]);
}

/** Each cell is filled when a path first meets it. */
const tableFor = once<number, Float64Array>(() => new Float64Array(9 * (2 ** 31 / CELL)).fill(NaN));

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
  const table = tableFor(order);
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
      single[0] = Math.min(Math.max(centre * square, 1e-10), 1e26);
      const at = 9 * ((bits[0] / CELL) | 0);
      const t = (bits[0] & (CELL - 1)) / CELL;
      if (Number.isNaN(table[at])) table.set(parabolasOn(at / 9, order), at);
      first += table[at] + t * (table[at + 1] + t * table[at + 2]);
      second += table[at + 3] + t * (table[at + 4] + t * table[at + 5]);
      third += table[at + 6] + t * (table[at + 7] + t * table[at + 8]);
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
