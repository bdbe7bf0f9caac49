export * from './price/converge.ts';
export * from './price/benchmark.ts';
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
export { answerOf, checkedAnswer, type OwnMethod, type OwnRequest } from './methods/own-method.ts';
export * from './methods/plugins.ts';
export { TIME_LIMIT, timeLimitOf } from './methods/time-limit.ts';
export * from './price/price.ts';
export { type PriceOptions, CALL_OPTIONS, requestOf } from './methods/request.ts';
export * from './price/compare.ts';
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
export * from './sweep/sweep.ts';
export type { FileReader } from './sweep/variants.ts';
export * from './solve/solve-for.ts';
export { calibrate, type CalibrateOptions, type CalibrateResult } from './calibration/index.ts';
export { calibratedModels } from './calibration/plan.ts';
export type { QuoteInput } from './calibration/quotes.ts';
export * from './problems/problem-set.ts';
export { version } from './version.ts';
export * from './problems/scores.ts';
