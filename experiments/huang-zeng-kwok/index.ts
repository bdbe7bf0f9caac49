import type { Paper } from '../framework/experiment.ts';
import { tablesOf } from '../framework/suite.ts';
import { figure3, figure4, figure5 } from './policies.ts';
import { table3, table5 } from './refinement.ts';
import { figure1, figure2 } from './sensitivities.ts';
import suite from './suite.json' with { type: 'json' };

export const huangZengKwok: Paper = {
  id: 'huang-zeng-kwok',
  citation: suite.title,
  tables: [table3, table5, ...tablesOf(suite)],
  figures: [figure1, figure2, figure3, figure4, figure5],
};
