/** The bundled papers. Plain tables are in a suite. Other tables, and figures, take a script. */
import bauerKlingRuss from './bauer-kling-russ/suite.json' with { type: 'json' };
import { bundledPaper } from './framework/suite.ts';
import { densityFigures } from './gudkov/density-figures.ts';
import { feeFigures, feesAgainst } from './gudkov/fee-figures.ts';
import { withSchemes } from './gudkov/fees.ts';
import { policyFigures } from './gudkov/policy-figures.ts';
import gudkov from './gudkov/suite.json' with { type: 'json' };
import * as convergence from './huang-forsyth/convergence.ts';
import { figures as penaltyFigures } from './huang-forsyth/figures.ts';
import huangForsyth from './huang-forsyth/published.json' with { type: 'json' };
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
    tables: refinement.tables,
    figures: [figure1, figure2, figure3, figure4, figure5],
  }),
  bundledPaper('huang-kwok', huangKwok, {
    tables: estimators.tables,
    jobOf: byRegression,
    figures: [...behaviourFigures, ...hedgingFigures],
  }),
  bundledPaper('huang-forsyth', huangForsyth, {
    tables: convergence.tables,
    figures: penaltyFigures,
  }),
  bundledPaper('gudkov', gudkov, {
    jobOf: withSchemes,
    plots: { 5: feesAgainst('variance'), 6: feesAgainst('rate') },
    figures: [...densityFigures, ...feeFigures, ...policyFigures],
  }),
  bundledPaper('bauer-kling-russ', bauerKlingRuss),
];
