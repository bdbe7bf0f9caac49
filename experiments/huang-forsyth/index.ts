import type { Paper } from '../framework/experiment.ts';
import { figures } from './figures.ts';
import { table63, table65 } from './convergence.ts';
import { table64, table66 } from './fees-and-penalty.ts';

export const huangForsyth: Paper = {
  id: 'huang-forsyth',
  citation: 'Huang and Forsyth (2012)',
  tables: [table63, table64, table65, table66],
  figures,
};
