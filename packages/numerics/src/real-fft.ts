import { complexFft, type Transform } from './complex-fft.ts';
import type { Workspace } from './kernels.ts';
import { once } from './once.ts';

const anglesOf = once((half: number) =>
  [Math.cos, Math.sin].map((of) =>
    Float64Array.from({ length: half + 1 }, (_, q) => of((Math.PI * q) / half)),
  ),
);

/**
 * The discrete Fourier transform of real data, as one complex transform of half the size.
 * A spectrum interleaves the real and imaginary parts of bins 0 to size / 2. Callers here need
 * only the low bins, so both directions take the number of bins in use.
 */
class RealFft {
  private readonly size: number;
  private readonly space: Workspace;
  private readonly transform: Transform;
  private readonly packed: Float64Array;
  private readonly cosines: Float64Array;
  private readonly sines: Float64Array;

  constructor(space: Workspace, size: number) {
    this.size = size;
    this.space = space;
    this.transform = complexFft(space, size / 2);
    this.packed = space.take(size);
    [this.cosines, this.sines] = anglesOf(size / 2);
  }

  /** spectrum[q] = Σ values[n] exp(−2πi q n / size), for q < bins. */
  forward(values: Float64Array, spectrum: Float64Array, bins: number): void {
    const { size, transform, packed, cosines, sines } = this;
    const mask = size - 1;
    transform(packed, values);
    for (let q = 0; q < bins; q++) {
      const own = (2 * q) & mask;
      const mirror = (size - 2 * q) & mask;
      const oddRe = (packed[own + 1] + packed[mirror + 1]) / 2;
      const oddIm = (packed[mirror] - packed[own]) / 2;
      spectrum[2 * q] = (packed[own] + packed[mirror]) / 2 + cosines[q] * oddRe + sines[q] * oddIm;
      spectrum[2 * q + 1] =
        (packed[own + 1] - packed[mirror + 1]) / 2 + cosines[q] * oddIm - sines[q] * oddRe;
    }
  }

  /** The inverse of `forward`, taking bins from `bins` up as zero. */
  inverse(spectrum: Float64Array, bins: number, values: Float64Array): void {
    const { size, transform, packed, cosines, sines } = this;
    const half = size / 2;
    const mask = size - 1;
    this.space.fill(packed.byteOffset, 0, size);
    // Storing bin q at −q turns the forward transform into the inverse, and saves a scaling pass.
    for (let q = 0; q < bins; q++) {
      const re = spectrum[2 * q] / size;
      const im = spectrum[2 * q + 1] / size;
      const turnedRe = re * cosines[q] - im * sines[q];
      const turnedIm = re * sines[q] + im * cosines[q];
      if (q < half) {
        const own = (size - 2 * q) & mask;
        packed[own] += re - turnedIm;
        packed[own + 1] += im + turnedRe;
      }
      if (q > 0) {
        const mirror = (2 * q) & mask;
        packed[mirror] += re + turnedIm;
        packed[mirror + 1] += turnedRe - im;
      }
    }
    transform(values, packed);
  }
}

/** The transform of a size that is a power of two, at least 32, for values that are in `space`. */
export const realFft = (space: Workspace, size: number): RealFft => new RealFft(space, size);

export const nextPowerOfTwo = (x: number): number => 2 ** Math.ceil(Math.log2(x));
