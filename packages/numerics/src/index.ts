export * as C from './complex.ts';
export { addressSpace, limitAddressSpace } from './address-space.ts';
export { addDerivative, blocksOf, factorShifted, storeFactors, type Banded } from './banded.ts';
export { logEntireBesselI } from './bessel.ts';
export type { Complex } from './complex.ts';
export {
  kinkShare,
  maximumOf,
  samplePoints,
  smoothAcross,
  smoothKinks,
  takeMaximum,
  type Maximum,
  type SamplePoints,
  FLANK,
  addKink,
  addStep,
} from './envelope.ts';
export { intervalOf, lagrangeStencil, uniformCubic } from './interpolate.ts';
export { openWorkspace, type Workspace } from './kernels.ts';
export { once } from './once.ts';
export { gaussJacobi, gaussLegendre } from './quadrature.ts';
export { Stream } from './random.ts';
export { nextPowerOfTwo, realFft } from './fft.ts';
export { findRoot, type Point } from './roots.ts';
export { takeRows } from './rows.ts';
export { sharedList } from './shared-list.ts';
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
export { alone, joinTeam, withTeam, type Membership, type Range, type Team } from './team.ts';
export { workspacesFor } from './workspace.ts';
export { type ComplexMatrix, matrixExponential } from './matrix-exponential.ts';
