export * as fields from './scenario/fields.ts';
export {
  accountAfter,
  benefitBaseAfter,
  cashFrom,
  claimOf,
  cornersOf,
  lapsing,
  type Action,
  type Phase,
} from './contracts/glwb/actions.ts';
export { glwbSchedule, startingPhase, type GlwbSchedule } from './contracts/glwb/schedule.ts';
export { HIGHEST_FEE, premiumField, type Glwb } from './contracts/glwb/terms.ts';
export { gmwbSchedule, type GmwbSchedule } from './contracts/gmwb/schedule.ts';
export { termOf, type Gmwb } from './contracts/gmwb/terms.ts';
export { chargeAt, chargeSteps } from './contracts/surrender-charge.ts';
export {
  accountLeft,
  cashFor,
  guaranteeLeft,
  NEGLIGIBLE_GUARANTEE,
  type Allowance,
} from './contracts/withdrawals.ts';
export {
  isSquareRoot,
  type Dynamics,
  type JumpDiffusion,
  type Reverting,
  type SquareRootVariance,
  type StochasticVariance,
} from './funds/dynamics.ts';
export { dynamicsOf, type Fund } from './funds/fund.ts';
export { cumulant, jumpCompensator } from './funds/jump-diffusion.ts';
export { moveSizeOf, paddingFor, resolvingStep, type MoveSize } from './funds/move-size.ts';
export { logGrowthMoment } from './funds/tail.ts';
export {
  squareRootLike,
  varianceDiffusion,
  varianceDrift,
  varianceLoading,
} from './funds/variance.ts';
export { isSettled } from './market.ts';
export { mortalityOf, mortalityWarnings } from './mortality/by-sex.ts';
export { BUILT_IN_TABLES, lifetimeOf } from './mortality/mortality.ts';
export {
  closureWarnings,
  ratesFor,
  SEXES,
  type MortalityTable,
  type Sex,
} from './mortality/table.ts';
export {
  decayIntegral,
  fellerRatio,
  jointTransform,
  meanIntegratedVariance,
  varianceDensity,
  varianceLaw,
  type JointTransform,
} from './processes/square-root.ts';
export {
  eulerStep,
  quadraticExponentialStep,
  reciprocalWalk,
  splitLinearStep,
} from './processes/steps.ts';
export { asReverting, bondPrice, initialRate, type Cir } from './rates/rate.ts';
export type { Field } from './scenario/fields.ts';
export { InputError } from './scenario/input-error.ts';
export { withOverrides } from './scenario/overrides.ts';
export {
  hasChoices,
  isContinuous,
  isGlwb,
  positionOf,
  searchesAmounts,
  stateProblem,
  validateScenario,
  withTerm,
  type Market,
  type Scenario,
  type State,
} from './scenario/scenario.ts';
export { matchWord, suggest } from './scenario/suggest.ts';
