export { converge, valueOnGrid, type ConvergeOptions, type ConvergeResult } from './converge.ts';
export { fairFee, type FeeResult } from './fair-fee.ts';
export { benchmark, type BenchmarkOptions, type BenchmarkResult } from './benchmark.ts';
export {
  choosesOwn,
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
} from './methods.ts';
export {
  answerOf,
  checkedAnswer,
  TIME_LIMIT,
  timeLimitOf,
  type OwnMethod,
  type OwnRequest,
} from './own-method.ts';
export {
  checkedMethod,
  checkedPlugin,
  offeredBy,
  type Plugin,
  type PluginOptions,
} from './plugins.ts';
export { price, type PriceResult } from './price.ts';
export { type PriceOptions, CALL_OPTIONS, requestOf } from './request.ts';
export {
  compare,
  comparisonOf,
  estimateOf,
  readQuantity,
  type CompareOptions,
  type CompareResult,
} from './compare.ts';
export { QUEUE_TASKS, TASKS } from './tasks.ts';
export { policyValue, type PolicyValueOptions, type PolicyValueResult } from './policy-value.ts';
export { greeks, type GreeksOptions, type GreeksResult } from './greeks.ts';
export { hedge, type HedgeOptions, type HedgeResult } from './hedge.ts';
export { choiceDates, policy, type PolicyOptions, type PolicyResult } from './policy.ts';
export { simulate, type SimulateOptions, type SimulateResult } from './simulate.ts';
export type { Policy, PolicyInput } from './policy-terms.ts';
export { scenarioKeyOf } from './policy-terms.ts';
export { portfolio, type PortfolioOptions, type PortfolioResult } from './portfolio.ts';
export { MOST_SWEEP_ROWS, sweep, type SweepOptions, type SweepResult } from './sweep.ts';
export type { FileReader } from './variants.ts';
export { solveFor, type SolveOptions, type SolveResult } from './solve-for.ts';
export { calibrate, type CalibrateOptions, type CalibrateResult } from './calibration/index.ts';
export { CALIBRATED_MODELS } from './calibration/plan.ts';
export type { QuoteInput } from './calibration/quotes.ts';
export { MARKET_SLOPES } from './cohort-solve.ts';
