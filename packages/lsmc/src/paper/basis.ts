/**
 * Huang and Kwok's basis: Laguerre polynomials damped by exp(−x/5).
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
export function basisFor(sample: readonly number[], size: number): Basis {
  const recurrence: number[][] = [];
  let current = sample.map((x) => Math.exp(-DAMPING * x));
  let previous = sample.map(() => 0);
  const norm = current.reduce((sum, p) => sum + p * p, 0);
  for (let link = 0; recurrence.length < size - 1;) {
    const shift = sample.reduce((sum, x, i) => sum + x * current[i] ** 2, 0) / norm;
    const next = sample.map((x, i) => (x - shift) * current[i] - link * previous[i]);
    const length = Math.sqrt(next.reduce((sum, p) => sum + p * p, 0) / norm);
    if (!(length > 1e-7 * shift)) break;
    recurrence.push([shift, 1 / length, link / length]);
    [previous, current, link] = [current, next.map((p) => p / length), length];
  }
  const [shifts, gains, backs] = [0, 1, 2].map((part) =>
    Float64Array.from(recurrence, (terms) => terms[part]),
  );
  return { shifts, gains, backs, highest: Math.max(...sample) };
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
