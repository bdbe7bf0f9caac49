import { expect, test } from 'vitest';
import { glwb, HESTON, KOU, MERTON } from './scenarios.ts';
import { compare, policyValue, price } from '../../../../src/index.ts';
import { addToGram, leastSquares } from '../src/least-squares.ts';

const OLDER = { 'holder.age': 78 };

test.each([
  ['GBM, no ratchet', { 'contract.ratchetEvery': 0 }],
  ['Heston', { ...OLDER, 'market.fund': HESTON }],
  ['Heston, no ratchet', { ...OLDER, 'market.fund': HESTON, 'contract.ratchetEvery': 0 }],
  ['Merton, no ratchet', { 'market.fund': MERTON, 'contract.ratchetEvery': 0 }],
  ['Kou, no surrender', { 'market.fund': KOU, 'holder.behaviour': 'no-surrender' }],
  [
    'accumulation',
    {
      ...OLDER,
      'contract.accumulation': { years: 5 },
      'contract.withdrawalRate': [0.05, 0.06, 0.07],
      'contract.feeBase': 'benefit-base',
    },
  ],
  [
    'in force between anniversaries',
    { state: { time: 6.4, account: 60, benefitBase: 120 }, 'holder.behaviour': 'no-deferral' },
  ],
])('it agrees with the grid methods: %s', async (_, changes) => {
  const { results } = await compare(glwb(changes));
  const { value, error, details } = results.find(({ method }) => method === 'lsmc');
  for (const other of results)
    expect(Math.abs(value - other.value)).toBeLessThan(1.5 * error + other.error);
  expect(details.high.value).toBeGreaterThanOrEqual(details.low.value);
  expect(error).toBeLessThanOrEqual(0.1);
});

test("the paper's algorithm brackets the fair value, with or without a ratchet", async () => {
  for (const changes of [
    { 'contract.fee': 0.0148867 },
    { 'contract.fee': 0.0143, 'contract.ratchetEvery': 0 },
  ]) {
    const { details } = await price(glwb(changes), { paths: 30_000 });
    for (const { value } of [details.low, details.high])
      expect(Math.abs(value - 100)).toBeLessThan(3 * details.low.standardError);
  }
});

test("control variates bring the paper's estimators to the fair value on few paths, unless the basis is too small", async () => {
  const fair = glwb({ 'contract.fee': 0.0148867 });
  const options = { varianceReduction: true, paths: 4000 };
  // Without them, the standard error on these paths is about 0.5.
  const { low, high } = (await price(fair, options)).details;
  expect(low.standardError).toBeLessThan(0.05);
  for (const { value } of [low, high]) expect(Math.abs(value - 100)).toBeLessThan(0.1);
  const crude = (await price(fair, { ...options, basis: 1 })).details;
  for (const { value } of [crude.low, crude.high]) expect(Math.abs(value - 100)).toBeGreaterThan(1);
});

test('50 paths with 11 basis functions, and dates on which every account is empty, give a value within its error', async () => {
  for (const changes of [{}, { 'contract.withdrawalRate': 0.5, 'market.fund': HESTON }]) {
    const few = await price(glwb(changes), { paths: 50, basis: 11 });
    expect(Math.abs(few.value - (await price(glwb(changes))).value)).toBeLessThan(2 * few.error);
  }
});

test('least squares recovers a line, and drops a repeated column', () => {
  const [gram, moments] = [new Float64Array(9), new Float64Array(3)];
  for (const x of [1, 2, 5]) {
    const row = Float64Array.of(1, x, 2 * x);
    addToGram(gram, row);
    row.forEach((term, k) => (moments[k] += term * (3 + 4 * x)));
  }
  expect([...leastSquares(gram, moments)].map((c) => Number(c.toFixed(9)))).toEqual([3, 4, 0]);
});

test("another method's policy earns that method's value", async () => {
  const { value, error, solved } = await policyValue(glwb({ ...OLDER, 'market.fund': HESTON }), {
    method: 'fourier-transform',
    paths: 10_000,
  });
  expect(Math.abs(value - solved.value)).toBeLessThan(1.5 * error);
  expect(error).toBeLessThan(0.05);
});

test('a path count past the memory limit is refused at once', async () => {
  await expect(price(glwb(), { paths: 1e9 })).rejects.toThrow(/paths=1000000000: .*limit/);
});
