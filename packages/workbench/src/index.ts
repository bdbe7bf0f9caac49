export { converge, valueOnGrid, type ConvergeOptions, type ConvergeResult } from './converge.ts';
export { fairFee, type FeeResult } from './fair-fee.ts';
export { methodNamed, METHODS, methodsFor } from './methods.ts';
export { price, type PriceResult } from './price.ts';
export type { PriceOptions } from './request.ts';
export {
  compare,
  estimateOf,
  readQuantity,
  type CompareOptions,
  type CompareResult,
} from './compare.ts';
export { QUEUE_TASKS, TASKS } from './tasks.ts';
export { policyValue, type PolicyValueOptions, type PolicyValueResult } from './policy-value.ts';
export { greeks, type GreeksOptions, type GreeksResult } from './greeks.ts';
export { hedge, type HedgeOptions, type HedgeResult } from './hedge.ts';
export { policy, type PolicyOptions, type PolicyResult } from './policy.ts';
export { simulate, type SimulateOptions, type SimulateResult } from './simulate.ts';
export type { Policy } from './policy-terms.ts';
export { portfolio, type PortfolioOptions, type PortfolioResult } from './portfolio.ts';
export { MOST_SWEEP_ROWS, sweep, type SweepOptions, type SweepResult } from './sweep.ts';
export type { FileReader } from './variants.ts';
