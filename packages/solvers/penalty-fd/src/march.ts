/** From maturity back to today. */
import type { LineAxis } from '@gmxb/grid';
import {
  chargeAt,
  hasChoices,
  positionOf,
  rateProcess,
  survivalOf,
  termOf,
  type Gmwb,
  type Scenario,
} from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import type { Run } from '@gmxb/pricer';
import { tileStepper, type Problem } from './tile.ts';
import type { Moment, Scheme, Terms } from './time-step.ts';
import { wavefront } from './wavefront.ts';

export interface Grid extends Scheme, Required<Pick<Problem, 'firstGuess'>> {
  /** Intervals in the guarantee, from zero to the policy's own. */
  readonly rows: number;
  /** The guarantee of row 0, where a static holder never comes near zero and the rows start higher. */
  readonly lowest?: number;
  /** From maturity backwards. */
  readonly durations: readonly number[];
  /** 1 for fully implicit steps, 1/2 for Crank–Nicolson. */
  readonly implicitness: number;
}

export interface PenaltyGrid extends Grid {
  readonly axis: LineAxis;
}

/** The guarantee, per unit of premium, and the years that are left. */
export function extentOf(scenario: Scenario<Gmwb>): { guarantee: number; horizon: number } {
  const [{ contract }, { time, benefitBase }] = [scenario, positionOf(scenario)];
  return { guarantee: benefitBase / contract.premium, horizon: termOf(contract) - time };
}

/** The solution at one time, by guarantee and then by account. Only rows `first` to `last` are current. */
export interface TimeSlice {
  readonly time: number;
  readonly values: readonly Float64Array[];
  readonly policies: readonly Uint8Array[];
  readonly first: number;
  readonly last: number;
}

/** Fully implicit steps that damp the payoff's kink before Crank–Nicolson takes over. */
const DAMPING_STEPS = 2;

/** Each time step's terms, and the time that it reaches. */
function stepsOf(scenario: Scenario<Gmwb>, grid: Grid): { time: number; moment: Moment }[] {
  const { contract, market } = scenario;
  const [survivalBetween, rate] = [survivalOf(scenario), rateProcess(market.rate)];
  const today = positionOf(scenario).time;
  let time = termOf(contract);
  return grid.durations.map((duration, n) => {
    const survival = Math.max(survivalBetween(time - duration, time), 1e-9);
    time -= duration;
    const moment = {
      duration,
      rate: rate.forward(time - today, time - today + duration),
      charge: chargeAt(contract.surrenderCharge, time + duration / 2),
      force: -Math.log(survival) / duration,
      implicitness: n < DAMPING_STEPS ? 1 : grid.implicitness,
    };
    return { time, moment };
  });
}

/** The problem with the payoff as its values. */
function atMaturity(scenario: Scenario<Gmwb>, terms: Terms, grid: Grid, team: Team): Problem {
  const { contract } = scenario;
  const { accounts, spacing, rows, lowest = 0 } = grid;
  const nodes = accounts.length;
  const kept = 1 - chargeAt(contract.surrenderCharge, termOf(contract));
  const values = team.take((rows + 1) * nodes);
  const { buffer, byteOffset } = team.take(Math.ceil(values.length / 8));
  const policies = new Uint8Array(buffer, byteOffset, values.length);
  for (const [from, to] of team.share(rows + 1)) {
    policies.fill(1, Math.max(from, 1) * nodes, to * nodes);
    for (let j = from; j < to; j++)
      for (let i = 0; i < nodes; i++)
        values[j * nodes + i] = Math.max(accounts[i], kept * lowest + kept * j * spacing);
  }
  return {
    scheme: grid,
    terms,
    firstGuess: hasChoices(scenario) ? grid.firstGuess : undefined,
    endsWhenExhausted: contract.endsWhenExhausted,
    values,
    policies,
  };
}

/**
 * Calls `onSlice` after each step. A team of several takes every guarantee, and calls it only today.
 * Returns the mean solves for one guarantee and step.
 */
export async function march(
  scenario: Scenario<Gmwb>,
  terms: Terms,
  grid: Grid,
  onSlice: (slice: TimeSlice) => void,
  team: Team,
  run: Run,
): Promise<number> {
  const { rows } = grid;
  const nodes = grid.accounts.length;
  const today = positionOf(scenario).time;
  const steps = stepsOf(scenario, grid);
  const problem = atMaturity(scenario, terms, grid, team);
  const starts = Array.from({ length: rows + 1 }, (_, j) => j * nodes);
  const values = starts.map((start) => problem.values.subarray(start, start + nodes));
  const policies = starts.map((start) => problem.policies.subarray(start, start + nodes));

  // A static holder follows one characteristic, so the rows beside it are never read.
  const everyRow = hasChoices(scenario) || !grid.characteristic;
  const rowsAt = (time: number): { first: number; last: number } => {
    const row = Math.max(rows - Math.round((terms.contractual * (time - today)) / grid.spacing), 0);
    return everyRow ? { first: 0, last: rows } : { first: row, last: row };
  };

  let solves = 0;
  const stepper = tileStepper(problem);
  try {
    if (team.size > 1) {
      const moments = steps.map(({ moment }) => moment);
      solves = await wavefront(stepper, [rows + 1, nodes], moments, team, run);
      team.dismissHelpers();
      onSlice({ time: today, values, policies, ...rowsAt(today) });
    } else {
      for (const [n, { time, moment }] of steps.entries()) {
        solves += await stepper.advance({ moments: [moment], ...rowsAt(time) });
        onSlice({ time, values, policies, ...rowsAt(time) });
        await run.checkpoint(n / steps.length);
      }
    }
  } finally {
    stepper.close();
  }
  return solves > 0 ? solves / (rows * steps.length) : 1;
}
