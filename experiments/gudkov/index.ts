import type { Paper } from '../framework/experiment.ts';
import { tablesOf } from '../framework/suite.ts';
import { densityFigures } from './density-figures.ts';
import { feeFigures } from './fee-figures.ts';
import { withLevels } from './levels.ts';
import { policyFigures } from './policy-figures.ts';
import suite from './suite.json' with { type: 'json' };

export const gudkov: Paper = {
  id: 'gudkov',
  citation: suite.title,
  tables: tablesOf(suite, withLevels),
  figures: [...densityFigures, ...feeFigures, ...policyFigures],
};
