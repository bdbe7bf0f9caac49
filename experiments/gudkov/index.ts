import type { Paper } from '../framework/experiment.ts';
import { figures } from './figures.ts';
import { table4, table5, table6, table7, table8 } from './tables.ts';

export const gudkov: Paper = {
  id: 'gudkov',
  citation: 'Gudkov, Ignatieva and Ziveyi (2017)',
  tables: [table4, table5, table6, table7, table8],
  figures,
};
