/** Table 7.4. */
import { cell } from '../framework/cell.ts';
import type { Table } from '../framework/experiment.ts';
import published from './published.json' with { type: 'json' };
import { method, validationCases } from './scenarios.ts';
import { simulationJobs } from './simulation.ts';

/** The paper's values change by up to 0.0014 on its last refinement. */
const FINEST = 0.002;
const note =
  'The static cases converge below 100, so the fees taken as fair are slightly too high. Why the printed values tend to 100 is unknown.';

const jobs = Object.entries(validationCases).flatMap(([column, scenario]) => {
  const values = published.validation[column as keyof typeof validationCases];
  const finest = values[values.length - 1];
  const common = { column, scenario, note, quantity: 'value' } as const;
  return [
    ...values.map((value, level) =>
      cell({
        ...common,
        row: `Level ${level}`,
        published: value,
        tolerance: Math.abs(value - finest) + FINEST,
        options: { method, level, tolerance: 1e-3 },
        full: level > 3,
      }),
    ),
    cell({
      ...common,
      row: 'Limit',
      published: finest,
      tolerance: FINEST,
      options: { method, tolerance: 2e-4 },
    }),
  ];
});

export const validationTable: Table = {
  id: '7.4',
  title: 'Convergence under Heston, at fees known to be fair',
  tolerance: `within the paper's own error on that level, which is its distance from level 4 plus ${FINEST}. The limit is set against level 4. A simulated value matches if its interval meets the paper's, whose middle is shown.`,
  jobs: [...jobs, ...simulationJobs],
};
