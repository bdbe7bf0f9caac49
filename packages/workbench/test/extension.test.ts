/** A new model or rule is a change to `model` alone: every method then prices it, or refuses it by name. */
import { fundProcess, survivalOf } from '@gmxb/model';
import { normalTail } from '@gmxb/numerics';
import { afterEach, expect, test, vi } from 'vitest';
import { GLWB, glwb, HESTON, MERTON } from '../../../test/scenarios.ts';
import { glwb as glwbType } from '../../model/src/contracts/glwb/rules.ts';
import { heston } from '../../model/src/funds/heston.ts';
import { compare, hedge, price } from '../src/index.ts';

afterEach(() => void vi.restoreAllMocks());

const OLD = { 'holder.age': 95, 'holder.behaviour': 'static', 'contract.withdrawalRate': 0.12 };

test("Heston's model with jumps is priced with them, or refused", async () => {
  const { process } = heston;
  const { jumps } = fundProcess({ ...MERTON, jumpIntensity: 0.15, jumpMean: -0.2, jumpVolatility: 0.15 });
  vi.spyOn(heston, 'process').mockImplementation((keys) => ({ ...process(keys), jumps }));
  const bates = {
    contract: { ...GLWB.contract, fee: 0.012, bonus: 0.05, ratchetEvery: 1, surrenderCharge: [0.06, 0.05, 0.04, 0.03, 0.02, 0.01] },
    'market.fund': { ...HESTON, variance: 0.03, meanVariance: 0.035, reversion: 1.8, volOfVariance: 0.35, correlation: -0.7 },
  };
  // The reference is from the separate implementation that made test/reference.
  const { value, error } = await price(glwb(bates));
  expect(Math.abs(value - 102.04705)).toBeLessThan(error + 0.0004);

  const { results, skipped, agree } = await compare(glwb({ ...bates, ...OLD }), { tolerance: 0.1 });
  expect(results.map(({ method }) => method)).toEqual(['monotone-fourier', 'fourier-transform', 'lsmc']);
  expect(agree).toBe(true);
  expect(skipped).toContainEqual({ method: 'splitting-pde', reason: 'its equation has no jumps.' });
});

test('a death payment that is the larger of the account and the base is a sum of puts', async () => {
  // Next to nothing is withdrawn, so the account is the fund less the fee.
  const scenario = () =>
    glwb({ ...OLD, 'contract.withdrawalRate': 1e-7, 'contract.ratchetEvery': 0 });
  const survival = survivalOf(scenario().holder);
  let exact = 0;
  for (let t = 1; survival(0, t - 1) > 0; t++) {
    const [account, base, width] = [
      100 * Math.exp(-0.0149 * t),
      100 * Math.exp(-0.04 * t),
      0.2 * Math.sqrt(t),
    ];
    const d = Math.log(account / base) / width + width / 2;
    exact +=
      (survival(0, t - 1) - survival(0, t)) *
      (account * normalTail(-d) + base * normalTail(d - width));
  }
  const { rules } = glwbType;
  const onDeath = {
    amount: ({ account, benefitBase }) => Math.max(account, benefitBase),
    corners: [1],
  };
  vi.spyOn(glwbType, 'rules').mockImplementation((annuity) => ({ ...rules(annuity), onDeath }));

  const { results, skipped } = await compare(scenario());
  expect(results).toHaveLength(3);
  for (const { value, error } of results)
    expect(Math.abs(value - exact)).toBeLessThan(error + 2e-4);
  expect(skipped).toContainEqual({
    method: 'lsmc',
    reason: 'it does not handle a death guarantee.',
  });
  const [, delta] = (await hedge(scenario(), { paths: 400, rebalance: 4 })).strategies;
  expect(Math.abs(delta.mean + exact - 100)).toBeLessThan(2 * delta.meanError);
  expect(delta.meanError).toBeLessThan(0.3);
});
