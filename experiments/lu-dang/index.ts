import type { Paper } from '../framework/experiment.ts';
import { figures } from './figures.ts';
import { sensitivityTables } from './sensitivities.ts';
import { validationTable } from './validation.ts';

export const luDang: Paper = {
  id: 'lu-dang',
  citation: 'Lu and Dang (2023)',
  tables: [validationTable, ...sensitivityTables],
  figures,
};
