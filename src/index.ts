/** The public library. Everything exported here is a promise to users, so add to it on purpose. */
export { InputError, type Progress, type Scenario } from '@gmxb/core';
export { parseScenario } from '@gmxb/files';
export {
  compare,
  converge,
  type CompareOptions,
  type CompareResult,
  fairFee,
  price,
  type ConvergeOptions,
  type ConvergeResult,
  type FeeResult,
  type PriceOptions,
  type PriceResult,
} from '@gmxb/workbench';
