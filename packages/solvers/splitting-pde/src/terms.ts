/** The terms of Gudkov, Ignatieva and Ziveyi (2017), (2.14), applied to a field, one line at a time. */
import { storeLine, type Range } from '@gmxb/numerics';
import { innerSlopeOn, lineCount, type Field, type Mesh } from './mesh.ts';
import type { Correlations, Directions } from './operators.ts';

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

/** The mixed terms; and if the account's `matrices` are given, every direction's own too. */
export function termsOn(
  mesh: Mesh,
  [variance, rate]: Directions['factors'],
  [fundVariance, fundRate, varianceRate]: Correlations,
  matrices?: Float64Array,
) {
  const { accounts, team } = mesh;
  const { take, addTridiagonal, finishLine } = team.space;
  const [{ length }, count, row] = [accounts, lineCount(mesh), mesh.variances.length];
  // The second sum is of slopes in the factors, whose slope in the account is then taken.
  const [plain, sloped] = [lineWeights(mesh), lineWeights(mesh)];
  const [sum, slopes] = [0, 1].map(() => take(length + 8).byteOffset);
  const accountSlope = take(4 * length);
  storeLine(innerSlopeOn(accounts, accounts), 0, accountSlope);
  const [slopeAt, along] = [accountSlope.byteOffset, (matrices ?? take(length)).byteOffset];
  const stride = matrices ? length * count : 0;

  for (let n = 0; n < count; n++) {
    const [j, k] = [5 * (n % row) + 2, 5 * Math.floor(n / row) + 2];
    for (let d = -2; d <= 2; d++) {
      if (matrices) plain.add(n, d, variance.own[j + d]);
      if (matrices) plain.add(n, d * row, rate.own[k + d]);
      for (let e = -1; e <= 1; e++)
        plain.add(n, d + e * row, varianceRate * variance.slope[j + d] * rate.slope[k + e]);
    }
  }

  return {
    /** Takes the fund's volatility at each variance node. */
    update(volatilities: readonly number[]): void {
      sloped.counts.fill(0);
      for (let n = 0; n < count; n++) {
        const [j, k] = [n % row, Math.floor(n / row)];
        for (let d = -1; d <= 1; d++) {
          sloped.add(n, d, fundVariance * volatilities[j] * variance.slope[5 * j + 2 + d]);
          sloped.add(n, d * row, fundRate * volatilities[j] * rate.slope[5 * k + 2 + d]);
        }
      }
    },
    /** Writes `scale` × the terms on these lines to `out`. It reads other lines of `field` too. */
    apply(field: Field, scale: number, out: Field, lines: Range): void {
      const from = field.byteOffset;
      const to = out.byteOffset;
      for (let n = lines[0], at = 8 * length * n; n < lines[1]; n++, at += 8 * length) {
        plain.sum(sum, from + at, n);
        if (sloped.counts[n] > 0) {
          sloped.sum(slopes, from + at, n);
          addTridiagonal(sum, slopeAt, slopes, length);
        }
        finishLine(to + at, scale, sum, matrices ? along + at : along, stride, from + at, length);
      }
    },
  };
}
