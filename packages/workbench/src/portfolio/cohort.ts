/** Policies that share their terms, as one piece of work for a thread or the queue. */
import type { Scenario, State } from '@gmxb/model';
import type { Task } from '@gmxb/pricer';
import { valuesAcrossAges } from './ages.ts';
import { portable, problemOf } from '../sweep/batch.ts';
import { valuesOf, type Valued } from './cohort-solve.ts';
import { fromColumns, toColumns, type Columns } from './columns.ts';
import type { PriceOptions } from '../methods/request.ts';
import { varied } from '../sweep/vary.ts';

interface Cohort {
  readonly scenario: Scenario;
  readonly states: Columns<State>;
  /** Each policy's age at issue, where they differ. */
  readonly ages?: readonly number[];
  readonly options: PriceOptions;
  readonly greeks?: boolean;
}

type Row = Valued | { readonly problem: string };

export const valueCohort: Task<Cohort, { values: Columns<Row>; warnings: readonly string[] }> = {
  name: 'portfolio',
  async run({ scenario, states: columns, ages, options, greeks }, signal) {
    const states = await fromColumns(columns, signal);
    const valuesIn = (terms: Scenario, some: readonly State[]) =>
      valuesOf(terms, some, { ...portable(options), signal }, greeks);
    try {
      const checked = varied(scenario, {});
      const { values, warnings } = await (ages
        ? valuesAcrossAges(checked, ages, states, valuesIn, { ...options, signal })
        : valuesIn(checked, states));
      return { values: await toColumns<Row>(values, signal), warnings };
    } catch (error) {
      const problem = problemOf(error);
      return {
        values: await toColumns<Row>(
          states.map(() => ({ problem })),
          signal,
        ),
        warnings: [],
      };
    }
  },
};
