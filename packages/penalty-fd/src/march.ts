/** Huang and Forsyth (2012), Section 4.4: from maturity back to today, and from an empty guarantee up. */
import {
  chargeAt,
  chargeSteps,
  hasChoices,
  lifetimeOf,
  positionOf,
  termOf,
  type Gmwb,
  type Run,
  type Scenario,
} from '@gmxb/core';
import { PolicyIteration } from './policy-iteration.ts';
import { timeStep, type Scheme, type Terms, type TimeStep } from './time-step.ts';

export interface Grid extends Scheme {
  /** Intervals in the guarantee, from zero to the policy's own. */
  readonly rows: number;
  /** From maturity backwards. */
  readonly durations: readonly number[];
  /** Where policy iteration starts: from the last step's `values`, as in the paper, or its `policy`. */
  readonly firstGuess: 'values' | 'policy';
}

/** The solution at one time, by guarantee and then by account. Only rows `first` to `last` are current. */
export interface Sheet {
  readonly time: number;
  readonly values: readonly Float64Array[];
  readonly policies: readonly Uint8Array[];
  readonly first: number;
  readonly last: number;
}

/** Fully implicit steps that damp the payoff's kink before Crank–Nicolson takes over. */
const DAMPING_STEPS = 2;

/** Calls `onSheet` after every step, and returns the mean solves for one guarantee and step. */
export async function march(
  scenario: Scenario<Gmwb>,
  terms: Terms,
  grid: Grid,
  onSheet: (sheet: Sheet) => void,
  run: Run,
): Promise<number> {
  const { contract, holder } = scenario;
  const { accounts, spacing, rows, durations } = grid;
  const charges = chargeSteps(contract.surrenderCharge);
  const age = holder.age ?? 0;
  const lifetime = lifetimeOf(holder.mortality, age);
  const chooses = hasChoices(scenario);
  const today = positionOf(scenario).time;

  // A static holder follows one characteristic, so the rows beside it are never read.
  const rowsAt = (time: number): [number, number] => {
    const row = Math.max(rows - Math.round((terms.contractual * (time - today)) / spacing), 0);
    return chooses || !grid.characteristic ? [0, rows] : [row, row];
  };

  let time = termOf(contract);
  const values: Float64Array[] = [];
  const policies: Uint8Array[] = [];
  const finalCharge = chargeAt(charges, time);
  const payoff = (j: number): Float64Array =>
    accounts.map((account) => Math.max(account, (1 - finalCharge) * j * spacing));
  const rowOf = (j: number): Float64Array => (values[j] ??= payoff(j));

  const iteration = new PolicyIteration(accounts.length);
  let [old, oldBelow] = [new Float64Array(accounts.length), new Float64Array(accounts.length)];
  let [key, step]: [string, TimeStep?] = [''];
  let [solves, count] = [0, 0];

  for (const [n, duration] of durations.entries()) {
    const survival = Math.max(lifetime.survival(age + time - duration, age + time), 1e-9);
    time -= duration;
    const moment = {
      duration,
      charge: chargeAt(charges, time + duration / 2),
      force: -Math.log(survival) / duration,
    };
    const implicitness = n < DAMPING_STEPS ? 1 : grid.implicitness;
    const wanted = JSON.stringify([moment, implicitness]);
    if (!step || wanted !== key)
      [key, step] = [wanted, timeStep({ ...grid, implicitness }, terms, moment)];

    const [first, last] = rowsAt(time);
    oldBelow.set(rowOf(Math.max(first - 1, 0)));
    for (let j = first; j <= last; j++) {
      const row = rowOf(j);
      const policy = (policies[j] ??= new Uint8Array(accounts.length).fill(j === 0 ? 0 : 1));
      old.set(row);
      step.load(old, oldBelow, rowOf(Math.max(j - 1, 0)));
      if (j > 0 && chooses) {
        solves +=
          grid.firstGuess === 'policy'
            ? iteration.fromPolicy(step, row, policy)
            : iteration.fromValues(step, row, policy);
        count++;
      } else if (j > 0 || !contract.endsWhenExhausted) {
        iteration.solve(step, policy, row);
      }
      [old, oldBelow] = [oldBelow, old];
    }
    onSheet({ time, values, policies, first, last });
    await run.checkpoint(n / durations.length);
  }
  return count > 0 ? solves / count : 1;
}
