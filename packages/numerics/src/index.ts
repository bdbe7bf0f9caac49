export { logEntireBesselI } from './bessel.ts';
export * as C from './complex.ts';
export type { Complex } from './complex.ts';
export {
  contestOf,
  samplePoints,
  smoothAcross,
  upperEnvelope,
  type SamplePoints,
} from './envelope.ts';
export { logGamma } from './gamma.ts';
export { gaussJacobi, gaussLegendre, type Quadrature } from './quadrature.ts';
export { nextPowerOfTwo, realFft, type RealFft } from './real-fft.ts';
export { findRoot, type Point } from './roots.ts';
export { intervalOf, lagrangeStencil, uniformCubic } from './interpolate.ts';
export { Stream } from './random.ts';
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
export { addBlocks, addDerivative, factorShifted, solveBlocks, storeLine, type Banded } from './banded.ts';
export { spectralMatrix, type SpectralMatrix } from './spectral-matrix.ts';
export { workspace, type Workspace } from './workspace.ts';
