/** Policies that share their terms, as one piece of work for a thread or the queue. */
import { InputError, stateProblem, type Scenario, type State } from '@gmxb/model';
import { mapWithPauses, type Task } from '@gmxb/pricer';
import { portable, problemOf } from '../sweep/batch.ts';
import { varied } from '../sweep/vary.ts';
import { valuesAcrossAges } from './ages.ts';
import { cohortFlows, type Flows, type Sample } from './cash-flows.ts';
import { valuesOf } from './cohort-solve.ts';
import { fromColumns, toColumns, type Columns } from './columns.ts';
import type { Asked, Figures } from './figures.ts';

export interface Cohort extends Asked {
  readonly scenario: Scenario;
  readonly states: Columns<State>;
  /** Each policy's age at issue, where they differ. */
  readonly ages?: readonly number[];
  /** All policies are valued with their accounts times each of these in turn. */
  readonly accountFactors: readonly number[];
  /** The policies to follow for the cash flows by year. */
  readonly sample?: Sample;
}

/** It has a `problem` or else its `values`. */
export interface CohortResult {
  readonly problem?: string;
  readonly values?: Columns<Figures>;
  readonly flows?: Flows;
  readonly methods?: readonly string[];
  readonly warnings?: readonly string[];
}

async function valuesOfCohort(cohort: Cohort, signal?: AbortSignal): Promise<CohortResult> {
  const { ages, accountFactors, sample, greeks, split } = cohort;
  const [scenario, own] = [varied(cohort.scenario, {}), await fromColumns(cohort.states, signal)];
  const states = accountFactors.flatMap((factor) =>
    factor === 1 ? own : own.map((state) => ({ ...state, account: factor * state.account })),
  );
  const problems = await mapWithPauses(states, (state) => stateProblem(scenario, state), signal);
  if (problems.some(Boolean)) throw new InputError(problems.find(Boolean));

  const [methods, warnings] = [new Set<string>(), new Set<string>()];
  const options = { ...portable(cohort.options), signal };
  const solving = { options, greeks, split, copies: accountFactors.length, methods, warnings };
  const allAges = ages && accountFactors.flatMap(() => ages);
  const values = await (allAges
    ? valuesAcrossAges(scenario, allAges, states, solving)
    : valuesOf(scenario, states, solving));
  return {
    values: await toColumns(values, signal),
    ...(sample && { flows: await cohortFlows(scenario, own, ages, sample, options) }),
    methods: [...methods],
    warnings: [...warnings],
  };
}

export const valueCohort: Task<Cohort, CohortResult> = {
  name: 'portfolio',
  run: (cohort, signal) =>
    valuesOfCohort(cohort, signal).catch((error: unknown) => ({ problem: problemOf(error) })),
};
