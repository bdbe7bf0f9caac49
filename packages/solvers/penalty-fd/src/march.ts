/** Huang and Forsyth (2012), Section 4.4: from maturity back to today, and in each step from the lowest guarantee up. */
import type { LineAxis } from '@gmxb/grid';
import {
  chargeAt,
  hasChoices,
  positionOf,
  rateProcess,
  rulesOf,
  survivalOf,
  termOf,
  type Gmwb,
  type Scenario,
} from '@gmxb/model';
import { takeRows, type Team } from '@gmxb/numerics';
import { pauseIfDue, startingPosition, type Run } from '@gmxb/pricer';
import { fromPolicy, fromValues, solve } from './policy-iteration.ts';
import { rowOf } from './row.ts';
import { timeStepsOn, type Scheme, type Terms } from './time-step.ts';

export interface Grid extends Scheme {
  readonly axis: LineAxis;
  /** Where policy iteration starts: from the last step's `values`, as in the paper, or its `policy`. */
  readonly firstGuess: 'values' | 'policy';
  /** Intervals in the guarantee, from zero to the policy's own. */
  readonly rows: number;
  /** The guarantee of row 0, where a static holder never comes near zero and the rows start higher. */
  readonly lowest?: number;
  /** From maturity backwards. */
  readonly durations: readonly number[];
  /** 1 for fully implicit steps, 1/2 for Crank–Nicolson. */
  readonly implicitness: number;
}

/** The guarantee and the contractual rate G, per unit of premium, and the years that are left. */
export function extentOf(scenario: Scenario<Gmwb>) {
  const [{ contract }, { time, benefitBase }] = [scenario, positionOf(scenario)];
  // A lower rate would change no digit, and the scheme divides by what it pays in a step.
  const contractual = Math.max(contract.withdrawalRate, 1e-40);
  return {
    guarantee: benefitBase / contract.premium,
    contractual,
    horizon: termOf(contract) - time,
  };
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
/** More bands even out the threads' shares, but each sets up every time step for itself. */
const BANDS_PER_THREAD = 8;
const BLOCK_STEPS = 8;

/** Each time step's terms, and the time that it reaches. */
function stepsOf(scenario: Scenario<Gmwb>, grid: Grid): { time: number; terms: Terms }[] {
  const { contract, market } = scenario;
  const [survivalBetween, rate] = [survivalOf(scenario), rateProcess(market.rate)];
  const [today, { contractual }] = [positionOf(scenario).time, extentOf(scenario)];
  const volatility = Math.sqrt(startingPosition(scenario).variance);
  const fixed = { volatility, fees: rulesOf(scenario).fees, contractual };
  let time = termOf(contract);
  return grid.durations.map((duration, n) => {
    const survival = Math.max(survivalBetween(time - duration, time), 1e-9);
    time -= duration;
    const terms = {
      ...fixed,
      duration,
      rate: rate.forward(time - today, time - today + duration),
      charge: chargeAt(contract.surrenderCharge, time + duration / 2),
      force: -Math.log(survival) / duration,
      implicitness: n < DAMPING_STEPS ? 1 : grid.implicitness,
    };
    return { time, terms };
  });
}

/** The payoff, in memory that the team shares and updates in place. */
function atMaturity({ contract }: Scenario<Gmwb>, grid: Grid, team: Team) {
  const { accounts, spacing, rows, lowest = 0 } = grid;
  const kept = 1 - chargeAt(contract.surrenderCharge, termOf(contract));
  const values = takeRows(team, rows + 1, accounts.length);
  const policies = takeRows(team, rows + 1, Math.ceil(accounts.length / 8)).map(
    ({ buffer, byteOffset }) => new Uint8Array(buffer, byteOffset, accounts.length),
  );
  for (const [from, to] of team.share(rows + 1))
    for (let j = from; j < to; j++) {
      policies[j].fill(Math.min(j, 1));
      values[j].set(
        accounts.map((account) => Math.max(account, kept * lowest + kept * j * spacing)),
      );
    }
  return { values, policies };
}

/**
 * A guarantee needs only itself and the one below. So while one band of guarantees takes a block of
 * time steps, the band above can take the block before, on another thread. Such a team calls
 * `onSlice` only today, and one thread after each step. Returns the mean solves for one guarantee and step.
 */
export async function march(
  scenario: Scenario<Gmwb>,
  grid: Grid,
  onSlice: (slice: TimeSlice) => void,
  team: Team,
  run: Run,
): Promise<number> {
  const { rows, accounts, firstGuess } = grid;
  const [today, chooses] = [positionOf(scenario).time, hasChoices(scenario)];
  const [steps, { contractual }] = [stepsOf(scenario, grid), extentOf(scenario)];
  const { values, policies } = atMaturity(scenario, grid, team);
  const [bands, length] =
    team.size > 1 ? [Math.min(BANDS_PER_THREAD * team.size, rows + 1), BLOCK_STEPS] : [1, 1];
  const solves = team.take(bands);
  // A band's highest row, before a block and after each step. It writes one set while the band above reads the other.
  const edges = Array.from({ length: 2 * (bands - 1) }, () =>
    takeRows(team, length + 1, accounts.length),
  );

  /** A static holder follows one characteristic, so the rows beside it are never read. */
  function rowsAt(time: number, band = 0, of = 1): { first: number; last: number } {
    const firstOf = (band: number): number => Math.floor((band * (rows + 1)) / of);
    if (chooses || !grid.characteristic)
      return { first: firstOf(band), last: firstOf(band + 1) - 1 };
    const only = Math.max(rows - Math.round((contractual * (time - today)) / grid.spacing), 0);
    return { first: only, last: only };
  }

  const row = rowOf(accounts.length);
  const timeStep = timeStepsOn(row, grid);

  function advanceRow(j: number, load: () => void): number {
    row.old.set(values[j]);
    row.policy.set(policies[j]);
    load();
    let count = 0;
    if (j > 0 && chooses) count = firstGuess === 'policy' ? fromPolicy(row) : fromValues(row);
    else if (j > 0 || !scenario.contract.endsWhenExhausted) solve(row);
    else row.values.set(row.old);
    values[j].set(row.values);
    policies[j].set(row.policy);
    [row.oldBelow, row.old] = [row.old, row.oldBelow];
    [row.newBelow, row.values] = [row.values, row.newBelow];
    return count;
  }

  async function advanceBand(band: number, block: number): Promise<void> {
    const [floor, ceiling] = [band - 1, band].map(
      (each) => edges[2 * each + (block % 2)] as Float64Array[] | undefined,
    );
    const blockSteps = steps.slice(block * length, (block + 1) * length);
    for (const [n, { time, terms }] of blockSteps.entries()) {
      const { first, last } = rowsAt(time, band, bands);
      const load = timeStep(terms);
      if (n === 0) ceiling?.[0].set(values[last]);
      row.oldBelow.set(floor?.[n] ?? values[Math.max(first - 1, 0)]);
      row.newBelow.set(floor?.[n + 1] ?? row.oldBelow);
      for (let j = first; j <= last; j++) solves[band] += advanceRow(j, load);
      ceiling?.[n + 1].set(values[last]);
      if (team.size === 1) onSlice({ time, values, policies, first, last });
      await pauseIfDue(run.signal);
    }
  }

  const fronts = bands + Math.ceil(steps.length / length) - 1;
  try {
    for (let front = 0; front < fronts; front++) {
      for (const [from, to] of team.share(bands, true))
        for (let band = from; band < Math.min(to, front + 1); band++)
          await advanceBand(band, front - band);
      await run.checkpoint(front / fronts);
    }
  } finally {
    row.close();
  }
  team.dismissHelpers();
  if (team.size > 1) onSlice({ time: today, values, policies, ...rowsAt(today) });
  const total = solves.reduce((a, b) => a + b);
  return total > 0 ? total / (rows * steps.length) : 1;
}
