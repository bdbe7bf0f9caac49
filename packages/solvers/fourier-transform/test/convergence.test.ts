import { expect, test } from 'vitest';
import { glwb, KOU } from '../../../../test/scenarios.ts';
import { fourierTransform } from '../src/index.ts';

const valueOn = async (scenario, options) =>
  (await fourierTransform.valueAt(scenario, 0, options)).value;

// The fee moves the ratchet's kink across more than a cell of the finer grids.
const FEES = [0.005, 0.015, 0.025, 0.035];

test('wherever the kink falls, the error of a fixed grid is of third order', async () => {
  for (const fee of FEES) {
    const scenario = glwb({
      'contract.feeBase': 'benefit-base',
      'contract.fee': fee,
      'contract.ratchetEvery': 2,
      'holder.age': 70,
    });
    const fine = await valueOn(scenario, { L: 2048 });
    for (const L of [64, 128, 256, 512])
      expect(Math.abs((await valueOn(scenario, { L })) - fine)).toBeLessThan(0.01 * (64 / L) ** 3);
  }
});

test.each([
  ['a fund under GBM', {}, {}],
  ['large upward jumps', { 'market.fund': { ...KOU, upRate: 2, jumpIntensity: 0.2 } }, {}],
  ['a strong damping on a volatile fund', { 'market.fund.volatility': 0.5 }, { damping: -3 }],
])('a fixed grid reaches the refined value with %s', async (_, changes, options) => {
  const scenario = glwb({ 'contract.ratchetEvery': 0, ...changes });
  const { value } = await fourierTransform.price(scenario, { tolerance: 1e-4 });
  expect(Math.abs((await valueOn(scenario, { L: 512, ...options })) - value)).toBeLessThan(5e-4);
});
