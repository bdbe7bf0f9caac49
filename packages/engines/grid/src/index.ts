export type { CurvesByDate } from './actions/tables.ts';
export type { LevelValues } from './backward.ts';
export {
  keepCurves,
  keptWidth,
  valueOn,
  zeroCurves,
  type AccountAxis,
  type Curve,
} from './curve.ts';
export { datedContract, ON_ANY_GRID, type DatedContract } from './dated-contract.ts';
export * from './grid-pricer.ts';
export type { GridRequest, LogRange } from './induction.ts';
export * from './log-grid.ts';
export * from './stepper.ts';
export * from './stretched-axis.ts';
export { surfaceReader } from './surface.ts';
export { jumpRefusal } from './why-large.ts';
export { hasGap } from './withdrawals/guarantee-levels.ts';
export * from './withdrawals/limit-of-dates.ts';
