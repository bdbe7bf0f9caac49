import type { Paper } from '../framework/experiment.ts';
import { tablesOf } from '../framework/suite.ts';
import { table63, table65 } from './convergence.ts';
import { table64, withFinestLevel } from './fees-and-penalty.ts';
import { figures } from './figures.ts';
import suite from './suite.json' with { type: 'json' };

export const huangForsyth: Paper = {
  id: 'huang-forsyth',
  citation: suite.title,
  tables: [table63, table64, table65, ...tablesOf(suite, withFinestLevel)],
  figures,
};
