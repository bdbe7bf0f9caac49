import type { Workspace } from './kernels.ts';
import { once } from './once.ts';

/** Real and imaginary parts are interleaved. Both arrays are in the workspace. */
export type Transform = (out: Float64Array, values: Float64Array) => void;

/**
 * The kernel starts with transforms of four or eight numbers, and then joins them in fours. `places` has
 * the byte at which each of the first goes, and `roots` the factors of each join, in the order of their use.
 */
const tablesOf = once((size: number) => {
  let places = [0];
  const roots = new Float64Array(2 * size);
  for (let length = Math.log2(size) % 2 ? 8 : 4, at = 0; length < size; length *= 4) {
    places = places.flatMap((place) => [0, 1, 2, 3].map((part) => place + 16 * length * part));
    for (let k = 0; k < length; k += 2) {
      for (let power = 1; power < 4; power++, at += 4) {
        for (let lane = 0; lane < 2; lane++) {
          const angle = (Math.PI * power * (k + lane)) / (2 * length);
          roots[at + lane] = Math.cos(angle);
          roots[at + lane + 2] = -Math.sin(angle);
        }
      }
    }
  }
  return { places: Int32Array.from(places), roots };
});

/** The discrete Fourier transform of `size` complex numbers, a power of two from 16. */
export function complexFft(space: Workspace, size: number): Transform {
  if (size < 16) throw new RangeError(`A transform of ${size} numbers is too short.`);
  const tables = tablesOf(size);
  const [order, factors] = [space.takeIntegers(tables.places.length), space.copyOf(tables.roots)];
  order.set(tables.places);
  const [{ transform }, places, roots] = [space, order.byteOffset, factors.byteOffset];
  return (out, values) => transform(out.byteOffset, values.byteOffset, places, roots, size);
}

/** exp(−iπq / half) / 2i, for q up to `half`. */
const rootsOf = once((half: number) => {
  const roots = new Float64Array(2 * half + 2);
  for (let q = 0; q <= half; q++) {
    roots[2 * q] = -Math.sin((Math.PI * q) / half) / 2;
    roots[2 * q + 1] = -Math.cos((Math.PI * q) / half) / 2;
  }
  return roots;
});

/**
 * The discrete Fourier transform of real data, as one complex transform of half the size.
 * A spectrum interleaves the real and imaginary parts of bins 0 to size / 2. Callers here need
 * only the low bins, so both directions take the number of bins in use.
 */
interface RealFft {
  /** spectrum[q] = Σ values[n] exp(−2πi q n / size), for q < bins. */
  forward(values: Float64Array, spectrum: Float64Array, bins: number): void;
  /** The inverse of `forward`, taking bins from `bins` up as zero. */
  inverse(spectrum: Float64Array, bins: number, values: Float64Array): void;
}

/** The transform of a size that is a power of two, at least 32, for values and spectra that are in `space`. */
export function realFft(space: Workspace, size: number): RealFft {
  const half = size / 2;
  const [transform, packed] = [complexFft(space, half), space.take(size)];
  const roots = space.copyOf(rootsOf(half));
  return {
    forward(values, spectrum, bins) {
      transform(packed, values);
      space.unpackSpectrum(spectrum.byteOffset, packed.byteOffset, roots.byteOffset, half, bins);
    },
    inverse(spectrum, bins, values) {
      space.packSpectrum(packed.byteOffset, spectrum.byteOffset, roots.byteOffset, half, bins);
      transform(values, packed);
    },
  };
}

export const nextPowerOfTwo = (x: number): number => 2 ** Math.ceil(Math.log2(x));
