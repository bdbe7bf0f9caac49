export * as fields from './scenario/fields.ts';
export {
  accountAfter,
  benefitBaseAfter,
  boundsOf,
  cashFrom,
  claimOf,
  cornersOf,
  lapsing,
  noEvent,
  openAt,
  type Action,
  type Phase,
  keptDeathBase,
  scalesDeathBase,
  keptBase,
  cornersWith,
} from './contracts/actions.ts';
export {
  hasChoices,
  positionOf,
  type Balances,
  type Counted,
  type State,
} from './contracts/annuity.ts';
export { counting, PARTS, partsOf, SIGNS, type Part } from './contracts/parts.ts';
export { fixedRate } from './contracts/glwb/settlement.ts';
export { mayWait } from './contracts/behaviour.ts';
export { commonKeys, HIGHEST_FEE } from './contracts/common-terms.ts';
export type {
  OwnAction,
  OwnBehaviour,
  OwnContract,
  OwnDate,
  OwnState,
} from './contracts/own/types.ts';
export { stateOf } from './contracts/own/calls.ts';
export { actionName, asStates } from './contracts/as-states.ts';
export { loadOwn, type OwnParts } from './own-parts.ts';
export {
  contractType,
  isOwnContract,
  ownBehaviourOf,
  ownRulesOf,
  requireBuiltInRules,
  rulesOf,
  stateOrIssue,
} from './contracts/contract.ts';
export type { Glwb } from './contracts/glwb/terms.ts';
export { termOf, type Gmwb } from './contracts/gmwb/terms.ts';
export { totalFee, type AccountFees, type Payments } from './contracts/payments.ts';
export {
  type ActionPeriod,
  type ActionRules,
  type Period,
  type WithdrawalPeriod,
  type WithdrawalRules,
  type BaseCover,
  type Holdings,
  type Outcome,
  type StatePeriod,
  type StateRules,
  unitOf,
  decrementsOf,
  deathClaim,
} from './contracts/rules.ts';
export { chargeAt, chargeChanges, chargeSummary } from './contracts/surrender-charge.ts';
export {
  accountLeft,
  cashFor,
  countedOf,
  guaranteeLeft,
  NEGLIGIBLE_GUARANTEE,
  type Allowance,
  type GuaranteeTerms,
} from './contracts/withdrawals.ts';
export type { Bounds, Search } from './funds/definition.ts';
export { rhoParameter, vegaParameter, type MarketParameter } from './market-parameters.ts';
export { FUND_MODELS, fundField, fundProcess, type Fund } from './funds/fund.ts';
export { moveSizeOf, usualVariance, type MoveSize } from './funds/move-size.ts';
export { fundFeatures, type FundProcess, shiftsRate } from './funds/process.ts';
export { logGrowthMoment } from './funds/tail.ts';
export { isStationary, startingMarket, type Market, type MarketState } from './market.ts';
export { mortalityOf, mortalityFileField } from './mortality/by-sex.ts';
export {
  improvementFileField,
  improvementScaleField,
  LARGEST_IMPROVEMENT,
  type ImprovementScale,
} from './mortality/improvement.ts';
export { lifeKeys, lifeProblems, lifetimeFor, livesOf, type Life } from './mortality/life.ts';
export { improvementOf } from './mortality/projection.ts';
export { mortalityWarnings } from './mortality/warnings.ts';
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
  meanIntegral,
  type Diffusion,
  type FactorPath,
  type FactorStep,
  type FactorWalk,
  type Reverting,
} from './processes/diffusion.ts';
export {
  characteristicExponent,
  jumpCompensator,
  NEGLIGIBLE_JUMPS,
  type Jumps,
} from './processes/jumps.ts';
export {
  jointTransform,
  varianceDensity,
  type JointTransform,
  type SquareRootVariance,
} from './processes/square-root-transform.ts';
export { fellerRatio, squareRootLaw } from './processes/square-root.ts';
export { TIMES_A_YEAR, zeroRates, type RateKind } from './rates/bootstrap.ts';
export {
  CURVE_FILE_KEYS,
  curveFileField,
  MODELS_OF_CURVES,
  type CurveUnit,
} from './rates/curve-file.ts';
export { yieldCurve, type YieldCurve } from './rates/curve.ts';
export { RATE_RANGE, type RandomRate } from './rates/process.ts';
export { knownRates, RATE_MODELS, rateField, rateProcess } from './rates/rate.ts';
export {
  choosesContinuously,
  featuresOf,
  hasRandomRate,
  hasRandomVariance,
  isContinuous,
  randomFactors,
  scalesWithBase,
  searchesAmounts,
  type Feature,
} from './scenario/features.ts';
export { waysToFewerDates } from './scenario/fewer-dates.ts';
export { fastestCarry } from './scenario/carry.ts';
export type { Field } from './scenario/fields.ts';
export { BrokenRule, InputError, messageOf } from './scenario/input-error.ts';
export { withOverrides } from './scenario/overrides.ts';
export {
  stateProblem,
  validateScenario,
  withImplied,
  type Scenario,
  scenarioField,
  type NotValidated,
  scenarioWarnings,
} from './scenario/scenario.ts';
export { matchWord, suggest } from './scenario/suggest.ts';
export { coreWidth, decayFrequency } from './processes/levy.ts';
export {
  type Suite,
  validateSuite,
  type SuiteCell,
  inCell,
  suiteField,
  type NamedSuite,
} from './scenario/suite.ts';
export { TIME_SLACK, type AddedDates, type DatesBetween } from './contracts/dates.ts';
export { type FundModel } from './funds/own.ts';
export { DEATH_TIME_ERROR } from './contracts/decrements.ts';
export { survivalOf } from './contracts/lives.ts';
export { numberAt, numericKey, type NumericKey } from './scenario/numeric-key.ts';
export { regimeExponential, regimeTransform, type Regimes } from './processes/regimes.ts';
export {
  type Gaussian,
  gaussianRange,
  deviationAfter,
  integralsOfDuration,
} from './processes/gaussian.ts';
export { formsOf, keyOf, type Key } from './scenario/keys.ts';
