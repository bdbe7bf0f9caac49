export { emptyAccountValues } from './contract/empty-account.ts';
export {
  accountAfter,
  benefitBaseAfter,
  cashFrom,
  cornersOf,
  type Action,
  type Phase,
} from './contract/glwb-actions.ts';
export { glwbSchedule, type GlwbSchedule, type Period } from './contract/glwb-schedule.ts';
export { HIGHEST_FEE, type Glwb } from './contract/glwb-terms.ts';
export * as fields from './input/fields.ts';
export { InputError } from './input/input-error.ts';
export { matchWord, suggest } from './input/suggest.ts';
export type { Dynamics, Reverting, StochasticVariance } from './market/dynamics.ts';
export { dynamicsOf, type Fund } from './market/fund.ts';
export { paddingFor, resolvingStep, spreadOf, type Spread } from './market/spread.ts';
export { lifetimeOf, type Mortality } from './mortality/mortality.ts';
export { withOverrides } from './overrides.ts';
export { extrapolate, settle, type Estimate } from './pricing/extrapolate.ts';
export { MEMORY_LIMIT, requireMemory, WORK_LIMIT } from './pricing/limits.ts';
export {
  GRID_TOLERANCES,
  supportUnless,
  type Cache,
  type Pricer,
  type Progress,
  type RunOptions,
  type SolverOptions,
  type Support,
  type Valuation,
} from './pricing/pricer.ts';
export { missedTolerance, refine, type Refinement, type Resolution } from './pricing/refine.ts';
export { plainRun, startRun, type Run } from './pricing/run.ts';
export {
  hasChoices,
  isContinuous,
  isGlwb,
  withTerm,
  positionOf,
  stateProblem,
  validateScenario,
  type Market,
  type Scenario,
  type State,
} from './scenario.ts';
export { chainsOf, transformObstacle, type Chain, type ChainFamily } from './transform/chain.ts';
export type { Transition } from './transform/transition.ts';
export type { VarianceResolution } from './transform/variance-nodes.ts';
export { logRange, type LogRange } from './contract/log-range.ts';
export { valueOn, zeroCurves, type AccountAxis, type Curve } from './grid/curve.ts';
export { datedContract, type Solvable } from './grid/dated-contract.ts';
export {
  fittedGrid,
  frequencyStep,
  logAxis,
  polynomialAxis,
  type Layout,
  type LogGrid,
} from './grid/log-grid.ts';
export type { FactorNodes, PeriodTerms, Stepper } from './grid/stepper.ts';
export { gridPricer, type GridProblem, type GridSolve, type Plan } from './pricing/grid-pricer.ts';
export type { Keep, Position, Solution, ValueFunction } from './pricing/solution.ts';
export { startingPosition } from './start.ts';
export { fourierSetting, fourierSupport, type FourierSetting } from './transform/setting.ts';
export { timelineOf, type Decision, type Timeline } from './contract/timeline.ts';
export { anniversariesOn } from './grid/anniversary.ts';
export { glwbValue, inductGlwb, type CurvesByDate } from './grid/glwb-induction.ts';
export { inParallel, inThisThread, type Runner, type Task } from './pricing/runner.ts';
export { advanceOver, advancesOver, isExact, usualSteps } from './simulation/advance.ts';
export { marketPath, type MarketPath, type Stepping } from './simulation/scheme.ts';
export {
  squareRootLike,
  varianceDiffusion,
  varianceDrift,
  varianceLoading,
} from './market/variance.ts';
export { termOf, type Gmwb } from './contract/gmwb-terms.ts';
export { chargeAt, chargeSteps } from './contract/surrender-charge.ts';
export { stepThrough, stretchedAxis, type LineAxis } from './grid/stretched-axis.ts';
export { asReverting, bondPrice, initialRate, type Cir, type Rate } from './market/rate.ts';
export { glwbTimeline } from './contract/glwb-timeline.ts';
export {
  decayIntegral,
  meanIntegratedVariance,
  varianceDensity,
  varianceLaw,
} from './market/square-root.ts';
export { gmwbSchedule } from './contract/gmwb-schedule.ts';
export { surfaceReader } from './grid/surface.ts';
export { slopesOf } from './pricing/slopes.ts';
export { isSettled } from './market/settled.ts';
export { mortalityWarnings } from './mortality/mortality.ts';
export { closureWarnings, ratesFor, type MortalityTable } from './mortality/table.ts';
