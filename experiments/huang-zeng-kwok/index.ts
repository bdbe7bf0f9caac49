import type { Paper } from '../framework/experiment.ts';
import { figures } from './figures.ts';
import { table6, table7 } from './fees.ts';
import { table3, table5 } from './refinement.ts';

export const huangZengKwok: Paper = {
  id: 'huang-zeng-kwok',
  citation: 'Huang, Zeng and Kwok (2017)',
  tables: [table3, table5, table6, table7],
  figures,
};
