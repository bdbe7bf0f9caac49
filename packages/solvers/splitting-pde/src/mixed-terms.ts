/** The mixed derivatives of Gudkov, Ignatieva and Ziveyi (2017), (2.14). They vanish on every edge of the grid. */
import { blocksOf, storeLine, type Banded, type Range } from '@gmxb/numerics';
import type { Factor } from './factors.ts';
import { newField, slopeOn, type Mesh } from './mesh.ts';

export interface Correlations {
  readonly fundVariance: number;
  readonly fundRate: number;
  readonly varianceRate: number;
}

/** Of the account–variance, account–rate and variance–rate terms. */
export type Shares = readonly [number, number, number];

export interface MixedTerms {
  /** Takes the first of each term's two derivatives. Every line needs this before any is added. */
  prepare(field: Float64Array, lines: Range): void;
  /** Adds the terms, each times its share, to `out`. `volatilities` has the fund's for each variance node. */
  add(shares: Shares, volatilities: ArrayLike<number>, out: Float64Array, lines: Range): void;
}

export function mixedTerms(
  mesh: Mesh,
  variance: Factor,
  rate: Factor,
  correlations: Correlations,
): MixedTerms {
  const { accounts, variances, rates } = mesh;
  const { space } = mesh.team;
  const fundVariance = variances.length > 1 ? correlations.fundVariance : 0;
  const fundRate = rates.length > 1 ? correlations.fundRate : 0;
  const varianceRate = variances.length > 1 && rates.length > 1 ? correlations.varianceRate : 0;
  const [line, plane] = [accounts.length, accounts.length * variances.length];
  const [byAccount, byVariance, byRate] = [
    { positions: accounts, diffusions: accounts },
    variance.equationOn(variances),
    rate.equationOn(rates),
  ].map(({ positions, diffusions }) =>
    slopeOn(positions, diffusions).fill(0, 5 * (positions.length - 1)),
  );
  const [accountSlope, varianceSlope] = [newField(mesh), newField(mesh)];
  const byAccounts = space.take(4 * plane);
  variances.forEach((_, j) => storeLine(byAccount, j, false, byAccounts));
  const byVariances = blocksOf(space, variances.length, line);
  byVariances.matrix.set(byVariance);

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

  return {
    prepare(field, lines) {
      const start = line * lines[0];
      const end = line * lines[1];
      for (let at = start; at < end && (fundVariance !== 0 || fundRate !== 0); at += plane) {
        const [from, to] = [field.byteOffset + 8 * at, accountSlope.byteOffset + 8 * at];
        space.multiplyLines(byAccounts.byteOffset, plane, from, to, Math.min(plane, end - at));
      }
      if (varianceRate === 0) return;
      space.fill(varianceSlope.byteOffset + 8 * start, 0, end - start);
      byVariances.add(field, start, end, varianceSlope);
    },
    add(shares, volatilities, out, lines) {
      const first = shares[0] * fundVariance;
      const second = shares[1] * fundRate;
      const third = shares[2] * varianceRate;
      for (let n = lines[0], at = n * line; n < lines[1]; n++, at += line) {
        const j = n % variances.length;
        const k = (n - j) / variances.length;
        if (first !== 0 && j > 0 && j < variances.length - 1)
          addSlope(out, at, first * volatilities[j], byVariance, j, accountSlope, line);
        if (k === 0 || k === rates.length - 1) continue;
        if (second !== 0)
          addSlope(out, at, second * volatilities[j], byRate, k, accountSlope, plane);
        if (third !== 0) addSlope(out, at, third, byRate, k, varianceSlope, plane);
      }
    },
  };
}
