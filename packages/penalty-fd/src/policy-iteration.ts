/**
 * Huang and Forsyth (2012), Algorithm 1, on the nodes of one guarantee.
 *
 * Each control's equation at node i is divided by its diagonal, which leaves
 * v[i] = max over controls of (right + below · v[i−1] + above · v[i+1]). The solution is the same,
 * and the penalty's huge coefficients no longer magnify rounding, however small ε is.
 */

/** No withdrawal, withdrawal at the contractual rate, and at the rate 1/ε. */
export const CONTROLS = 3;

/** Entry 3i + c belongs to node i and control c. */
export interface Row {
  readonly below: Float64Array;
  readonly above: Float64Array;
  readonly right: Float64Array;
}

/** The paper's 1e-8, relative to a value of at least a hundredth of the premium. */
const TOLERANCE = 1e-8;
const SCALE = 0.01;
/** A residual this small changes the solution by less than the tolerance. */
const SETTLED = 1e-11;
const MOST_ITERATIONS = 500;

export class PolicyIteration {
  private readonly factors: Float64Array;
  private readonly partial: Float64Array;
  private readonly previous: Float64Array;

  constructor(nodes: number) {
    this.factors = new Float64Array(nodes);
    this.partial = new Float64Array(nodes);
    this.previous = new Float64Array(nodes);
  }

  /** As in the paper: from the last step's values, until they stop changing. Returns the solves taken. */
  fromValues(
    row: Row,
    values: Float64Array,
    policy: Uint8Array,
    onIterate?: (values: Float64Array) => void,
  ): number {
    for (let solves = 1; ; solves++) {
      improve(row, values, policy);
      this.previous.set(values);
      this.solve(row, policy, values);
      onIterate?.(values);
      if (isSettled(this.previous, values) || solves === MOST_ITERATIONS) return solves;
    }
  }

  /** From the last step's policy, which is nearly always right already. */
  fromPolicy(row: Row, values: Float64Array, policy: Uint8Array): number {
    for (let solves = 1; ; solves++) {
      this.solve(row, policy, values);
      if (improve(row, values, policy) === 0 || solves === MOST_ITERATIONS) return solves;
    }
  }

  /** Thomas's algorithm under a fixed policy. Pivots are ratios of minors, so no division waits on another. */
  solve({ below, above, right }: Row, policy: Uint8Array, values: Float64Array): void {
    const { factors, partial } = this;
    let minor = 1;
    let coupling = 0;
    let sum = 0;
    for (let i = 0; i < values.length; i++) {
      const k = CONTROLS * i + policy[i];
      const next = minor - below[k] * coupling;
      const pivot = minor / next;
      coupling = above[k] * minor;
      minor = next;
      if (minor < 1e-100) {
        minor *= 1e100;
        coupling *= 1e100;
      }
      factors[i] = above[k] * pivot;
      partial[i] = sum = right[k] * pivot + below[k] * pivot * sum;
    }
    for (let i = values.length - 1, value = 0; i >= 0; i--)
      values[i] = value = partial[i] + factors[i] * value;
  }
}

function isSettled(previous: Float64Array, values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++)
    if (Math.abs(values[i] - previous[i]) > TOLERANCE * Math.max(values[i], SCALE)) return false;
  return true;
}

/** Moves each node to a clearly better control, if it has one, and counts the moves. */
function improve({ below, above, right }: Row, values: Float64Array, policy: Uint8Array): number {
  let moves = 0;
  for (let i = 0, lower = 0; i < values.length - 1; lower = values[i++]) {
    const [k, upper] = [CONTROLS * i, values[i + 1]];
    const wait = right[k] + below[k] * lower + above[k] * upper;
    const withdraw = right[k + 1] + below[k + 1] * lower + above[k + 1] * upper;
    const excess = right[k + 2] + below[k + 2] * lower + above[k + 2] * upper;
    const enough =
      (policy[i] === 0 ? wait : policy[i] === 1 ? withdraw : excess) * (1 + SETTLED) + 1e-14;
    if (wait > enough || withdraw > enough || excess > enough) {
      policy[i] = excess > wait && excess > withdraw ? 2 : withdraw >= wait ? 1 : 0;
      moves++;
    }
  }
  return moves;
}
