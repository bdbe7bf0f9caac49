export {
  converge,
  valueOnGrid,
  type ConvergeOptions,
  type ConvergeResult,
} from './price/converge.ts';
export { benchmark, type BenchmarkOptions, type BenchmarkResult } from './price/benchmark.ts';
export {
  methodNamed,
  METHODS,
  methodsFor,
  nameOf,
  namingOnly,
  ownMethods,
  type MethodChoice,
  familyOf,
  chooseMethod,
  type Skipped,
} from './methods/methods.ts';
export {
  answerOf,
  checkedAnswer,
  TIME_LIMIT,
  timeLimitOf,
  type OwnMethod,
  type OwnRequest,
} from './methods/own-method.ts';
export {
  addsToScenarios,
  checkedMethod,
  checkedPlugin,
  offeredBy,
  type Plugin,
  type PluginOptions,
} from './methods/plugins.ts';
export { price, type PriceResult } from './price/price.ts';
export { type PriceOptions, CALL_OPTIONS, requestOf } from './methods/request.ts';
export {
  compare,
  comparisonOf,
  estimateOf,
  readQuantity,
  type CompareOptions,
  type CompareResult,
} from './price/compare.ts';
export { QUEUE_TASKS, TASKS } from './tasks.ts';
export {
  policyValue,
  type PolicyValueOptions,
  type PolicyValueResult,
} from './behaviour/strategy-value.ts';
export { greeks, type GreeksOptions, type GreeksResult } from './greeks/greeks.ts';
export { hedge, type HedgeOptions, type HedgeResult } from './greeks/hedge.ts';
export {
  choiceDates,
  policy,
  type PolicyOptions,
  type PolicyResult,
} from './behaviour/strategy.ts';
export { simulate, type SimulateOptions, type SimulateResult } from './behaviour/simulate.ts';
export { trace, type TraceOptions, type TraceResult } from './behaviour/trace.ts';
export type { Policy, PolicyInput } from './portfolio/policy-terms.ts';
export { scenarioKeyOf } from './portfolio/policy-terms.ts';
export { portfolio, type PortfolioOptions, type PortfolioResult } from './portfolio/portfolio.ts';
export {
  MOST_SWEEP_ROWS,
  sweep,
  sweepOf,
  sweptRows,
  type SweepOptions,
  type SweepResult,
} from './sweep/sweep.ts';
export type { FileReader } from './sweep/variants.ts';
export {
  fairFee,
  solveFor,
  type FeeResult,
  type SolveOptions,
  type SolveResult,
} from './solve/solve-for.ts';
export { calibrate, type CalibrateOptions, type CalibrateResult } from './calibration/index.ts';
export { calibratedModels } from './calibration/plan.ts';
export type { QuoteInput } from './calibration/quotes.ts';
export {
  problemNamed,
  problems,
  type Evidence,
  type Problem,
  type ProblemSet,
} from './problems/problem-set.ts';
export { version } from './version.ts';
export {
  ACCURACIES,
  scoreProblems,
  type ScoreOptions,
  type ScoreResult,
} from './problems/scores.ts';
