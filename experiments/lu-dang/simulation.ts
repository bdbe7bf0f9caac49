/** The last row of Table 7.4: the solver's policy followed on simulated paths. */
import { policyValue } from '@gmxb/workbench';
import { judge } from '../framework/cell.ts';
import type { Job } from '../framework/experiment.ts';
import published from './published.json' with { type: 'json' };
import { method, validationCases } from './scenarios.ts';

export const simulationJobs = Object.entries(validationCases).map(([column, scenario]): Job => ({
  name: `Simulated, ${column}`,
  async run(run) {
    const [low, high] = published.intervals[column as keyof typeof validationCases];
    const { value, error } = await policyValue(scenario, { ...run, method, paths: 40_000 });
    const claim = {
      row: 'Simulated',
      column,
      scenario,
      quantity: 'value',
      published: (low + high) / 2,
      tolerance: (high - low) / 2,
    } as const;
    return [await judge(claim, { method: 'lsmc', computed: value, error }, run)];
  },
}));
