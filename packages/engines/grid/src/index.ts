export { bestActionsOn } from './actions/best-action.ts';
export {
  addCurve,
  valueOn,
  zeroCurves,
  zeroLevels,
  type AccountAxis,
  type Curve,
  keptCurves,
} from './curve.ts';
export { datedContract, ON_ANY_GRID, type DatedContract } from './dated-contract.ts';
export { gridPricer, PAPER_LEVEL, type Description, type GridOptions } from './grid-pricer.ts';
export type { GridRequest, LogRange } from './induction.ts';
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
export {
  type Expect,
  type FactorNodes,
  type PeriodTerms,
  type Stepper,
  curveCount,
  marketCount,
  varianceStencil,
} from './stepper.ts';
export { stepThrough, stretchedAxis, type LineAxis } from './stretched-axis.ts';
export { surfaceReader } from './surface.ts';
export { hasGap } from './withdrawals/guarantee-levels.ts';
export { stepBackOn, withSurvivors } from './step-back.ts';
export {
  type DateValues,
  type PhaseValues,
  valueByPhase,
  type CurvesByDate,
} from './actions/tables.ts';
export { dateStepOn } from './actions/date-step.ts';
export {
  chargeChangesOnDates,
  withdrawalDates,
  withLimitOfDates,
  type OnDates,
} from './withdrawals/limit-of-dates.ts';
export { jumpRefusal } from './why-large.ts';
