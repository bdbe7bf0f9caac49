import type { Paper } from '../framework/experiment.ts';
import { behaviourFigures } from './figures.ts';
import { hedgingFigures } from './hedging-figures.ts';
import { table2, table5 } from './estimators.ts';
import { table10, table6, table7, table8 } from './sensitivities.ts';

export const huangKwok: Paper = {
  id: 'huang-kwok',
  citation: 'Huang and Kwok (2016)',
  tables: [table2, table5, table6, table7, table8, table10],
  figures: [...behaviourFigures, ...hedgingFigures],
};
