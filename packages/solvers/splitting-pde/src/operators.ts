/**
 * Gudkov, Ignatieva and Ziveyi (2017), (2.14), in differences: the terms in one direction. The appendix
 * leaves out the term −rU; here it goes with the account.
 */
import { addDerivative, blocksOf, factorShifted, storeFactors, type Range } from '@gmxb/numerics';
import { pauseIfDue } from '@gmxb/pricer';
import type { Factor } from './factors.ts';
import {
  innerSlopeOn,
  lineCount,
  pairedLines,
  slopeOn,
  zeros,
  type Field,
  type Mesh,
} from './mesh.ts';

/** Of the fund and the variance, the fund and the rate, and the variance and the rate. */
export type Correlations = readonly [number, number, number];

/** A direction's `solve` is of (I − scale × its terms) x = field, in place, for the scale of its last `update`. */
export interface Directions {
  readonly account: ReturnType<typeof accountDirection>;
  /** The variance and the rate. */
  readonly factors: readonly ReturnType<typeof factorDirection>[];
  readonly correlations: Correlations;
}

/** What the equation depends on in one time step. */
export interface Coefficients {
  readonly duration: number;
  /** The rate of continuous withdrawals. */
  readonly withdrawal: number;
  readonly variances: ArrayLike<number>;
  readonly rates: ArrayLike<number>;
}

const LINES_BETWEEN_PAUSES = 16;

/** The account's terms, given any regime's shift of the rate. An empty account has no neighbours. */
export function accountDirection(
  mesh: Mesh,
  fee: number,
  rateShifts: readonly number[] = [],
  signal?: AbortSignal,
) {
  const { accounts, upwind, team } = mesh;
  const { solveLines } = team.space;
  const { length } = accounts;
  const top = accounts.length - 1;
  const [curvature, outflow] = [zeros(accounts), zeros(accounts)];
  const growth = slopeOn(accounts, accounts);
  for (let i = 1; i <= top; i++) {
    if (i < top) addDerivative(curvature, accounts, i, i - 1, i + 1, 2, accounts[i] ** 2 / 2);
    // Withdrawals drive the account down even where it hardly diffuses, so their difference leans upwind.
    const [first, last] = i < top ? [Math.max(i - 2, 0), upwind ? i : i + 1] : [i - 1, i];
    addDerivative(outflow, accounts, i, first, last, 1, 1);
  }
  const central = slopeOn(accounts, accounts.slice().fill(1));

  const [matrix, lu] = [zeros(accounts), zeros(accounts)];
  const factors = team.take(4 * length * (lineCount(mesh) + 1));

  function levelsOn({ variances, rates }: Coefficients, n: number) {
    const j = n % variances.length;
    const rate = rates[Math.floor(n / variances.length)] + (rateShifts[j] ?? 0);
    return { variance: variances[j], rate, carry: rate - fee };
  }

  function line(
    { variance, rate, carry }: ReturnType<typeof levelsOn>,
    withdrawal: number,
  ): Float64Array {
    for (let k = 0, i = 0; i <= top; i++) {
      const drift = carry * accounts[i] - withdrawal;
      for (let d = 0; d < 5; d++, k++) {
        const transport = upwind
          ? drift * (drift < 0 ? outflow[k] : central[k])
          : carry * growth[k] - withdrawal * outflow[k];
        matrix[k] = variance * curvature[k] + transport - (d === 2 ? rate : 0);
      }
    }
    return matrix;
  }

  return {
    /** Without upwinding, line n has variance × curvature + carry × growth − withdrawal × outflow − rate. */
    ...{ curvature, growth, outflow, levelsOn },
    /** `lines` come from `pairedLines`. */
    solve(out: Float64Array, [first, end]: Range, field = out): void {
      const skipped = 8 * length * first;
      const own = factors.byteOffset + 4 * skipped;
      solveLines(out.byteOffset + skipped, own, field.byteOffset + skipped, length, end - first);
    },
    async update(coefficients: Coefficients, scale: number): Promise<void> {
      for (const [from, to] of pairedLines(mesh)) {
        for (let n = from; n < to; n++) {
          if (n % LINES_BETWEEN_PAUSES === 0) await pauseIfDue(signal);
          const terms = line(levelsOn(coefficients, n), coefficients.withdrawal);
          storeFactors(factorShifted(terms, scale, lu), n, factors);
        }
      }
    },
  };
}

/** The terms of the variance or the rate, whose neighbours are `stride` apart in a field. */
export function factorDirection(factor: Factor, levels: Float64Array, stride: number, mesh: Mesh) {
  const { upwind, asPrinted, team } = mesh;
  if (levels.length === 1 || !factor.equationOn)
    return { diffuses: false, own: zeros(levels), slope: zeros(levels), update() {}, solve() {} };
  const { positions: nodes, drifts, diffusions } = factor.equationOn(levels);
  const top = nodes.length - 1;
  const [matrix, lu] = [zeros(nodes), blocksOf(team.space, nodes.length, stride)];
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
  return {
    diffuses: true,
    own: matrix,
    /** Its diffusion times the slope, of which mixed terms are made. */
    slope: innerSlopeOn(nodes, diffusions),
    update: (scale: number) => void factorShifted(matrix, scale, lu.matrix),
    /** This cuts across the lines, so it is a task for the whole team. */
    solve(field: Field) {
      for (const columns of team.share(field.length / nodes.length)) lu.solve(field, columns);
    },
  };
}
