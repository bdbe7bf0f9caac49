/**
 * Gudkov, Ignatieva and Ziveyi (2017), (2.14), in differences. A field holds a value for each account
 * (fastest), variance and rate (slowest). The appendix leaves out the term −rU; here it goes with the account.
 */
import {
  addBlocks,
  addDerivative,
  factorShifted,
  solveBlocks,
  storeLine,
  type Banded,
  type Workspace,
} from '@gmxb/numerics';
import type { Factor } from './factors.ts';

/** The terms of the equation in one direction. */
export interface Direction {
  /** The account's terms overwrite `out`; a factor's add to it. */
  apply(field: Float64Array, out: Float64Array): void;
  /** Solves (I − scale × this) x = field in place. `scale` is fixed when the direction is made. */
  solve(field: Float64Array): void;
}

export interface Mesh {
  readonly accounts: Float64Array;
  readonly variances: Float64Array;
  readonly rates: Float64Array;
  /** The paper's differences: second-order upwinding wherever a drift is negative, and its boundaries. */
  readonly upwind: boolean;
  /** Holds every field, and the account's matrices. */
  readonly space: Workspace;
}

const zeros = (nodes: Float64Array): Banded => new Float64Array(5 * nodes.length);

/** The first derivative: central, and from the last two nodes at the top, where the value is linear. */
function slopeOn(nodes: Float64Array, scales: Float64Array): Banded {
  const matrix = zeros(nodes);
  for (let i = 1; i < nodes.length; i++)
    addDerivative(matrix, nodes, i, i - 1, Math.min(i + 1, nodes.length - 1), 1, scales[i]);
  return matrix;
}

/** The account's terms, given the variance and rate of each line. An empty account has no neighbours. Each result replaces the last. */
export function accountDirections(
  { accounts, upwind, space }: Mesh,
  lines: number,
  fee: number,
): (
  variances: ArrayLike<number>,
  rates: ArrayLike<number>,
  withdrawal: number,
  scale: number,
) => Direction {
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
  const [matrices, factors] = [0, 1].map(() => space.take(4 * lines * accounts.length));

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

  return (variances, rates, withdrawal, scale) => {
    for (let n = 0; n < lines; n++) {
      storeLine(
        line(variances[n % variances.length], rates[Math.floor(n / variances.length)], withdrawal),
        n,
        false,
        matrices,
      );
      storeLine(factorShifted(matrix, scale, lu), n, true, factors);
    }
    return {
      apply: (field, out) =>
        space.multiplyLines(matrices.byteOffset, field.byteOffset, out.byteOffset, field.length),
      solve: (field) =>
        space.solveLines(factors.byteOffset, field.byteOffset, accounts.length, lines),
    };
  };
}

/** The terms of the variance or the rate, whose neighbours are `width` apart in a field. */
export function factorDirection(
  factor: Factor,
  levels: Float64Array,
  width: number,
  { upwind, space }: Mesh,
  scale: number,
): Direction {
  const { positions: nodes, drifts, diffusions } = factor.equationOn(levels);
  const top = nodes.length - 1;
  const matrix = zeros(nodes);
  for (let i = 0; i <= top; i++) {
    const drift = drifts[i];
    if (i === 0) addDerivative(matrix, nodes, i, 0, upwind ? 1 : 2, 1, Math.max(drift, 0));
    else if (i === top) addDerivative(matrix, nodes, i, i - 2, i, 1, Math.min(drift, 0));
    else {
      // Where drift outweighs diffusion, central differences leave ripples. A fourth node upwind damps them.
      const backward = drift < 0 && i > 1;
      const last = upwind ? (backward ? i : i + 1) : Math.min(drift > 0 ? i + 2 : i + 1, top);
      addDerivative(matrix, nodes, i, backward ? i - 2 : i - 1, last, 1, drift);
      addDerivative(matrix, nodes, i, i - 1, i + 1, 2, diffusions[i] ** 2 / 2);
    }
  }
  const lu = factorShifted(matrix, scale);
  const block = width * nodes.length;
  return {
    apply(field, out) {
      for (let start = 0; start < field.length; start += block)
        addBlocks(space, matrix, field, start, width, out);
    },
    solve(field) {
      for (let start = 0; start < field.length; start += block)
        solveBlocks(space, lu, field, start, width);
    },
  };
}

export interface Correlations {
  readonly fundVariance: number;
  readonly fundRate: number;
  readonly varianceRate: number;
}

/** Adds the mixed terms, each times its share, to `out`. `volatilities` has the fund's for each variance node. */
export type Mixed = (
  field: Float64Array,
  shares: readonly [number, number, number],
  volatilities: ArrayLike<number>,
  out: Float64Array,
) => void;

/** The mixed terms vanish on every edge of the grid. */
export function mixedTerms(
  { accounts, variances, rates, space }: Mesh,
  variance: Factor,
  rate: Factor,
  correlations: Correlations,
): Mixed {
  const [line, plane] = [accounts.length, accounts.length * variances.length];
  const [byAccount, byVariance, byRate] = [
    { positions: accounts, diffusions: accounts },
    variance.equationOn(variances),
    rate.equationOn(rates),
  ].map(({ positions, diffusions }) =>
    slopeOn(positions, diffusions).fill(0, 5 * (positions.length - 1)),
  );
  const [accountSlope, varianceSlope] = [0, 1].map(() => space.take(plane * rates.length));
  const byAccounts = space.take(4 * plane);
  variances.forEach((_, j) => storeLine(byAccount, j, false, byAccounts));

  function addSlope(
    out: Float64Array,
    at: number,
    scale: number,
    matrix: Banded,
    row: number,
    values: Float64Array,
    stride: number,
  ): void {
    const own = values.byteOffset + 8 * at;
    const k = 5 * row;
    space.combine(
      out.byteOffset + 8 * at,
      1,
      scale * matrix[k + 1],
      own - 8 * stride,
      scale * matrix[k + 2],
      own,
      scale * matrix[k + 3],
      own + 8 * stride,
      line,
    );
  }

  return (field, shares, volatilities, out) => {
    const fundVariance = variances.length > 1 ? shares[0] * correlations.fundVariance : 0;
    const fundRate = rates.length > 1 ? shares[1] * correlations.fundRate : 0;
    const varianceRate =
      variances.length > 1 && rates.length > 1 ? shares[2] * correlations.varianceRate : 0;
    if (varianceRate !== 0) varianceSlope.fill(0);
    for (let start = 0; start < field.length; start += plane) {
      if (fundVariance !== 0 || fundRate !== 0)
        space.multiplyLines(
          byAccounts.byteOffset,
          field.byteOffset + 8 * start,
          accountSlope.byteOffset + 8 * start,
          plane,
        );
      if (varianceRate !== 0) addBlocks(space, byVariance, field, start, line, varianceSlope);
    }
    for (let k = 0, at = 0; k < rates.length; k++) {
      const insideRates = k > 0 && k < rates.length - 1;
      for (let j = 0; j < variances.length; j++, at += line) {
        if (fundVariance !== 0 && j > 0 && j < variances.length - 1)
          addSlope(out, at, fundVariance * volatilities[j], byVariance, j, accountSlope, line);
        if (fundRate !== 0 && insideRates)
          addSlope(out, at, fundRate * volatilities[j], byRate, k, accountSlope, plane);
        if (varianceRate !== 0 && insideRates)
          addSlope(out, at, varianceRate, byRate, k, varianceSlope, plane);
      }
    }
  };
}
