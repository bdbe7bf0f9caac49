import { expect, test } from 'vitest';
import { CIR, gmwb, HESTON } from './scenarios.ts';
import { SLOW } from '../../../../test/slow.ts';
import { compare, greeks } from '../../../../src/index.ts';
import { lsmc } from '../src/index.ts';

const ONE = { ...HESTON, model: 'one', reversion: 2, volOfVariance: 0.8 };
const continuous = (changes) =>
  gmwb({
    contract: {
      type: 'gmwb',
      withdrawalRate: 0.25,
      withdrawalsPerYear: 'continuous',
      fee: 0.03,
      surrenderCharge: 0.08,
    },
    ...changes,
  });

test.each([
  ['ONE', { 'market.fund': ONE }],
  ['a CIR rate', { 'market.rate': CIR }],
])('optimal continuous withdrawals under %s have two families', SLOW, async (_, changes) => {
  const { results, confirmed } = await compare(continuous(changes), { tolerance: 0.1 });
  expect(results.map(({ method }) => method)).toEqual(['splitting-pde', 'lsmc']);
  expect(confirmed).toBe(true);
  expect(results.map(({ error }) => error < 0.1)).toEqual([true, true]);
});

test.each([
  [{}, /only under 3\/2, ONE or a random rate/],
  [{ 'market.fund': ONE, state: { time: 0.7, account: 90, benefitBase: 80 } }, /half year/],
  [{ 'market.fund': ONE, state: { time: 3, account: 30, benefitBase: 25 } }, /two years to run/],
])('it says where it does not take that limit: %j', (changes, reason) => {
  expect(lsmc.supports(continuous(changes)).reason).toMatch(reason);
});

test('the limit has no value function, and so no Greeks', async () => {
  await expect(greeks(continuous({ 'market.fund': ONE }), { method: 'lsmc' })).rejects.toThrow(
    /only values and fees/,
  );
});
