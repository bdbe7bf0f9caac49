export { extrapolate, extrapolateSmooth, settle, type Estimate } from './extrapolate.ts';
export { MEMORY_LIMIT, requireMemory, requireWork, WORK_LIMIT } from './limits.ts';
export { mapWithPauses, pauseIfDue } from './pause.ts';
export {
  GRID_TOLERANCES,
  supportUnless,
  type Pricer,
  type Progress,
  type RunOptions,
  type SolverOptions,
  type Support,
  type Valuation,
} from './pricer.ts';
export {
  missedTolerance,
  refine,
  type Refinable,
  type Refinement,
  type Resolution,
  type SettledAxes,
} from './refine.ts';
export { plainRun, startRun, type Run } from './run.ts';
export { inParallel, inThisThread, type Runner, type Task } from './runner.ts';
export { slopesOf } from './slopes.ts';
export type { Keep, Position, Solution, ValueFunction } from './solution.ts';
export { startingPosition } from './start.ts';
