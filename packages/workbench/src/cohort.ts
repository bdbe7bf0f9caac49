/** Policies that differ only in their state, valued from one solve. */
import {
  glwbTimeline,
  InputError,
  isGlwb,
  startingPosition,
  stateProblem,
  type Estimate,
  type Position,
  type Scenario,
  type State,
  type Task,
  type ValueFunction,
} from '@gmxb/core';
import { intervalOf, lagrangeStencil } from '@gmxb/numerics';
import { portable, problemOf } from './batch.ts';
import { requestOf, type PriceOptions } from './request.ts';
import { solve } from './solve.ts';
import { varied } from './vary.ts';

export type Valued =
  | { readonly value: number; readonly error: number; readonly delta: number }
  | { readonly problem: string };

interface Cohort {
  readonly scenario: Scenario;
  readonly states: readonly State[];
  readonly options: PriceOptions;
}

/** Dates in each year when policies stand between anniversaries. They crowd towards the next, where the value is sharpest. */
const GRADED_DATES = 8;
const BUMP = 0.005;

export const valueCohort: Task<Cohort, Valued[]> = {
  name: 'portfolio',
  async run({ scenario, states, options }, signal) {
    try {
      const valueOf = await cohortReader(varied(scenario, {}), states, {
        ...portable(options),
        signal,
      });
      return states.map(valueOf);
    } catch (error) {
      const problem = problemOf(error);
      return states.map(() => ({ problem }));
    }
  },
};

async function cohortReader(
  terms: Scenario,
  states: readonly State[],
  options: PriceOptions,
): Promise<(state: State) => Valued> {
  for (const state of states) {
    const problem = stateProblem(terms, state);
    if (problem) throw new InputError(problem);
  }
  const earliest = states.reduce((a, b) => (b.time < a.time ? b : a));
  const oneTime = states.every(({ time }) => time === earliest.time);
  const graded = !oneTime && states.some(({ time }) => time % 1 !== 0);
  const benefitBase = isGlwb(terms) ? terms.contract.premium : earliest.benefitBase;
  const scenario = varied(terms, {
    state: {
      ...earliest,
      time: oneTime ? earliest.time : Math.floor(earliest.time),
      account: terms.contract.premium,
      benefitBase,
    },
  });

  // Short periods need many variance nodes in a Fourier method, and cost the PDE nothing extra.
  const method =
    options.method ?? (graded && 'variance' in scenario.market.fund ? 'splitting-pde' : undefined);
  const keep = oneTime
    ? ({ dates: 'first' } as const)
    : ({ dates: 'all', datesPerYear: graded ? GRADED_DATES : 1, graded } as const);
  const { solution, method: used } = await solve(requestOf(scenario, { ...options, method }), keep);
  const { estimate } = solution;
  if (!estimate)
    throw new InputError(
      `method: ${used} gives no error for other states than its own. A portfolio needs a grid method.`,
    );

  const start = startingPosition(scenario);
  const readerAt =
    oneTime || !isGlwb(scenario)
      ? () => [(value: ValueFunction, at: Position) => value(0, at)]
      : timeReaders(scenario, graded);
  return ({ time, account, benefitBase }) => {
    const [read, rougher] = readerAt(time);
    const at = (x: number): Position => ({ ...start, account: x, benefitBase });
    const { value, error }: Estimate = estimate((values) => read(values, at(account)));
    const inTime = rougher
      ? Math.abs(read(solution.value, at(account)) - rougher(solution.value, at(account)))
      : 0;
    const [low, high] = [account * (1 - BUMP), account * (1 + BUMP) + 1e-6 * start.account];
    return {
      value,
      error: error + inTime,
      delta: (read(solution.value, at(high)) - read(solution.value, at(low))) / (high - low),
    };
  };
}

type Reader = (value: ValueFunction, at: Position) => number;

/** How to read the value at any time. Off the dates it is cubic in the root of the time left, and a second reader shows the doubt. */
function timeReaders(
  scenario: Parameters<typeof glwbTimeline>[0],
  graded: boolean,
): (time: number) => Reader[] {
  const timeline = glwbTimeline(scenario, graded ? GRADED_DATES : 1, graded);
  const starts = [scenario.state?.time ?? 0, ...timeline.periods.map(({ end }) => end)];
  const nodes = Array.from({ length: GRADED_DATES + 1 }, (_, k) => k);
  return (time) => {
    const first = intervalOf(starts, Math.floor(time));
    if (time % 1 === 0) return [(value, at) => value(first, at)];
    // In the last year of life the dates stop early, at a value of the account itself.
    const atNode = (k: number, value: ValueFunction, at: Position): number =>
      first + k >= timeline.periods.length
        ? at.account
        : k < GRADED_DATES
          ? value(first + k, at)
          : timeline.worth(first + k - 1, { ...at }, value);
    const position = GRADED_DATES * (1 - Math.sqrt(1 - (time % 1)));
    const cubic = (candidates: number[]): Reader => {
      const weights = new Float64Array(4);
      const from = lagrangeStencil(candidates, position, weights, 0);
      return (value, at) =>
        weights.reduce(
          (sum, weight, k) => sum + weight * atNode(candidates[from + k], value, at),
          0,
        );
    };
    const cell = Math.floor(position);
    return [cubic(nodes), cubic(nodes.filter((k) => k !== (cell > 1 ? cell - 1 : cell + 2)))];
  };
}
