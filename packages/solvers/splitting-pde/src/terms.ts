/** The terms of Gudkov, Ignatieva and Ziveyi (2017), (2.14), applied to a field, one line at a time. */
import type { Banded, Range } from '@gmxb/numerics';
import { innerSlopeOn, lineCount, zeros, type Field, type Mesh } from './mesh.ts';
import type { Coefficients, Correlations, Directions } from './operators.ts';

/** A line reads two more on each side in each factor, and the four at its corners. */
const MOST_LINES = 13;

/** For each line, the weights of the lines around it, and how far away those start. */
function lineWeights(mesh: Mesh) {
  const [{ space }, { length }, count] = [mesh.team, mesh.accounts, lineCount(mesh)];
  const weights = space.take(MOST_LINES * count);
  const shifts = space.takeIntegers(MOST_LINES * count);
  const counts = new Int32Array(count);
  const [weightsAt, shiftsAt] = [weights.byteOffset, shifts.byteOffset];
  return {
    counts,
    /** Adds to the weight, for line n, of the line that is `away` from it. */
    add(n: number, away: number, weight: number): void {
      if (weight === 0) return;
      let k = MOST_LINES * n;
      const end = k + counts[n];
      while (k < end && shifts[k] !== away * length) k++;
      weights[k] = k < end ? weights[k] + weight : weight;
      shifts[k] = away * length;
      if (k === end) counts[n]++;
    },
    sum(out: number, line: number, n: number): void {
      const k = MOST_LINES * n;
      space.sumRuns(out, line, weightsAt + 8 * k, shiftsAt + 4 * k, counts[n], length);
    },
  };
}

/** The diagonals that `finishLine` reads, in its order. */
function diagonalsOf(slope: Banded, curvature: Banded, outflow: Banded): number[] {
  const diagonals: number[] = [];
  for (let k = 0; k < slope.length; k += 10)
    for (const matrix of [slope, curvature, outflow])
      for (let d = matrix === outflow ? 0 : 1; d < 4; d++)
        diagonals.push(matrix[k + d], matrix[k + 5 + d] ?? 0);
  return diagonals;
}

/** The mixed terms; and if the `account`'s direction is given, every direction's own too. */
export function termsOn(
  mesh: Mesh,
  [variance, rate]: Directions['factors'],
  [fundVariance, fundRate, varianceRate]: Correlations,
  account?: Directions['account'],
) {
  const { accounts, team } = mesh;
  const { take, copyOf, finishLine } = team.space;
  const [{ length }, count, row] = [accounts, lineCount(mesh), mesh.variances.length];
  // The second sum is of all that has its slope in the account taken.
  const [plain, sloped] = [lineWeights(mesh), lineWeights(mesh)];
  const [sum, slopes] = [take(length + 8), take(length + 8)];
  const { curvature = zeros(accounts), outflow = zeros(accounts), growth } = account ?? {};
  const along = copyOf(diagonalsOf(innerSlopeOn(accounts, accounts), curvature, outflow));
  // Unlike the mixed terms, the account's growth goes on at the largest account.
  const atTop = growth?.at(-3) ?? 0;
  const [variances, carries] = [new Float64Array(count), new Float64Array(count)];
  let withdrawal = 0;

  return {
    update(coefficients: Coefficients): void {
      for (const { counts } of [plain, sloped]) counts.fill(0);
      for (let n = 0; n < count; n++) {
        const [j, k] = [5 * (n % row) + 2, 5 * Math.floor(n / row) + 2];
        const volatility = Math.sqrt(coefficients.variances[n % row]);
        for (let d = -1; d <= 1; d++) {
          sloped.add(n, d, fundVariance * volatility * variance.slope[j + d]);
          sloped.add(n, d * row, fundRate * volatility * rate.slope[k + d]);
          for (let e = -1; e <= 1; e++)
            plain.add(n, d + e * row, varianceRate * variance.slope[j + d] * rate.slope[k + e]);
        }
        if (!account) continue;
        const own = account.levelsOn(coefficients, n);
        [variances[n], carries[n], withdrawal] = [own.variance, own.carry, coefficients.withdrawal];
        sloped.add(n, 0, own.carry);
        plain.add(n, 0, -own.rate);
        for (let d = -2; d <= 2; d++) {
          plain.add(n, d, variance.own[j + d]);
          plain.add(n, d * row, rate.own[k + d]);
        }
      }
    },
    /** Writes `scale` × the terms on these lines to `out`. It reads other lines of `field` too. */
    apply(field: Field, scale: number, out: Field, lines: Range): void {
      for (let n = lines[0], end = length * (n + 1); n < lines[1]; n++, end += length) {
        const line = field.byteOffset + 8 * length * n;
        plain.sum(sum.byteOffset, line, n);
        sloped.sum(slopes.byteOffset, line, n);
        sum[length - 1] += carries[n] * atTop * (field[end - 1] - field[end - 2]);
        finishLine(
          out.byteOffset + 8 * length * n,
          scale,
          sum.byteOffset,
          slopes.byteOffset,
          along.byteOffset,
          variances[n],
          -withdrawal,
          line,
          length,
        );
      }
    },
  };
}
