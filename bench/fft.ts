/** Whether the FFT in WebAssembly earns its place beside the library's. */
import { kernelFft, libraryFft, type Transform } from '../packages/numerics/src/complex-fft.ts';
import { openWorkspace } from '../packages/numerics/src/kernels.ts';
import { comparing, type Case } from './case.ts';

export const FFT: readonly Case[] = [2 ** 10, 2 ** 14].map((size) => {
  const space = openWorkspace();
  const [values, out] = [space.take(2 * size), space.take(2 * size)];
  const repeating = (transform: Transform) => (): Promise<void> => {
    for (let done = 0; done < 2 ** 22; done += size) transform(out, values);
    return Promise.resolve();
  };
  return {
    name: `FFT of ${size} complex numbers: WebAssembly, then fft.js`,
    repeated: true,
    run: comparing(
      repeating(kernelFft(space, size)),
      repeating(libraryFft(size)),
      (ratio) => `${ratio.toFixed(1)} times as fast`,
    ),
  };
});
