/** One time step, as a sequence of one-dimensional implicit sweeps. */
import type { Range } from '@gmxb/numerics';
import { lineCount, newField, type Mesh } from './mesh.ts';
import type { MixedTerms, Shares } from './mixed-terms.ts';
import type { AccountDirection, FactorDirection } from './operators.ts';

/** The equation over one step of length `duration`. */
export interface Step {
  readonly duration: number;
  readonly account: AccountDirection;
  /** The variance and the rate. One with no randomness is absent. */
  readonly factors: readonly (FactorDirection | undefined)[];
  readonly mixed: MixedTerms;
  /** The fund's, at each variance node. */
  readonly volatilities: readonly number[];
  /** Adds the cash paid during the step. */
  addCash?(out: Float64Array, lines: Range): void;
}

type Stage = (step: Step, field: Float64Array) => void;

interface Splitting {
  /** The directions solve with this share of the step. */
  readonly implicitness: number;
  /** Taken in turn, these advance the field by one step. On the largest grids a whole step is too long to go without a pause. */
  readonly stages: readonly Stage[];
}

/** The paper's (A31) to (A33): each sweep takes half of its two mixed terms explicitly. First order. */
export function componentwise(mesh: Mesh): Splitting {
  const { team } = mesh;
  const [count, mix, mixed] = [lineCount(mesh), mixerOn(mesh), newField(mesh)];
  const halves: Shares[] = [
    [0.5, 0.5, 0],
    [0.5, 0, 0.5],
    [0, 0.5, 0.5],
  ];
  return {
    implicitness: 1,
    stages: halves.map((shares, d) => (step, field) => {
      if (d === 0) for (const lines of team.share(count)) step.addCash?.(field, lines);
      for (const lines of team.share(count)) step.mixed.prepare(field, lines);
      for (const lines of team.share(count)) {
        mix(lines, mixed, 0, 0, field);
        step.mixed.add(shares, step.volatilities, mixed, lines);
        mix(lines, field, 1, step.duration, mixed);
        if (d === 0) step.account.solve(field, lines);
      }
      if (d > 0) step.factors[d - 1]?.solve(field);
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
  directions: number,
  largestCorrelation: number,
  drifting: boolean,
): Splitting {
  const { team } = mesh;
  const [count, mix] = [lineCount(mesh), mixerOn(mesh)];
  const [first, change, second] = [0, 1, 2].map(() => newField(mesh));
  const whole: Shares = [1, 1, 1];

  /** All but the mixed terms, which can be added once the team has been through every line. */
  function evaluate(step: Step, field: Float64Array, out: Float64Array): void {
    for (const lines of team.share(count)) {
      step.account.apply(field, out, lines);
      for (const factor of step.factors) factor?.add(field, out, lines);
      step.mixed.prepare(field, lines);
    }
  }

  function predict(step: Step, field: Float64Array): void {
    const { duration, account, factors, mixed, volatilities } = step;
    evaluate(step, field, first);
    for (const lines of team.share(count)) {
      mixed.add(whole, volatilities, first, lines);
      mix(lines, first, duration, 0, first);
      step.addCash?.(first, lines);
      mix(lines, change, 0, 1, first);
      account.solve(change, lines);
    }
    for (const factor of factors) factor?.solve(change);
  }

  function correct(step: Step, field: Float64Array): void {
    const { duration, account, factors, mixed, volatilities } = step;
    evaluate(step, change, second);
    for (const lines of team.share(count)) {
      mixed.add(whole, volatilities, second, lines);
      mix(lines, second, duration / 2, 1, first, -1, change);
      account.solve(second, lines);
    }
    for (const factor of factors) factor?.solve(second);
    for (const lines of team.share(count)) mix(lines, field, 1, 1, change, 1, second);
  }

  return {
    implicitness: Math.max(
      drifting && directions > 1 ? 1 / 2 + Math.sqrt(3) / 6 : 1 - Math.SQRT1_2,
      directions > 2 ? (2 * largestCorrelation + 1) / (4 + 2 * Math.sqrt(3)) : 0,
    ),
    stages: [predict, correct],
  };
}

/** out = keep × out + a × x + b × y, on some lines. */
const mixerOn =
  ({ accounts: { length }, team: { space } }: Mesh) =>
  (
    lines: Range,
    out: Float64Array,
    keep: number,
    a: number,
    x: Float64Array,
    b = 0,
    y = x,
  ): void => {
    const skipped = 8 * length * lines[0];
    const at = x.byteOffset + skipped;
    const count = length * (lines[1] - lines[0]);
    space.combine(out.byteOffset + skipped, keep, a, at, b, y.byteOffset + skipped, 0, at, count);
  };
