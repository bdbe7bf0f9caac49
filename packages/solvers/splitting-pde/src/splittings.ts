/** One time step, as a sequence of one-dimensional implicit sweeps. */
import type { Range } from '@gmxb/numerics';
import { newField, pairedLines, type Field, type Mesh } from './mesh.ts';
import type { Correlations, Directions } from './operators.ts';
import { termsOn } from './terms.ts';

/** Adds the cash paid during a step. */
export type AddCash = (out: Field, lines: Range) => void;

interface Splitting {
  /** The directions solve with this share of the step. */
  readonly implicitness: number;
  /** What it takes explicitly. */
  readonly terms: readonly ReturnType<typeof termsOn>[];
  /** Taken in turn, these advance the field by one step. On the largest grids a whole step is too long to go without a pause. */
  readonly stages: readonly ((field: Field, duration: number, addCash?: AddCash) => void)[];
}

/** The paper's (A31) to (A33): each sweep takes half of its two mixed terms explicitly. First order. */
export function componentwise(mesh: Mesh, directions: Directions): Splitting {
  const { account, factors, correlations } = directions;
  const [mix, change] = [mixerOn(mesh), newField(mesh)];
  const [a, b, c] = correlations.map((correlation) => correlation / 2);
  const halves: Correlations[] = [
    [a, b, 0],
    [a, 0, c],
    [0, b, c],
  ];
  const terms = halves.map((half) => termsOn(mesh, factors, half));
  return {
    implicitness: 1,
    terms,
    stages: terms.map((mixed, d) => (field, duration, addCash) => {
      if (d === 0 && addCash) for (const lines of pairedLines(mesh)) addCash(field, lines);
      for (const lines of pairedLines(mesh)) mixed.apply(field, duration, change, lines);
      for (const lines of pairedLines(mesh)) {
        mix(lines, field, change);
        if (d === 0) account.solve(field, lines);
      }
      if (d > 0) factors[d - 1].solve(field);
    }),
  };
}

/**
 * Hundsdorfer and Verwer's second-order scheme, on increments. θ = 1 − √2/2 wipes out the kink that
 * each withdrawal date leaves. Three directions may need more to be stable (in 't Hout and Mishra 2013).
 * Where the account's drift outweighs its diffusion, a second direction makes so small a θ unstable,
 * and it is 1/2 + √3/6.
 */
export function hundsdorferVerwer(
  mesh: Mesh,
  directions: Directions,
  drifting: boolean,
): Splitting {
  const { account, factors, correlations } = directions;
  const mix = mixerOn(mesh);
  const [first, change, second] = [0, 1, 2].map(() => newField(mesh));
  const all = termsOn(mesh, factors, correlations, account);

  function predict(field: Field, duration: number, addCash?: AddCash): void {
    for (const lines of pairedLines(mesh)) {
      all.apply(field, duration, first, lines);
      addCash?.(first, lines);
      account.solve(change, lines, first);
    }
    for (const factor of factors) factor.solve(change);
  }

  function correct(field: Field, duration: number): void {
    for (const lines of pairedLines(mesh)) {
      all.apply(change, duration / 2, second, lines);
      mix(lines, second, first, -1, change);
      account.solve(second, lines);
    }
    for (const factor of factors) factor.solve(second);
    for (const lines of pairedLines(mesh)) mix(lines, field, change, 1, second);
  }

  const diffusing = factors.filter(({ diffuses }) => diffuses).length;
  const largest = Math.max(...correlations.map(Math.abs));
  return {
    implicitness: Math.max(
      drifting && diffusing > 0 ? 1 / 2 + Math.sqrt(3) / 6 : 1 - Math.SQRT1_2,
      diffusing > 1 ? (2 * largest + 1) / (4 + 2 * Math.sqrt(3)) : 0,
    ),
    terms: [all],
    stages: [predict, correct],
  };
}

/** Adds x + b × y to `out`, on some lines. */
const mixerOn =
  ({ accounts: { length }, team: { space } }: Mesh) =>
  (lines: Range, out: Field, x: Field, b = 0, y = x): void => {
    const skipped = 8 * length * lines[0];
    const at = x.byteOffset + skipped;
    const count = length * (lines[1] - lines[0]);
    space.combine(out.byteOffset + skipped, 1, 1, at, b, y.byteOffset + skipped, 0, at, count);
  };
