import type { Paper } from '../framework/experiment.ts';
import { tablesOf } from '../framework/suite.ts';
import { table2, table5 } from './estimators.ts';
import { behaviourFigures } from './figures.ts';
import { hedgingFigures } from './hedging-figures.ts';
import { byRegression } from './regression.ts';
import suite from './suite.json' with { type: 'json' };

export const huangKwok: Paper = {
  id: 'huang-kwok',
  citation: suite.title,
  tables: [table2, table5, ...tablesOf(suite, byRegression)],
  figures: [...behaviourFigures, ...hedgingFigures],
};
