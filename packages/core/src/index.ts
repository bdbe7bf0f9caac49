export * as fields from './input/fields.ts';
export type { Phase } from './contract/glwb-actions.ts';
export { glwbSchedule } from './contract/glwb-schedule.ts';
export { HIGHEST_FEE, type Glwb } from './contract/glwb-terms.ts';
export { glwbTimeline } from './contract/glwb-timeline.ts';
export { gmwbSchedule } from './contract/gmwb-schedule.ts';
export { termOf, type Gmwb } from './contract/gmwb-terms.ts';
export type { LogRange } from './contract/log-range.ts';
export { chargeAt, chargeSteps } from './contract/surrender-charge.ts';
export { timelineOf, type Decision, type Timeline } from './contract/timeline.ts';
export { anniversariesOn } from './grid/anniversary.ts';
export { valueOn, zeroCurves, type AccountAxis, type Curve } from './grid/curve.ts';
export { datedContract, type DatedContract } from './grid/dated-contract.ts';
export { glwbValue, type CurvesByDate } from './grid/glwb-induction.ts';
export {
  fittedGrid,
  frequencyStep,
  logAxis,
  polynomialAxis,
  type Layout,
  type LogGrid,
} from './grid/log-grid.ts';
export type { Expect, FactorNodes, PeriodTerms, Stepper } from './grid/stepper.ts';
export { stepThrough, stretchedAxis, type LineAxis } from './grid/stretched-axis.ts';
export { surfaceReader } from './grid/surface.ts';
export { InputError } from './input/input-error.ts';
export { matchWord, suggest } from './input/suggest.ts';
export type { Reverting, StochasticVariance } from './market/dynamics.ts';
export { dynamicsOf, type Fund } from './market/fund.ts';
export { logGrowthMoment } from './market/tail.ts';
export { once } from './once.ts';
export { asReverting, bondPrice, initialRate, type Rate } from './market/rate.ts';
export { isSettled } from './market/settled.ts';
export { resolvingStep, spreadOf, type Spread } from './market/spread.ts';
export {
  decayIntegral,
  meanIntegratedVariance,
  varianceDensity,
  varianceLaw,
} from './market/square-root.ts';
export {
  squareRootLike,
  varianceDiffusion,
  varianceDrift,
  varianceLoading,
} from './market/variance.ts';
export { BUILT_IN_TABLES, lifetimeOf, type Mortality } from './mortality/mortality.ts';
export { goesBySex, mortalityOf, mortalityWarnings } from './mortality/by-sex.ts';
export {
  closureWarnings,
  ratesFor,
  SEXES,
  type MortalityTable,
  type Sex,
} from './mortality/table.ts';
export { withOverrides } from './overrides.ts';
export { extrapolate, extrapolateSmooth, settle, type Estimate } from './pricing/extrapolate.ts';
export { gridPricer, type Plan } from './pricing/grid-pricer.ts';
export { requireMemory } from './pricing/limits.ts';
export { requirePaths } from './simulation/path-work.ts';
export {
  GRID_TOLERANCES,
  supportUnless,
  type Pricer,
  type Progress,
  type RunOptions,
  type SolverOptions,
  type Valuation,
} from './pricing/pricer.ts';
export { missedTolerance, refine } from './pricing/refine.ts';
export { mapWithPauses, pauseIfDue } from './pricing/pause.ts';
export { plainRun, startRun, type Run } from './pricing/run.ts';
export { inParallel, inThisThread, type Runner, type Task } from './pricing/runner.ts';
export { slopesOf } from './pricing/slopes.ts';
export type { Keep, Position, Solution, ValueFunction } from './pricing/solution.ts';
export {
  hasChoices,
  isContinuous,
  isGlwb,
  searchesAmounts,
  positionOf,
  stateProblem,
  validateScenario,
  withTerm,
  type Market,
  type Scenario,
  type State,
} from './scenario.ts';
export { advanceOver, advancesOver, isExact, usualSteps } from './simulation/advance.ts';
export { marketPath, type MarketPath, type Stepping } from './simulation/scheme.ts';
export { startingPosition } from './start.ts';
export { chainsOf } from './transform/chain.ts';
export { seriesOf } from './transform/series.ts';
export {
  fourierIsSlowOn,
  fourierSetting,
  fourierSupport,
  type Expectation,
  type FourierSetting,
} from './transform/setting.ts';
export type { Transition } from './transform/transition.ts';
export type { VarianceResolution } from './transform/variance-nodes.ts';
export { premiumField } from './contract/glwb-terms.ts';
