// The hot loops, in AssemblyScript, two doubles at a time. Arguments of type usize are byte addresses.
// After a change, run "npm run assemble".
export * from './blocks';
export * from './envelope';
export * from './lines';
export { multiplySpectra, packSpectrum, sumProducts, unpackSpectrum } from './spectra';
export * from './stencils';
export * from './transform';
export * from './vectors';
