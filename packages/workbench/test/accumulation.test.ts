import { fourierTransform } from '@gmxb/fourier-transform';
import { rulesOf } from '@gmxb/model';
import { startingPosition } from '@gmxb/pricer';
import { expect, test } from 'vitest';
import { glwb, HESTON } from '../../../test/scenarios.ts';
import { compare, price } from '../src/index.ts';

const SAVING = {
  'contract.accumulation': { years: 6, purchaseCap: 0.3 },
  'contract.withdrawalRate': [0.05, 0.05, 0.055, 0.06],
  'contract.feeBase': 'benefit-base',
  'contract.ratchetEvery': 1,
  'holder.age': 75,
};

test(
  'no withdrawal or purchase of any size beats the bang-bang set',
  { tags: 'slow' },
  async () => {
    const scenario = glwb({ ...SAVING, 'market.fund': HESTON });
    const { value } = (await fourierTransform.price(scenario, { keep: { dates: {} } })).solution;
    const [year, fee, rate, charge, bonus, cap] = [2, 0.0149, 0.05, 0.02, 0.06, 0.3];
    const range = (from, to) =>
      Array.from({ length: 201 }, (_, i) => from + ((to - from) * i) / 200);

    for (const variance of [0.01, 0.04, 0.1]) {
      for (const ratio of [0.02, 0.1, 0.3, 0.6, 0.9, 1.1, 1.5, 3]) {
        // Huang, Zeng and Kwok's (2.4) to (2.7), for any amount, written apart from the product's rules.
        const left = Math.max(ratio - fee, 0);
        const after = (account, base, phase) =>
          value(year, {
            ...startingPosition(scenario),
            variance,
            phase,
            account,
            benefitBase: Math.max(base, account),
          });
        const buy = (amount) => -amount + after(left + amount, 1 + bonus + amount, 'accumulation');
        const draw = (amount) => amount + after(Math.max(left - amount, 0), 1, rate);
        const exceed = (share, phase, free) =>
          free +
          (1 - charge) * share * Math.max(left - free, 0) +
          after((1 - share) * Math.max(left - free, 0), 1 - share, phase);
        const extremes = Math.max(
          buy(0),
          buy(cap),
          draw(0),
          draw(rate),
          left > rate ? exceed(1, rate, rate) : 0,
        );
        const searched = Math.max(
          ...range(0, cap).map(buy),
          ...range(0, rate).map(draw),
          ...(left > rate
            ? range(0, 1).flatMap((share) => [
                exceed(share, rate, rate),
                exceed(share, 'accumulation', 0),
              ])
            : []),
        );
        expect(searched).toBeLessThanOrEqual(extremes + 1e-6);
      }
    }
  },
);

test('a rate is solved only from the first year that can lock it in, and accumulation ends on time', () => {
  const periods = rulesOf(glwb(SAVING)).periods();
  expect([...periods[3].actions.keys()].sort()).toEqual([0.05, 0.055, 'accumulation']);
  expect([...periods[7].actions.keys()].sort()).toEqual([0.05, 0.055, 0.06]);
});

test('a policy drawing income is a single-phase policy at its locked rate, without bonus', async () => {
  const state = { time: 5, account: 80, benefitBase: 110 };
  const drawing = await price(glwb({ ...SAVING, state: { ...state, incomeStart: 3 } }));
  const plain = await price(
    glwb({
      ...SAVING,
      state,
      'contract.accumulation': undefined,
      'contract.withdrawalRate': 0.055,
      'contract.bonus': 0,
    }),
  );
  expect(drawing.value).toBeCloseTo(plain.value, 9);
  expect((await price(glwb({ ...SAVING, state }))).value).toBeGreaterThan(
    drawing.value + 10 * drawing.error,
  );
});

test.each(['account', 'benefit-base'])(
  'the methods agree on purchases into an empty account, with the fee on the %s',
  { tags: 'slow' },
  async (feeBase) => {
    const changes = {
      ...SAVING,
      'contract.feeBase': feeBase,
      'contract.fee': 0.002,
      state: { time: 1, account: 0, benefitBase: 100 },
    };
    const { results, agree } = await compare(glwb(changes));
    const without = await price(glwb({ ...changes, 'contract.accumulation.purchaseCap': 0 }));
    expect(results.length).toBeGreaterThan(1);
    expect(agree).toBe(true);
    expect(results[0].value).toBeGreaterThanOrEqual(
      without.value - without.error - results[0].error,
    );
  },
);
