/** The bundled papers. Each has a suite, and may have further tables and figures that take a script. */
import bauerKlingRuss from './bauer-kling-russ/suite.json' with { type: 'json' };
import { bundledPaper } from './framework/suite.ts';
import { densityFigures } from './gudkov/density-figures.ts';
import { feeFigures } from './gudkov/fee-figures.ts';
import { withLevels } from './gudkov/levels.ts';
import { policyFigures } from './gudkov/policy-figures.ts';
import gudkov from './gudkov/suite.json' with { type: 'json' };
import * as convergence from './huang-forsyth/convergence.ts';
import { table64, withFinestLevel } from './huang-forsyth/fees-and-penalty.ts';
import { figures as penaltyFigures } from './huang-forsyth/figures.ts';
import huangForsyth from './huang-forsyth/suite.json' with { type: 'json' };
import * as estimators from './huang-kwok/estimators.ts';
import { behaviourFigures } from './huang-kwok/figures.ts';
import { hedgingFigures } from './huang-kwok/hedging-figures.ts';
import { byRegression } from './huang-kwok/regression.ts';
import huangKwok from './huang-kwok/suite.json' with { type: 'json' };
import { figure3, figure4, figure5 } from './huang-zeng-kwok/policies.ts';
import * as refinement from './huang-zeng-kwok/refinement.ts';
import { figure1, figure2 } from './huang-zeng-kwok/sensitivities.ts';
import huangZengKwok from './huang-zeng-kwok/suite.json' with { type: 'json' };
import { figures as actionFigures } from './lu-dang/figures.ts';
import luDang from './lu-dang/suite.json' with { type: 'json' };
import { validationTable } from './lu-dang/validation.ts';

export const PAPERS = [
  bundledPaper('lu-dang', luDang, { tables: [validationTable], figures: actionFigures }),
  bundledPaper('huang-zeng-kwok', huangZengKwok, {
    tables: [refinement.table3, refinement.table5],
    figures: [figure1, figure2, figure3, figure4, figure5],
  }),
  bundledPaper('huang-kwok', huangKwok, {
    tables: [estimators.table2, estimators.table5],
    jobsOf: byRegression,
    figures: [...behaviourFigures, ...hedgingFigures],
  }),
  bundledPaper('huang-forsyth', huangForsyth, {
    tables: [convergence.table63, table64, convergence.table65],
    jobsOf: withFinestLevel,
    figures: penaltyFigures,
  }),
  bundledPaper('gudkov', gudkov, {
    jobsOf: withLevels,
    figures: [...densityFigures, ...feeFigures, ...policyFigures],
  }),
  bundledPaper('bauer-kling-russ', bauerKlingRuss),
];
