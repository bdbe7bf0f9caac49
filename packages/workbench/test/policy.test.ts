import { expect, test } from 'vitest';
import { gmwb } from '../../../test/scenarios.ts';
import { policy } from '../src/index.ts';
import { regionsOf, withdrawalRow } from '../src/behaviour/strategy-row.ts';

const rowFor = (worth) =>
  withdrawalRow(
    (account) => ({ usual: 10, worthOf: (amount) => worth(account, amount) }),
    50,
    250,
    0.01,
  );

test('noise among equal amounts makes no region, and a true region keeps its threshold', () => {
  const noisy = rowFor((account, amount) => 1e-4 * amount * Math.sin(account / 5));
  expect(noisy.regions).toEqual([{ from: 0, to: 250, action: 'withdraw' }]);
  expect(noisy.amounts).toEqual([
    [0, 10],
    [250, 10],
  ]);
  const { regions } = rowFor((account, amount) => 1e-5 * amount * (account - 100));
  expect(regions.map(({ action }) => action)).toEqual(['withdraw', 'excess']);
  expect(regions[0].to).toBeCloseTo(100, 0);
});

test('a part of the contractual amount is found, and counts as waiting', () => {
  const { regions, amounts } = rowFor((_, amount) => -((amount - 3.3) ** 2));
  expect(regions.map(({ action }) => action)).toEqual(['wait']);
  expect(amounts[0][1]).toBeCloseTo(3.3, 1);
});

test('a region narrower than the scan is found between two others', () => {
  const regions = regionsOf((x) => (x < 100.1 ? 'a' : x < 100.3 ? 'b' : 'c'), 250);
  expect(regions.map(({ action, to }) => action + to.toFixed(1))).toEqual([
    'a100.1',
    'b100.3',
    'c250.0',
  ]);
});

test('with an empty account, the holder keeps only the instalments worth more than the charge leaves', async () => {
  const scenario = gmwb({
    'contract.withdrawalRate': 0.1,
    'contract.withdrawalsPerYear': 1,
    'contract.surrenderCharge': 0.1,
    'market.rate': 0.05,
  });
  const { rows } = await policy(scenario, { rows: 4 });
  // exp(-0.05 n) exceeds 0.9 for two years, so two instalments of 10 are left.
  expect(rows.map(({ at }) => at)).toEqual([25, 50, 75, 100]);
  expect(rows.map(({ amounts }) => Math.round(amounts[0][1]))).toEqual([10, 30, 55, 80]);
  await expect(policy(scenario, { rows: 1.5 })).rejects.toThrow(/rows/);
});
