import fc from 'fast-check';
import { expect, test } from 'vitest';
import { logEntireBesselI } from '../src/bessel.ts';
import { maximumOf, samplePoints, smoothKinks, takeMaximum } from '../src/envelope.ts';
import { logGamma } from '../src/gamma.ts';
import { C } from '../src/index.ts';
import { lagrangeStencil } from '../src/interpolate.ts';
import { openWorkspace } from '../src/kernels.ts';
import { gaussJacobi, gaussLegendre } from '../src/quadrature.ts';
import { realFft } from '../src/fft.ts';
import { findRoot } from '../src/roots.ts';
import besselValues from './bessel-values.json';

const integrate = ({ nodes, weights }, f) =>
  nodes.reduce((sum, x, i) => sum + weights[i] * f(x), 0);

test.each(besselValues)(
  'Bessel of order %d at %d + %di agrees with mpmath',
  (order, re, im, logRe, logIm) => {
    const gap = C.sub(logEntireBesselI(order)(C.complex(re, im)), C.complex(logRe, logIm));
    expect(C.abs(C.expm1(gap))).toBeLessThan(1e-9);
  },
);

test('Bessel of order 1/2 is 2 sinh z / (z √π) along a spiral of five turns', () => {
  for (let angle = 0; angle < 10 * Math.PI; angle += 0.1) {
    const z = C.exp(C.complex(4.5 - angle / 6, angle));
    const exact = C.div(C.sub(C.exp(z), C.exp(C.scale(z, -1))), C.scale(z, Math.sqrt(Math.PI)));
    expect(C.abs(C.sub(C.exp(logEntireBesselI(0.5)(z)), exact)) / C.abs(exact)).toBeLessThan(1e-9);
  }
});

test('the gamma function gives factorials and √π', () => {
  expect(Math.exp(logGamma(6))).toBeCloseTo(120, 9);
  expect(Math.exp(logGamma(0.5))).toBeCloseTo(Math.sqrt(Math.PI), 12);
});

test('Gauss rules are exact to degree 2n − 1', () => {
  expect(integrate(gaussLegendre(4, -1, 2), (x) => x ** 7)).toBeCloseTo(255 / 8, 11);
  expect(integrate(gaussJacobi(4, -0.95), (x) => x ** 7)).toBeCloseTo(1 / 7.05, 11);
});

test.each([32, 2048, 4096])(
  'the real FFT of %d numbers is the discrete Fourier transform, and inverts',
  (size) => {
    const space = openWorkspace();
    const [values, spectrum, back] = [size, size + 2, size].map((length) => space.take(length));
    const fft = realFft(space, size);
    const property = fc.property(
      fc.array(fc.integer({ min: -99, max: 99 }), { minLength: size, maxLength: size }),
      fc.integer({ min: 0, max: size / 2 }),
      (given, bin) => {
        values.set(given);
        fft.forward(values, spectrum, size / 2 + 1);
        const sumWith = (wave) =>
          given.reduce((sum, x, n) => sum + x * wave((-2 * Math.PI * bin * n) / size), 0);
        expect(spectrum[2 * bin]).toBeCloseTo(sumWith(Math.cos), 6);
        expect(spectrum[2 * bin + 1]).toBeCloseTo(sumWith(Math.sin), 6);
        fft.inverse(spectrum, size / 2 + 1, back);
        expect(Math.max(...given.map((x, n) => Math.abs(back[n] - x)))).toBeLessThan(1e-10);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 10 });
  },
);

test('a smoothed kink integrates exactly wherever it falls in its cell', () => {
  const points = samplePoints(11, []);
  for (const kink of [4, 4.2, 4.5, 4.9]) {
    const maximum = maximumOf(openWorkspace(), 2, 11);
    maximum.candidates[1].set(points.positions.map((x) => x - kink));
    takeMaximum(maximum);
    smoothKinks(points, maximum);
    const out = maximum.envelope;
    const trapezoid = out.reduce((a, b) => a + b) - out[10] / 2;
    expect(trapezoid - 1 / 12).toBeCloseTo((10 - kink) ** 2 / 2, 12); // Euler–Maclaurin's end term.
  }
});

test('the root finder beats bisection', async () => {
  let calls = 0;
  const f = (x) => (calls++, Math.cos(x) - x);
  expect(await findRoot(f, { x: 0, y: f(0) }, { x: 2, y: f(2) }, 1e-12)).toBeCloseTo(
    0.739085133215161,
    11,
  );
  expect(calls).toBeLessThan(13);
});

test('the stencils of many points, in any order, are those of each alone', () => {
  const space = openWorkspace();
  const [nodes, x, weights] = [7, 9, 36].map((length) => space.take(length));
  const [first, alone] = [space.takeIntegers(9), new Float64Array(4)];
  nodes.set([0, 0.1, 0.3, 0.7, 1, 2, 4.5]);
  x.set([9, -1, 0.35, 0.36, 0.02, 1.7, 0.5, 0.15, 0.07]);
  space.cubicStencils(
    first.byteOffset,
    weights.byteOffset,
    nodes.byteOffset,
    7,
    x.byteOffset,
    2,
    9,
  );
  x.forEach((point, p) => {
    expect(first[p]).toBe(lagrangeStencil(nodes, 2 * point, alone, 0));
    alone.forEach((weight, k) => expect(weights[4 * p + k]).toBeCloseTo(weight, 12));
  });
});
