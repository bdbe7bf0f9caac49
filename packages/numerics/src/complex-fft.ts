import FFT from 'fft.js';
import type { Workspace } from './kernels.ts';
import { once } from './once.ts';

/** Real and imaginary parts are interleaved. Both arrays are in the workspace. */
export type Transform = (out: Float64Array, values: Float64Array) => void;

/** From this many numbers, the kernel in WebAssembly gains more than laying out its roots costs a solve. */
const LARGE = 1024;

const rootsOf = once((size: number) =>
  Float64Array.from({ length: 2 * size }, (_, k) =>
    k % 2 ? -Math.sin((Math.PI * (k - 1)) / size) : Math.cos((Math.PI * k) / size),
  ),
);

export function kernelFft(space: Workspace, size: number): Transform {
  const [roots, scratch] = [space.take(2 * size), space.take(2 * size)];
  roots.set(rootsOf(size));
  return (out, values) =>
    space.transform(out.byteOffset, values.byteOffset, scratch.byteOffset, roots.byteOffset, size);
}

/**
 * The library takes one path for even powers of two and another for odd ones. If the compiler has seen
 * only one, it throws its work away when the grid is first refined, which a short solve cannot make up.
 */
const warmUp = once<void, void>(() => {
  for (const size of [16, 32, 16, 32])
    new FFT(size).transform(new Float64Array(2 * size), new Float64Array(2 * size).fill(0.5));
});

export const libraryFft = once((size: number): Transform => {
  warmUp();
  const fft = new FFT(size);
  return (out, values) => fft.transform(out, values);
});

/** The discrete Fourier transform of `size` complex numbers, a power of two. */
export const complexFft = (space: Workspace, size: number): Transform =>
  size >= LARGE ? kernelFft(space, size) : libraryFft(size);
