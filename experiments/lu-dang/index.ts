import type { Paper } from '../framework/experiment.ts';
import { tablesOf } from '../framework/suite.ts';
import { figures } from './figures.ts';
import suite from './suite.json' with { type: 'json' };
import { validationTable } from './validation.ts';

export const luDang: Paper = {
  id: 'lu-dang',
  citation: suite.title,
  tables: [validationTable, ...tablesOf(suite)],
  figures,
};
