/**
 * Huang and Forsyth (2012), (4.13): one time step of the penalised equation, for one guarantee A.
 * Amounts are per unit of premium. Mortality adds μ (W − V), since a death pays the account.
 */
import { lagrangeStencil } from '@gmxb/numerics';
import { operatorOn, type Differencing, type Operator } from './operator.ts';
import { CONTROLS, type Row } from './policy-iteration.ts';

export interface Scheme {
  readonly accounts: Float64Array;
  /** ΔA. */
  readonly spacing: number;
  readonly differencing: Differencing | 'always-central';
  /** 1 for fully implicit steps, 1/2 for Crank–Nicolson. The penalty is always fully implicit. */
  readonly implicitness: number;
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
  readonly rate: number;
  readonly fee: number;
  /** G. */
  readonly contractual: number;
}

export interface Moment {
  readonly duration: number;
  /** κ. */
  readonly charge: number;
  /** μ. */
  readonly force: number;
}

export interface TimeStep extends Row {
  /** Fills `right`, from this guarantee's old values and those of the one below, old and new. */
  load(old: Float64Array, oldBelow: Float64Array, newBelow: Float64Array): void;
}

export function timeStep(
  scheme: Scheme,
  { volatility, rate, fee, contractual }: Terms,
  { duration, charge, force }: Moment,
): TimeStep {
  const { accounts, spacing, implicitness, characteristic } = scheme;
  const nodes = accounts.length;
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
  const [below, above, right, inverse, source] = Array.from(
    { length: 5 },
    () => new Float64Array(CONTROLS * nodes),
  );

  // The part of each control's A-difference that is taken at the new time, and the rest.
  const crossings = withdrawals.map((withdrawal) => (duration * withdrawal) / spacing);
  const newShares = [0, characteristic ? 0 : implicitness * crossings[1], crossings[2]];
  const oldShare = crossings[1] - newShares[1];

  for (let c = 0; c < CONTROLS; c++) {
    const { alpha, beta } = operators[c];
    const weight = duration * (c === 2 ? 1 : implicitness);
    for (let i = 0, k = c; i < nodes; i++, k += CONTROLS) {
      inverse[k] = 1 / (1 + weight * (alpha[i] + beta[i] + rate + force) + newShares[c]);
      below[k] = weight * alpha[i] * inverse[k];
      above[k] = weight * beta[i] * inverse[k];
      source[k] = duration * (cash[c] + force * accounts[i]);
    }
  }

  const explicit = duration * (1 - implicitness);
  const [waited, carried, withdrawn] = [0, 1, 2].map(() => new Float64Array(nodes));
  const shifted = characteristic ? shifterOn(accounts, spacing) : (values: Float64Array) => values;
  const top = nodes - 1;
  // (3.9): at the largest account the guarantee is worthless.
  const topKept = Math.exp(-(fee + force) * duration);
  const topPaid = force > 0 ? (accounts[top] * force * (1 - topKept)) / (fee + force) : 0;

  return {
    below,
    above,
    right,
    load(old, oldBelow, newBelow) {
      let [afterWait, afterWithdrawal] = [old, old];
      if (characteristic) {
        for (let i = 0; i < nodes; i++) carried[i] = old[i] + oldShare * (oldBelow[i] - old[i]);
        afterWithdrawal = carried;
      }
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
      const [toWithdraw, toExcess, afterExcess] = [newShares[1], newShares[2], shifted(newBelow)];
      for (let i = 0, k = 0; i < top; i++, k += CONTROLS) {
        right[k] = (afterWait[i] + source[k]) * inverse[k];
        right[k + 1] =
          (afterWithdrawal[i] + toWithdraw * newBelow[i] + source[k + 1]) * inverse[k + 1];
        right[k + 2] = (old[i] + toExcess * afterExcess[i] + source[k + 2]) * inverse[k + 2];
      }
      right.fill(topKept * (characteristic ? carried : old)[top] + topPaid, CONTROLS * top);
    },
  };
}

/** Reads values at max(W − amount, 0), by cubics. The result is overwritten by the next call. */
function shifterOn(accounts: Float64Array, amount: number): (values: Float64Array) => Float64Array {
  const [weights, out] = [new Float64Array(4 * accounts.length), new Float64Array(accounts.length)];
  const firsts = Int32Array.from(accounts, (account, i) =>
    lagrangeStencil(accounts, account - amount, weights, 4 * i),
  );
  return (values) => {
    for (let i = 0, k = 0; i < out.length; i++, k += 4) {
      const n = firsts[i];
      out[i] =
        weights[k] * values[n] +
        weights[k + 1] * values[n + 1] +
        weights[k + 2] * values[n + 2] +
        weights[k + 3] * values[n + 3];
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
