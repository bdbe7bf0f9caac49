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
  const [places, roots] = [space.takeIntegers(tables.places.length), space.copyOf(tables.roots)];
  places.set(tables.places);
  return (out, values) =>
    space.transform(out.byteOffset, values.byteOffset, places.byteOffset, roots.byteOffset, size);
}
