export * as C from './complex.ts';
export {
  addBlocks,
  addDerivative,
  factorShifted,
  solveBlocks,
  storeLine,
  type Banded,
} from './banded.ts';
export { logEntireBesselI } from './bessel.ts';
export type { Complex } from './complex.ts';
export { alone, joinCrew, withCrew, type Crew, type Invitation, type Range } from './crew.ts';
export {
  contestOf,
  decide,
  samplePoints,
  smoothAcross,
  smoothKinks,
  kinkShare,
  type SamplePoints,
} from './envelope.ts';
export { logGamma } from './gamma.ts';
export { intervalOf, lagrangeStencil, uniformCubic } from './interpolate.ts';
export { openWorkspace, type Workspace } from './kernels.ts';
export { gaussJacobi, gaussLegendre, type Quadrature } from './quadrature.ts';
export { Stream } from './random.ts';
export { nextPowerOfTwo, realFft } from './real-fft.ts';
export { regressionSums, type RegressionSums } from './regression-sums.ts';
export { findRoot, type Point } from './roots.ts';
export { takeRows } from './rows.ts';
export { sharedDoubles } from './shared.ts';
export { shelfOf } from './shelf.ts';
export { spectralMatrix, type SpectralMatrix } from './spectral-matrix.ts';
export {
  deviationOf,
  emptyTally,
  halfInterval,
  normalTail,
  pooled,
  quantile,
  record,
  standardError,
  tallyOf,
  type Tally,
} from './statistics.ts';
export { workspacesFor } from './workspace.ts';
export { addressSpace, limitAddressSpace } from './address-space.ts';
