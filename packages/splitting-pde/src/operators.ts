/**
 * Gudkov, Ignatieva and Ziveyi (2017), (2.14), in differences. A field holds a value for each account
 * (fastest), variance and rate (slowest). The appendix leaves out the term −rU; here it goes with the account.
 */
import {
  addDerivative,
  factorShifted,
  multiplyBlocks,
  multiplyLine,
  solveBlocks,
  solveLine,
  type Banded,
} from '@gmxb/numerics';
import type { Factor } from './factors.ts';

/** The terms of the equation in one direction. */
export interface Direction {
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
}

const zeros = (nodes: Float64Array): Banded => new Float64Array(5 * nodes.length);

/** The first derivative: central, and from the last two nodes at the top, where the value is linear. */
function slopeOn(nodes: Float64Array, scales: Float64Array): Banded {
  const matrix = zeros(nodes);
  for (let i = 1; i < nodes.length; i++)
    addDerivative(matrix, nodes, i, i - 1, Math.min(i + 1, nodes.length - 1), 1, scales[i]);
  return matrix;
}

/** The account's terms, given the variance and rate of each line. An empty account has no neighbours. */
export function accountDirections(
  { accounts, upwind }: Mesh,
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

  function line(variance: number, rate: number, withdrawal: number): Banded {
    const matrix = zeros(accounts);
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
    const lines = Array.from(rates).flatMap((rate) =>
      Array.from(variances, (variance) => line(variance, rate, withdrawal)),
    );
    const factors = lines.map((matrix) => factorShifted(matrix, scale));
    return {
      apply: (field, out) =>
        lines.forEach((matrix, n) => multiplyLine(matrix, field, n * accounts.length, out)),
      solve: (field) => factors.forEach((lu, n) => solveLine(lu, field, n * accounts.length)),
    };
  };
}

/** The terms of the variance or the rate, whose neighbours are `width` apart in a field. */
export function factorDirection(
  factor: Factor,
  levels: Float64Array,
  width: number,
  upwind: boolean,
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
        multiplyBlocks(matrix, field, start, width, out);
    },
    solve(field) {
      for (let start = 0; start < field.length; start += block)
        solveBlocks(lu, field, start, width);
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
  { accounts, variances, rates }: Mesh,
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
  const [accountSlope, varianceSlope] = [0, 1].map(() => new Float64Array(plane * rates.length));

  return (field, shares, volatilities, out) => {
    const fundVariance = variances.length > 1 ? shares[0] * correlations.fundVariance : 0;
    const fundRate = rates.length > 1 ? shares[1] * correlations.fundRate : 0;
    const varianceRate =
      variances.length > 1 && rates.length > 1 ? shares[2] * correlations.varianceRate : 0;
    if (fundVariance !== 0 || fundRate !== 0)
      for (let start = 0; start < field.length; start += line)
        multiplyLine(byAccount, field, start, accountSlope);
    if (varianceRate !== 0)
      for (let start = 0; start < field.length; start += plane)
        multiplyBlocks(byVariance, field, start, line, varianceSlope);
    for (let k = 0, at = 0; k < rates.length; k++) {
      const insideRates = k > 0 && k < rates.length - 1;
      for (let j = 0; j < variances.length; j++, at += line) {
        if (fundVariance !== 0 && j > 0 && j < variances.length - 1)
          addSlope(
            out,
            at,
            line,
            fundVariance * volatilities[j],
            byVariance,
            j,
            accountSlope,
            line,
          );
        if (fundRate !== 0 && insideRates)
          addSlope(out, at, line, fundRate * volatilities[j], byRate, k, accountSlope, plane);
        if (varianceRate !== 0 && insideRates)
          addSlope(out, at, line, varianceRate, byRate, k, varianceSlope, plane);
      }
    }
  };
}

function addSlope(
  out: Float64Array,
  at: number,
  count: number,
  scale: number,
  matrix: Banded,
  row: number,
  values: Float64Array,
  stride: number,
): void {
  const [below, own, above] = [
    scale * matrix[5 * row + 1],
    scale * matrix[5 * row + 2],
    scale * matrix[5 * row + 3],
  ];
  for (let n = at; n < at + count; n++)
    out[n] += below * values[n - stride] + own * values[n] + above * values[n + stride];
}
