import { expect, test } from 'vitest';
import { CIR, gmwb, HESTON } from './scenarios.ts';
import { splittingPde } from '@gmxb/splitting-pde';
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
])(
  'optimal continuous withdrawals under %s have two families',
  { tags: ['slow'] },
  async (_, changes) => {
    const grid = await splittingPde.price(continuous(changes), { tolerance: 0.1 });
    const paths = await lsmc.price(continuous(changes), { tolerance: 0.1 });
    expect(Math.abs(grid.value - paths.value)).toBeLessThan(grid.error + paths.error);
    expect(Math.max(grid.error, paths.error)).toBeLessThan(0.1);
  },
);

test.each([
  [{}, /only under 3\/2, ONE or a random rate/],
  [{ 'market.fund': ONE, state: { time: 0.7, account: 90, benefitBase: 80 } }, /half year/],
  [{ 'market.fund': ONE, state: { time: 3, account: 30, benefitBase: 25 } }, /two years to run/],
])('it says where it does not take that limit: %j', (changes, reason) => {
  expect(lsmc.supports(continuous(changes)).reason).toMatch(reason);
});

test('the limit has no value function, and so no Greeks', async () => {
  await expect(
    lsmc.price(continuous({ 'market.fund': ONE }), { keep: { dates: {} } }),
  ).rejects.toThrow(/only values and fees/);
});
