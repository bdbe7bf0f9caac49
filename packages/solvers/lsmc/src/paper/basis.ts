/**
 * Huang and Kwok's basis Ψ of (3.9): Laguerre polynomials damped by exp(−x/5).
 *
 * Any polynomials of the same degrees span the same space, and so give the same fit. Laguerre's own
 * are all but dependent on the narrow range of the data, so these are made orthogonal on it.
 */
export interface Basis {
  /** The three-term recurrence: p(k+1) = (x − shifts[k]) p(k) × gains[k] − p(k−1) × backs[k]. */
  readonly shifts: Float64Array;
  readonly gains: Float64Array;
  readonly backs: Float64Array;
  /** The largest value in the data. */
  readonly highest: number;
}

const DAMPING = 1 / 5;

/** Stieltjes's procedure, on a sample of the data. A sample with few distinct values gives fewer functions. */
export function basisFor(sample: Float64Array, size: number): Basis {
  const recurrence: number[][] = [];
  let current = sample.map((x) => Math.exp(-DAMPING * x));
  let previous = new Float64Array(sample.length);
  const norm = sumOfSquares(current);
  for (let link = 0; recurrence.length < size - 1;) {
    const shift = sumOfSquares(current, sample) / norm;
    const next = previous;
    for (let i = 0; i < next.length; i++)
      next[i] = (sample[i] - shift) * current[i] - link * previous[i];
    const length = Math.sqrt(sumOfSquares(next) / norm);
    if (!(length > 1e-7 * shift)) break;
    recurrence.push([shift, 1 / length, link / length]);
    for (let i = 0; i < next.length; i++) next[i] /= length;
    [previous, current, link] = [current, next, length];
  }
  const [shifts, gains, backs] = [0, 1, 2].map((part) =>
    Float64Array.from(recurrence, (terms) => terms[part]),
  );
  return { shifts, gains, backs, highest: Math.max(...sample) };
}

function sumOfSquares(values: Float64Array, weights?: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++)
    sum += (weights ? weights[i] : 1) * (values[i] * values[i]);
  return sum;
}

export const sizeOf = (basis: Basis): number => basis.shifts.length + 1;

export function evaluateBasis({ shifts, gains, backs }: Basis, x: number, out: Float64Array): void {
  let previous = 0;
  let current = (out[0] = Math.exp(-DAMPING * x));
  for (let k = 0; k < shifts.length; k++) {
    const next = (x - shifts[k]) * gains[k] * current - backs[k] * previous;
    previous = current;
    out[k + 1] = current = next;
  }
}
