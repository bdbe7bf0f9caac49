/** Policies of nearly the same age share their solves. Each must still agree with its own price. */
import { expect, test } from 'vitest';
import { portfolio, price } from '../src/index.ts';
import { glwb } from './scenarios.ts';

test.each([
  ['a plain GLWB', 64, {}],
  ['old lives, close to a birthday', 93, {}],
  [
    'a rate that steps up at an age',
    64,
    {
      'contract.withdrawalRate': [
        { fromAge: 0, rate: 0.04 },
        { fromAge: 70.5, rate: 0.06 },
      ],
    },
  ],
])('fractional ages: %s', async (_, year, changes) => {
  const policies = Array.from({ length: 24 }, (_, id) => ({
    id,
    age: year + (id + 0.3) / 24,
    time: 0.4 + ((id * 7) % 11) * 0.61,
    account: 30 + ((id * 37) % 110),
    benefitBase: 100,
  }));
  const { rows } = await portfolio(glwb(changes), { policies, threads: 1 });
  for (const { id, age, ...state } of policies.filter((_, k) => k % 2 === 1)) {
    const alone = await price(glwb({ ...changes, 'holder.age': age, state }), { tolerance: 1e-3 });
    expect(Math.abs(rows[id].value - alone.value)).toBeLessThan(rows[id].error + alone.error);
    expect(rows[id].error).toBeLessThan(0.03);
  }
});

test('several years of age are one cohort, also where its oldest would outlive the table', async () => {
  const policies = Array.from({ length: 30 }, (_, id) => ({
    id,
    age: 95 + (id + 0.3) / 6,
    time: id < 4 ? 23.5 : 0.4 + ((id * 7) % 11) * 0.61,
    account: 30 + ((id * 37) % 110),
    benefitBase: 100,
  }));
  const { rows, totals } = await portfolio(glwb(), { policies, threads: 1 });
  expect(totals).toMatchObject({ cohorts: 2, failed: 0 });
  for (const { id, age, ...state } of policies) {
    const alone = await price(glwb({ 'holder.age': age, state }), { tolerance: 1e-3 });
    expect(Math.abs(rows[id].value - alone.value)).toBeLessThan(rows[id].error + alone.error);
  }
});
