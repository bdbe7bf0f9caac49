import FFT from 'fft.js';

/**
 * The discrete Fourier transform of real data, as one complex transform of half the size.
 * A spectrum interleaves the real and imaginary parts of bins 0 to size / 2. Callers here need
 * only the low bins, so both directions take the number of bins in use.
 */
class RealFft {
  private readonly size: number;
  private readonly fft: FFT;
  private readonly packed: Float64Array;
  private readonly cosines: Float64Array;
  private readonly sines: Float64Array;

  constructor(size: number) {
    const half = size / 2;
    this.size = size;
    this.fft = new FFT(half);
    this.packed = new Float64Array(size);
    this.cosines = new Float64Array(half + 1);
    this.sines = new Float64Array(half + 1);
    for (let q = 0; q <= half; q++) {
      this.cosines[q] = Math.cos((Math.PI * q) / half);
      this.sines[q] = Math.sin((Math.PI * q) / half);
    }
  }

  /** spectrum[q] = Σ values[n] exp(−2πi q n / size), for q < bins. */
  forward(values: Float64Array, spectrum: Float64Array, bins: number): void {
    const { size, fft, packed, cosines, sines } = this;
    const mask = size - 1;
    fft.transform(packed, values);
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
    const { size, fft, packed, cosines, sines } = this;
    const half = size / 2;
    const mask = size - 1;
    packed.fill(0);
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
    fft.transform(values, packed);
  }
}

const instances = new Map<number, RealFft>();

/** The transform of a size that is a power of two, at least 4. Instances are shared. */
export function realFft(size: number): RealFft {
  if (instances.size === 0) rehearse();
  let instance = instances.get(size);
  if (!instance) instances.set(size, (instance = new RealFft(size)));
  return instance;
}

/**
 * The library takes one path for even powers of two and another for odd ones. If the compiler has seen
 * only one, it throws its work away when the grid is first refined, which a short solve cannot make up.
 */
function rehearse(): void {
  for (const size of [32, 64, 32, 64]) {
    const values = new Float64Array(size).fill(0.5);
    new RealFft(size).forward(values, values, 1);
  }
}

export const nextPowerOfTwo = (x: number): number => 2 ** Math.ceil(Math.log2(x));
