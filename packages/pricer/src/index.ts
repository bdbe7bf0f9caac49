export { extrapolated, limitOf, type Convergence, type Estimate } from './limit.ts';
export { MEMORY_LIMIT, requireMemory, requireWork, WORK_LIMIT } from './limits.ts';
export { partsTask, type PartsTask } from './parts.ts';
export { mapWithPauses, pauseIfDue, sortWithPauses } from './pause.ts';
export * from './pricer.ts';
export { SCHEME_OPTION, schemeOf, type SchemeOptions } from './scheme.ts';
export {
  DOMAIN,
  missedTolerance,
  refine,
  type Axis,
  type Refinable,
  type Resolution,
} from './refine.ts';
export { plainRun, startRun, type Run } from './run.ts';
export { inParallel, inThisThread, type Runner, type Task } from './runner.ts';
export * from './solution.ts';
export { SolverFailure, Unsupported, MethodError } from './errors.ts';
