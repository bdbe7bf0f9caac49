import type { Paper } from '../framework/experiment.ts';
import { densityFigures } from './density-figures.ts';
import { feeFigures } from './fee-figures.ts';
import { policyFigures } from './policy-figures.ts';
import { table4, table5, table6, table7, table8 } from './tables.ts';

export const gudkov: Paper = {
  id: 'gudkov',
  citation: 'Gudkov, Ignatieva and Ziveyi (2017)',
  tables: [table4, table5, table6, table7, table8],
  figures: [...densityFigures, ...feeFigures, ...policyFigures],
};
