import { expect, test } from 'vitest';
import { FEES, type Domain } from '../src/solve/key-domain.ts';
import { rootOfKey } from '../src/solve/key-root.ts';

const TOLERANCE = 1e-5;
const BOTH_WAYS: Domain = { start: 0.2, unit: 0.2, below: [0.15, 0.1, 0], above: [0.25, 0.4, 1] };

interface Faults {
  domain?: Domain;
  /** The rough value less the true one, if there is a rough value. */
  roughBy?: (x: number) => number;
  /** No valuation is more precise than this. */
  floor?: number;
  /** The true error of a valuation, as a share of its stated one. */
  noise?: () => number;
}

async function rootOf(surplus, { domain = BOTH_WAYS, roughBy, floor = 0, noise }: Faults = {}) {
  const counts = { rough: 0, full: 0 };
  const trial = (x, surplus, error) => ({ x, surplus, error, highest: domain.falls && x === 0 });
  const outcome = await rootOfKey({
    domain,
    valueTolerance: 1e-4,
    tightest: 1e-7,
    toleranceOf: () => TOLERANCE,
    roughAt: roughBy && (async (x) => (counts.rough++, trial(x, surplus(x) + roughBy(x), 0))),
    async valueAt(x, tolerance) {
      counts.full++;
      const error = Math.max(tolerance, floor);
      return { ...trial(x, surplus(x) + (noise?.() ?? 0) * error, error), details: {} };
    },
  });
  return { x: NaN, error: NaN, ...outcome, ...counts };
}

const SHAPES: Record<string, (distance: number) => number> = {
  straight: (d) => -4 * d,
  convex: (d) => 0.1 * Math.expm1(-40 * d),
  kinked: (d) => Math.max(-4 * d, -0.002 - 0.01 * d),
  'flat at the root': (d) => -50 * d ** 3,
  'steep at the root': (d) => -0.05 * Math.tanh(300 * d),
};

test.each(Object.keys(SHAPES))('the error holds a root where the surplus is %s', async (shape) => {
  let seed = 7;
  const between = (a, b) => a + ((b - a) * (seed = (seed * 48271) % 2147483647)) / 2147483647;
  for (let k = 0; k < 300; k++) {
    const domain = k % 3 === 0 ? FEES : BOTH_WAYS;
    const [root, sign] = [between(0.03, 0.6), k % 3 === 2 ? -1 : 1];
    const [offset, floor] = [between(-1, 1) * 10 ** between(-7, -2.1), k % 5 === 0 ? 2e-4 : 0];
    const found = await rootOf((x) => sign * SHAPES[shape](x - root), {
      domain,
      floor,
      roughBy: k % 4 === 0 ? undefined : () => offset,
      noise: () => Math.sign(between(-1, 1)) * between(0.5, 1),
    });
    expect(found.kind, `draw ${k}`).toBe('root');
    expect(Math.abs(found.x - root), `draw ${k}`).toBeLessThanOrEqual(found.error);
    if (shape !== 'flat at the root')
      expect(found.error, `draw ${k}`).toBeLessThanOrEqual(floor ? 4 * floor : 2 * TOLERANCE);
    expect(found.full, `draw ${k}`).toBeLessThan(70);
  }
});

test.each([0.004, 0.0123, 0.018])('good rough values leave two valuations for %f', async (fee) => {
  const found = await rootOf((x) => SHAPES.convex(x - fee), { domain: FEES, roughBy: () => 2e-6 });
  expect(found).toMatchObject({ kind: 'root', full: 2 });
  expect(found.rough).toBeLessThanOrEqual(5);
  expect(found.error).toBeLessThanOrEqual(TOLERANCE);
});

test.each([FEES, BOTH_WAYS])('values far coarser than rough ones still bracket', async (domain) => {
  const root = domain.start * 1.2;
  const { x, error } = await rootOf((x) => root - x, { domain, roughBy: () => 0, floor: 0.03 });
  expect(Math.abs(x - root)).toBeLessThan(error);
  expect(error).toBeGreaterThan(0.03);
});

test.each([-1e-8, 0, 1e-8])('a fee of zero is found from rough values off by %f', async (by) => {
  const { x, error } = await rootOf((x) => -4 * x, { domain: FEES, roughBy: () => by });
  expect(x).toBeLessThanOrEqual(error);
  expect(error).toBeLessThanOrEqual(TOLERANCE);
});

test.each([
  ['stays above zero', (x) => 0.02 + x, 'no crossing'],
  ['levels off at zero', (x) => Math.max(0.3 - x, 0), 'no crossing'],
  ['only nears zero', (x) => Math.exp(-50 * x), 'no crossing'],
  ['is constant', () => 0.05, 'no effect'],
  ['jumps', (x) => (x < 0.3 ? 0.01 : -0.02), 'jump'],
])('no root is claimed where the surplus %s, whatever rough values say', async (_, f, kind) => {
  for (const roughBy of [undefined, () => 0, () => -0.005])
    expect((await rootOf(f, { roughBy })).kind).toBe(kind);
});
