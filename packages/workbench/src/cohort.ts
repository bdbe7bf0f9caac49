/** Policies that differ only in their state, valued from one solve. */
import {
  InputError,
  mortalityWarnings,
  rulesOf,
  scalesWithBase,
  stateProblem,
  type Scenario,
  type State,
} from '@gmxb/model';
import { mapWithPauses, startingPosition, type Keep, type Position, type Task } from '@gmxb/pricer';
import { portable, problemOf } from './batch.ts';
import { fromColumns, toColumns, type Columns } from './columns.ts';
import { requestOf, type PriceOptions } from './request.ts';
import { solve } from './solve.ts';
import { GRADED_DATES, timeReaders } from './time-readers.ts';
import { varied } from './vary.ts';

export type Valued =
  | { readonly value: number; readonly error: number; readonly delta: number }
  | { readonly problem: string };

interface Cohort {
  readonly scenario: Scenario;
  readonly states: Columns<State>;
  readonly options: PriceOptions;
}

const BUMP = 0.005;

export const valueCohort: Task<Cohort, { values: Columns<Valued>; warnings: readonly string[] }> = {
  name: 'portfolio',
  async run({ scenario, states: columns, options }, signal) {
    const states = await fromColumns(columns, signal);
    try {
      const { valueOf, warnings } = await cohortReader(varied(scenario, {}), states, {
        ...portable(options),
        signal,
      });
      return {
        values: await toColumns(await mapWithPauses(states, valueOf, signal), signal),
        warnings,
      };
    } catch (error) {
      const problem = problemOf(error);
      return {
        values: await toColumns<Valued>(
          states.map(() => ({ problem })),
          signal,
        ),
        warnings: [],
      };
    }
  },
};

async function cohortReader(
  terms: Scenario,
  states: readonly State[],
  options: PriceOptions,
): Promise<{ valueOf: (state: State) => Valued; warnings: readonly string[] }> {
  for (const state of states) {
    const problem = stateProblem(terms, state);
    if (problem) throw new InputError(problem);
  }
  const { state, keep } = sharedSolve(terms, states);
  const scenario = varied(terms, { state });

  // Short periods need many variance nodes in a Fourier method, and cost the PDE nothing extra.
  const method =
    options.method ??
    (keep.graded && 'variance' in scenario.market.fund ? 'splitting-pde' : undefined);
  const {
    solution,
    method: used,
    warnings,
  } = await solve(requestOf(scenario, { ...options, method }), keep);
  const { estimate } = solution;
  if (!estimate)
    throw new InputError(
      `method: ${used} gives no error for other states than its own. A portfolio needs a grid method.`,
    );

  const start = startingPosition(scenario);
  const readersAt = timeReaders(scenario, keep);
  const valueOf = ({ time, account, benefitBase }: State): Valued => {
    const [read, rougher] = readersAt(time);
    const at = (x: number): Position => ({ ...start, account: x, benefitBase });
    const { value, error } = estimate((values) => read(values, at(account)));
    const inTime = rougher
      ? Math.abs(read(solution.value, at(account)) - rougher(solution.value, at(account)))
      : 0;
    const low = account * (1 - BUMP);
    const high = account * (1 + BUMP) + 1e-6 * start.account;
    return {
      value,
      error: error + inTime,
      delta: (read(solution.value, at(high)) - read(solution.value, at(low))) / (high - low),
    };
  };
  return { valueOf, warnings: [...mortalityWarnings(scenario.holder), ...warnings] };
}

/** The state to solve from, and what to keep, so that every one of `states` can be read. */
function sharedSolve(scenario: Scenario, states: readonly State[]): { state: State; keep: Keep } {
  const [{ contract }, { eventsPerYear: events }] = [scenario, rulesOf(scenario)];
  const earliest = states.reduce((a, b) => (b.time < a.time ? b : a));
  const oneTime = states.every(({ time }) => time === earliest.time);
  const benefitBase = scalesWithBase(scenario)
    ? contract.premium
    : states.reduce((most, state) => Math.max(most, state.benefitBase), 0);
  const state = { ...earliest, account: contract.premium, benefitBase };
  const oneGuarantee =
    scalesWithBase(scenario) || states.every((each) => each.benefitBase === benefitBase);
  if (events === Infinity || (oneTime && oneGuarantee)) return { state, keep: { dates: 'first' } };

  const graded =
    !oneTime &&
    states.some(({ time }) => Math.abs(time * events - Math.round(time * events)) > 1e-9);
  return {
    state: oneTime ? state : { ...state, time: Math.floor(earliest.time * events + 1e-9) / events },
    keep: {
      dates: 'all',
      everyGuarantee: true,
      graded,
      datesPerYear: events * (graded ? GRADED_DATES : 1),
    },
  };
}
