import FFT from 'fft.js';

/**
 * The discrete Fourier transform of real data, as one complex transform of half the size.
 * A spectrum interleaves the real and imaginary parts of bins 0 to size / 2. Callers here need
 * only the low bins, so both directions take the number of bins in use.
 */
export interface RealFft {
  /** spectrum[q] = Σ values[n] exp(−2πi q n / size), for q < bins. */
  forward(values: Float64Array, spectrum: Float64Array, bins: number): void;
  /** The inverse of `forward`, taking bins from `bins` up as zero. */
  inverse(spectrum: Float64Array, bins: number, values: Float64Array): void;
}

const instances = new Map<number, RealFft>();

/** The transform of a size that is a power of two, at least 4. Instances are shared. */
export function realFft(size: number): RealFft {
  let instance = instances.get(size);
  if (!instance) instances.set(size, (instance = create(size)));
  return instance;
}

function create(size: number): RealFft {
  const half = size / 2;
  const fft = new FFT(half);
  const packed = new Float64Array(size);
  const cosines = Float64Array.from({ length: half + 1 }, (_, q) => Math.cos((Math.PI * q) / half));
  const sines = Float64Array.from({ length: half + 1 }, (_, q) => Math.sin((Math.PI * q) / half));
  const mask = size - 1;

  return {
    forward(values, spectrum, bins) {
      fft.transform(packed, values);
      for (let q = 0; q < bins; q++) {
        const own = (2 * q) & mask;
        const mirror = (size - 2 * q) & mask;
        const oddRe = (packed[own + 1] + packed[mirror + 1]) / 2;
        const oddIm = (packed[mirror] - packed[own]) / 2;
        spectrum[2 * q] =
          (packed[own] + packed[mirror]) / 2 + cosines[q] * oddRe + sines[q] * oddIm;
        spectrum[2 * q + 1] =
          (packed[own + 1] - packed[mirror + 1]) / 2 + cosines[q] * oddIm - sines[q] * oddRe;
      }
    },

    // Storing bin q at −q turns the forward transform into the inverse, and saves a scaling pass.
    inverse(spectrum, bins, values) {
      packed.fill(0);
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
      fft.transform(values, packed);
    },
  };
}

export const nextPowerOfTwo = (x: number): number => 2 ** Math.ceil(Math.log2(x));
