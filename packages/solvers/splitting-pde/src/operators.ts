/**
 * Gudkov, Ignatieva and Ziveyi (2017), (2.14), in differences: the terms in one direction. The appendix
 * leaves out the term −rU; here it goes with the account.
 */
import {
  addDerivative,
  blocksOf,
  factorShifted,
  storeLine,
  type Banded,
  type Range,
} from '@gmxb/numerics';
import { pauseIfDue } from '@gmxb/pricer';
import type { Factor } from './factors.ts';
import { lineCount, slopeOn, zeros, type Mesh } from './mesh.ts';

/** Each `solve` is of (I − scale × these terms) x = field, in place. `scale` is fixed when the direction is made. */
export interface AccountDirection {
  /** Writes the terms on these lines to `out`. */
  apply(field: Float64Array, out: Float64Array, lines: Range): void;
  solve(field: Float64Array, lines: Range): void;
}

export interface FactorDirection {
  /** Adds the terms on these lines to `out`. */
  add(field: Float64Array, out: Float64Array, lines: Range): void;
  /** This cuts across the lines, so it is a task for the whole team. */
  solve(field: Float64Array): void;
}

const LINES_BETWEEN_PAUSES = 16;

/** The account's terms, given the variance and rate of each line, and any regime's shift of the rate. An empty account has no neighbours. Each result replaces the last. */
export function accountDirections(
  mesh: Mesh,
  fee: number,
  rateShifts: readonly number[] = [],
  signal?: AbortSignal,
): (
  variances: ArrayLike<number>,
  rates: ArrayLike<number>,
  withdrawal: number,
  scale: number,
) => Promise<AccountDirection> {
  const { accounts, upwind, team } = mesh;
  const { multiplyLines, solveLines } = team.space;
  const [length, size] = [accounts.length, accounts.length * lineCount(mesh)];
  const top = accounts.length - 1;
  const [curvature, outflow] = [zeros(accounts), zeros(accounts)];
  const growth = slopeOn(accounts, accounts);
  for (let i = 1; i <= top; i++) {
    if (i < top) addDerivative(curvature, accounts, i, i - 1, i + 1, 2, accounts[i] ** 2 / 2);
    // Withdrawals drive the account down even where it hardly diffuses, so their difference leans upwind.
    addDerivative(
      outflow,
      accounts,
      i,
      Math.max(i - (i < top ? 2 : 1), 0),
      upwind ? i : Math.min(i + 1, top),
      1,
      1,
    );
  }
  const central = slopeOn(
    accounts,
    accounts.map(() => 1),
  );

  const [matrix, lu] = [zeros(accounts), zeros(accounts)];
  const [matrices, factors] = [0, 1].map(() => team.take(4 * size));

  function line(variance: number, rate: number, withdrawal: number): Banded {
    for (let k = 0, i = 0; i <= top; i++) {
      const drift = (rate - fee) * accounts[i] - withdrawal;
      for (let d = 0; d < 5; d++, k++) {
        const transport = upwind
          ? drift * (drift < 0 ? outflow[k] : central[k])
          : (rate - fee) * growth[k] - withdrawal * outflow[k];
        matrix[k] = variance * curvature[k] + transport - (d === 2 ? rate : 0);
      }
    }
    return matrix;
  }

  const at = (field: Float64Array, lines: Range): number =>
    field.byteOffset + 8 * length * lines[0];
  const direction: AccountDirection = {
    apply: (field, out, lines) =>
      multiplyLines(
        at(matrices, lines),
        size,
        at(field, lines),
        at(out, lines),
        length * (lines[1] - lines[0]),
      ),
    solve: (field, lines) =>
      solveLines(at(factors, lines), size, at(field, lines), length, lines[1] - lines[0]),
  };

  return async (variances, rates, withdrawal, scale) => {
    for (const [from, to] of team.share(lineCount(mesh))) {
      for (let n = from; n < to; n++) {
        if (n % LINES_BETWEEN_PAUSES === 0) await pauseIfDue(signal);
        const rate =
          rates[Math.floor(n / variances.length)] + (rateShifts[n % variances.length] ?? 0);
        storeLine(line(variances[n % variances.length], rate, withdrawal), n, false, matrices);
        storeLine(factorShifted(matrix, scale, lu), n, true, factors);
      }
    }
    return direction;
  };
}

/** The terms of the variance or the rate, whose neighbours are `stride` apart in a field. Each result replaces the last. */
export function factorDirections(
  factor: Factor,
  levels: Float64Array,
  stride: number,
  { accounts, upwind, asPrinted, team }: Mesh,
): (scale: number) => FactorDirection {
  const { positions: nodes, drifts, diffusions } = factor.equationOn(levels);
  const top = nodes.length - 1;
  const [terms, lu] = [0, 1].map(() => blocksOf(team.space, nodes.length, stride));
  const { matrix } = terms;
  for (let i = 0; i <= top; i++) {
    const drift = drifts[i];
    if (i === 0) addDerivative(matrix, nodes, i, 0, upwind ? 1 : 2, 1, Math.max(drift, 0));
    else if (i === top) addDerivative(matrix, nodes, i, i - 2, i, 1, Math.min(drift, 0));
    else {
      // Where drift outweighs diffusion, central differences leave ripples. A fourth node upwind damps them.
      const backward = drift < 0 && i > 1;
      const last = upwind ? (backward ? i : i + 1) : Math.min(drift > 0 ? i + 2 : i + 1, top);
      // Below the mean, A.5 divides the central difference by one step, where (A18) and (A22) have two.
      const weight = asPrinted && drift > 0 ? 2 * drift : drift;
      addDerivative(matrix, nodes, i, backward ? i - 2 : i - 1, last, 1, weight);
      addDerivative(matrix, nodes, i, i - 1, i + 1, 2, diffusions[i] ** 2 / 2);
    }
  }
  const { length } = accounts;
  const direction: FactorDirection = {
    add: (field, out, lines) => terms.add(field, length * lines[0], length * lines[1], out),
    solve(field) {
      for (const columns of team.share(field.length / nodes.length)) lu.solve(field, columns);
    },
  };
  return (scale) => {
    factorShifted(matrix, scale, lu.matrix);
    return direction;
  };
}
