/**
 * Huang and Forsyth (2012), (4.13): one time step of the penalised equation, for one guarantee A.
 * Amounts are per unit of premium. Mortality adds μ (W − V), since a death pays the account.
 */
import { totalFee, type AccountFees } from '@gmxb/model';
import { intervalOf, lagrangeStencil } from '@gmxb/numerics';
import { operatorOn, type Differencing, type Operator } from './operator.ts';
import { CONTROLS, type Row } from './row.ts';

export interface Scheme {
  readonly accounts: Float64Array;
  /** ΔA. */
  readonly spacing: number;
  readonly differencing: Differencing | 'always-central';
  /** C* of (6.4). */
  readonly penalty: number;
  /**
   * Differences withdrawals along their characteristics, so that kinks along those are not smeared.
   * The contractual withdrawal's V_A is taken at the old time, which is exact when ΔA = G Δτ. The
   * penalty's V_W + V_A is taken along the diagonal, to (W − ΔA, A − ΔA).
   */
  readonly characteristic: boolean;
}

export interface Terms {
  readonly volatility: number;
  readonly fees: AccountFees;
  /** G. */
  readonly contractual: number;
}

export interface Moment {
  readonly duration: number;
  readonly rate: number;
  /** κ. */
  readonly charge: number;
  /** μ. */
  readonly force: number;
  /** 1 for a fully implicit step, 1/2 for Crank–Nicolson. The penalty is always fully implicit. */
  readonly implicitness: number;
}

/** Sets the coefficients of `row`. Returns what fills its `right`, from `old`, `oldBelow` and `newBelow`. */
export function timeStep(
  row: Row,
  scheme: Scheme,
  { volatility, fees, contractual }: Terms,
  { duration, rate, charge, force, implicitness }: Moment,
): () => void {
  const { accounts, spacing, characteristic } = scheme;
  const { below, above, right, inverse, source } = row;
  const nodes = accounts.length;
  const [fee, paid] = [totalFee(fees), force + fees.toManager];
  const fastest = Math.max(1 / (scheme.penalty * duration), contractual);
  const withdrawals = [0, contractual, fastest];
  const cash = [0, contractual, contractual + (1 - charge) * (fastest - contractual)];
  const operators = withdrawals.map((withdrawal, c) =>
    operatorOn(
      accounts,
      volatility,
      rate - fee,
      characteristic && c === 2 ? 0 : withdrawal,
      scheme.differencing,
    ),
  );
  // The part of each control's A-difference that is taken at the new time, and the rest.
  const crossings = withdrawals.map((withdrawal) => (duration * withdrawal) / spacing);
  const newShares = [0, characteristic ? 0 : implicitness * crossings[1], crossings[2]];
  const oldShare = crossings[1] - newShares[1];

  for (let c = 0; c < CONTROLS; c++) {
    const { alpha, beta } = operators[c];
    const weight = duration * (c === 2 ? 1 : implicitness);
    for (let i = 0; i < nodes; i++) {
      inverse[c][i] = 1 / (1 + weight * (alpha[i] + beta[i] + rate + force) + newShares[c]);
      below[c][i] = weight * alpha[i] * inverse[c][i];
      above[c][i] = weight * beta[i] * inverse[c][i];
      source[c][i] = duration * (cash[c] + paid * accounts[i]);
    }
  }

  const explicit = duration * (1 - implicitness);
  const [waited, carried, withdrawn, lowered] = row.starts;
  const shifted = characteristic
    ? shifterOn(accounts, spacing, lowered)
    : (values: Float64Array) => values;
  const top = nodes - 1;
  // (3.9): at the largest account the guarantee is worthless.
  const topKept = Math.exp(-(fee + force) * duration);
  const topPaid = paid > 0 ? (accounts[top] * paid * (1 - topKept)) / (fee + force) : 0;

  function fill(c: number, start: Float64Array, lower: Float64Array, atTop: number): void {
    row.rightSide(
      right[c].byteOffset,
      start.byteOffset,
      newShares[c],
      lower.byteOffset,
      source[c].byteOffset,
      inverse[c].byteOffset,
      top,
    );
    right[c][top] = atTop;
  }

  return () => {
    const { old, oldBelow, newBelow } = row;
    let afterWait = old;
    let afterWithdrawal = old;
    if (characteristic) {
      for (let i = 0; i < nodes; i++) carried[i] = old[i] + oldShare * (oldBelow[i] - old[i]);
      afterWithdrawal = carried;
    }
    const atTop = topKept * afterWithdrawal[top] + topPaid;
    if (explicit > 0) {
      afterWait = stepExplicitly(operators[0], rate + force, explicit, old, waited);
      afterWithdrawal = stepExplicitly(
        operators[1],
        rate + force,
        explicit,
        afterWithdrawal,
        withdrawn,
      );
      if (!characteristic)
        for (let i = 0; i < nodes; i++) withdrawn[i] += oldShare * (oldBelow[i] - old[i]);
    }
    fill(0, afterWait, newBelow, atTop);
    fill(1, afterWithdrawal, newBelow, atTop);
    fill(2, old, shifted(newBelow), atTop);
  };
}

/**
 * Reads values at max(W − amount, 0), by cubics, into `out`. The value is convex in W, so it is held
 * to the chord: the search for the best control would otherwise keep each overshoot, and they would grow.
 */
function shifterOn(
  accounts: Float64Array,
  amount: number,
  out: Float64Array,
): (values: Float64Array) => Float64Array {
  const targets = accounts.map((account) => Math.max(account - amount, 0));
  const weights = new Float64Array(4 * accounts.length);
  const firsts = Int32Array.from(targets, (x, i) => lagrangeStencil(accounts, x, weights, 4 * i));
  const cells = Int32Array.from(targets, (x) => intervalOf(accounts, x));
  const shares = targets.map(
    (x, i) => (x - accounts[cells[i]]) / (accounts[cells[i] + 1] - accounts[cells[i]]),
  );
  return (values) => {
    for (let i = 0, k = 0; i < out.length; i++, k += 4) {
      const n = firsts[i];
      const cubic =
        weights[k] * values[n] +
        weights[k + 1] * values[n + 1] +
        weights[k + 2] * values[n + 2] +
        weights[k + 3] * values[n + 3];
      const left = values[cells[i]];
      const chord = left + shares[i] * (values[cells[i] + 1] - left);
      out[i] = cubic < chord ? cubic : chord;
    }
    return out;
  };
}

function stepExplicitly(
  { alpha, beta }: Operator,
  decay: number,
  duration: number,
  values: Float64Array,
  out: Float64Array,
): Float64Array {
  for (let i = 0, lower = 0; i < values.length - 1; lower = values[i++]) {
    out[i] =
      values[i] +
      duration *
        (alpha[i] * (lower - values[i]) +
          beta[i] * (values[i + 1] - values[i]) -
          decay * values[i]);
  }
  return out;
}
