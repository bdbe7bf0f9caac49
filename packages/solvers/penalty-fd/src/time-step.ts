/**
 * Huang and Forsyth (2012), (4.13): one time step of the penalised equation, for one guarantee A.
 * Amounts are per unit of premium. Mortality adds μ (W − V), since a death pays the account.
 */
import { totalFee, type AccountFees } from '@gmxb/model';
import { intervalOf, lagrangeStencil } from '@gmxb/numerics';
import { operatorOn, type Differencing } from './operator.ts';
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

/** The equation over one time step. */
export interface Terms {
  readonly volatility: number;
  readonly fees: AccountFees;
  /** G. */
  readonly contractual: number;
  readonly duration: number;
  readonly rate: number;
  /** κ. */
  readonly charge: number;
  /** μ. */
  readonly force: number;
  /** 1 for a fully implicit step, 1/2 for Crank–Nicolson. The penalty is always fully implicit. */
  readonly implicitness: number;
}

/**
 * For each step's terms: sets the coefficients of `row`, and returns what fills its `right`, from `old`,
 * `oldBelow` and `newBelow`. Most steps keep the operators of the one before, and many keep all its terms.
 */
export function timeStepsOn(row: Row, scheme: Scheme): (terms: Terms) => () => void {
  const { accounts, spacing, characteristic, differencing } = scheme;
  if (characteristic) setShifts(row.shifts, accounts, spacing);
  const held = Array<string>(CONTROLS);
  function setOperator(c: number, ...drivers: Drivers): void {
    if (held[c] === String(drivers)) return;
    held[c] = String(drivers);
    const { alpha, beta } = operatorOn(accounts, ...drivers, differencing);
    row.alpha[c].set(alpha);
    row.beta[c].set(beta);
  }
  let [key, load] = ['', () => {}];
  return (terms) => {
    const wanted = JSON.stringify(terms);
    if (wanted !== key) [key, load] = [wanted, timeStep(row, scheme, terms, setOperator)];
    return load;
  };
}

type Drivers = [volatility: number, growth: number, withdrawal: number];

function timeStep(
  row: Row,
  scheme: Scheme,
  { volatility, fees, contractual, duration, rate, charge, force, implicitness }: Terms,
  setOperator: (c: number, ...drivers: Drivers) => void,
): () => void {
  const { accounts, spacing, characteristic } = scheme;
  const { below, above, right, inverse, source } = row;
  const nodes = accounts.length;
  const [fee, paid] = [totalFee(fees), force + fees.toManager];
  const fastest = Math.max(1 / (scheme.penalty * duration), contractual);
  const withdrawals = [0, contractual, fastest];
  const cash = [0, contractual, contractual + (1 - charge) * (fastest - contractual)];
  // The part of each control's A-difference that is taken at the new time, and the rest.
  const crossings = withdrawals.map((withdrawal) => (duration * withdrawal) / spacing);
  const newShares = [0, characteristic ? 0 : implicitness * crossings[1], crossings[2]];
  const oldShare = crossings[1] - newShares[1];

  for (let c = 0; c < CONTROLS; c++) {
    setOperator(c, volatility, rate - fee, characteristic && c === 2 ? 0 : withdrawals[c]);
    const [alpha, beta] = [row.alpha[c], row.beta[c]];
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

  function stepExplicitly(c: number, values: Float64Array, out: Float64Array): Float64Array {
    row.stepExplicitly(
      out.byteOffset,
      values.byteOffset,
      row.alpha[c].byteOffset,
      row.beta[c].byteOffset,
      rate + force,
      explicit,
      top,
    );
    return out;
  }

  return () => {
    const { old, oldBelow, newBelow } = row;
    let afterWait = old;
    let afterWithdrawal = old;
    if (characteristic) {
      row.blend(carried.byteOffset, old.byteOffset, oldShare, oldBelow.byteOffset, nodes);
      afterWithdrawal = carried;
      row.readUnderChord(lowered.byteOffset, newBelow.byteOffset, row.shifts.byteOffset, nodes);
    }
    const atTop = topKept * afterWithdrawal[top] + topPaid;
    if (explicit > 0) {
      afterWait = stepExplicitly(0, old, waited);
      afterWithdrawal = stepExplicitly(1, afterWithdrawal, withdrawn);
      if (!characteristic)
        for (let i = 0; i < nodes; i++) withdrawn[i] += oldShare * (oldBelow[i] - old[i]);
    }
    fill(0, afterWait, newBelow, atTop);
    fill(1, afterWithdrawal, newBelow, atTop);
    fill(2, old, characteristic ? lowered : newBelow, atTop);
  };
}

/**
 * The cubics that read values at max(W − amount, 0). The value is convex in W, so it is held
 * to the chord: the search for the best control would otherwise keep each overshoot, and they would grow.
 */
function setShifts(shifts: Float64Array, accounts: Float64Array, amount: number): void {
  const indices = new Int32Array(shifts.buffer, shifts.byteOffset, 2 * shifts.length);
  accounts.forEach((account, i) => {
    const x = Math.max(account - amount, 0);
    const cell = intervalOf(accounts, x);
    indices[12 * i + 10] = lagrangeStencil(accounts, x, shifts, 6 * i);
    indices[12 * i + 11] = cell;
    shifts[6 * i + 4] = (x - accounts[cell]) / (accounts[cell + 1] - accounts[cell]);
  });
}
