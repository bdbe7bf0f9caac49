export { bestActionsOn } from './actions/best-action.ts';
export { valueByPhase, type CurvesByDate } from './actions/induction.ts';
export { addCurve, valueOn, zeroCurves, type AccountAxis, type Curve } from './curve.ts';
export { datedContract, ON_ANY_GRID, type DatedContract } from './dated-contract.ts';
export { gridPricer, type Description } from './grid-pricer.ts';
export type { LogRange } from './induction.ts';
export {
  fittedGrid,
  frequencyStep,
  logAxis,
  paddingFor,
  polynomialAxis,
  resolvingStep,
  type Layout,
  type LogGrid,
} from './log-grid.ts';
export type { Cost } from './shared-solve.ts';
export type { Expect, FactorNodes, PeriodTerms, Stepper } from './stepper.ts';
export { stepThrough, stretchedAxis, type LineAxis } from './stretched-axis.ts';
export { surfaceReader } from './surface.ts';
export { hasGap } from './withdrawals/guarantee-levels.ts';
