/** A new model is a change to `model` alone: every method then prices it, or refuses it by name. */
import { afterEach, expect, test, vi } from 'vitest';
import { fundProcess } from '@gmxb/model';
import { GLWB, glwb, HESTON, MERTON } from '../../../test/scenarios.ts';
import { heston } from '../../model/src/funds/heston.ts';
import { compare, price } from '../src/index.ts';

afterEach(() => void vi.restoreAllMocks());

const OLD = { 'holder.age': 95, 'holder.behaviour': 'static', 'contract.withdrawalRate': 0.12 };

test("Heston's model with jumps is priced with them, or refused", async () => {
  const { process } = heston;
  const { jumps } = fundProcess({
    ...MERTON,
    jumpIntensity: 0.15,
    jumpMean: -0.2,
    jumpVolatility: 0.15,
  });
  vi.spyOn(heston, 'process').mockImplementation((keys) => ({ ...process(keys), jumps }));
  const bates = {
    contract: {
      ...GLWB.contract,
      fee: 0.012,
      bonus: 0.05,
      ratchetEvery: 1,
      surrenderCharge: [0.06, 0.05, 0.04, 0.03, 0.02, 0.01],
    },
    'market.fund': {
      ...HESTON,
      variance: 0.03,
      meanVariance: 0.035,
      reversion: 1.8,
      volOfVariance: 0.35,
      correlation: -0.7,
    },
  };
  // The reference is from the separate implementation that made test/reference.
  const { value, error } = await price(glwb(bates));
  expect(Math.abs(value - 102.04705)).toBeLessThan(error + 0.0004);

  const { results, skipped, agree } = await compare(glwb({ ...bates, ...OLD }), { tolerance: 0.1 });
  expect(results.map(({ method }) => method)).toEqual([
    'monotone-fourier',
    'fourier-transform',
    'lsmc',
  ]);
  expect(agree).toBe(true);
  expect(skipped).toContainEqual({ method: 'splitting-pde', reason: 'its equation has no jumps.' });
});
