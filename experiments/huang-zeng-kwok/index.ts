import type { Paper } from '../framework/experiment.ts';
import { table6, table7 } from './fees.ts';
import { figure3, figure4, figure5 } from './policies.ts';
import { table3, table5 } from './refinement.ts';
import { figure1, figure2 } from './sensitivities.ts';

export const huangZengKwok: Paper = {
  id: 'huang-zeng-kwok',
  citation: 'Huang, Zeng and Kwok (2017)',
  tables: [table3, table5, table6, table7],
  figures: [figure1, figure2, figure3, figure4, figure5],
};
