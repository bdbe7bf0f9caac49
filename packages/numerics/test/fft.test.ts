import FFT from 'fft.js';
import { expect, test } from 'vitest';
import { complexFft, realFft } from '../src/fft.ts';
import { openWorkspace } from '../src/kernels.ts';
import { Stream } from '../src/random.ts';

const furthest = (a, b) => a.reduce((most, x, k) => Math.max(most, Math.abs(x - b[k])), 0);

test.each([32, 64, 512, 1024, 8192])("our transforms of %d numbers are fft.js's", (size) => {
  const [space, stream, library] = [openWorkspace(), new Stream('fft'), new FFT(size)];
  const [values, ours, theirs] = [0, 1, 2].map(() => space.take(2 * size));
  values.set(values.map(() => stream.normal()));
  library.transform(theirs, values);
  complexFft(space, size)(ours, values);
  expect(furthest(ours, theirs)).toBeLessThan(1e-10);

  const real = values.subarray(0, size);
  library.realTransform(theirs, real);
  realFft(space, size).forward(real, ours, size / 2 + 1);
  expect(furthest(ours.subarray(0, size + 2), theirs)).toBeLessThan(1e-10);
});
