import { expect, test } from 'vitest';
import { InputError, loadOwn, numericKey, type Scenario } from '@gmxb/model';
import { models } from '../../../examples/own/nig.mjs';
import { glwb, gmwb, HESTON } from '../../../test/scenarios.ts';
import { SLOW } from '../../../test/slow.ts';
import { fairFee, price, solveFor } from '../src/index.ts';
import { varied } from '../src/sweep/vary.ts';

const short = (changes = {}) =>
  gmwb({
    contract: { type: 'gmwb', withdrawalRate: 0.2, fee: 0.02 },
    'holder.behaviour': 'static',
    ...changes,
  });
const cheap = (changes = {}) => glwb({ 'contract.fee': 0.01, ...changes });
const inForce = glwb({ state: { time: 6.5, account: 70, benefitBase: 120 } });

/** Much tighter values at the two ends of the error lie on either side of the account. */
async function expectToHold(scenario, { key, solution, error }) {
  const surplusAt = async (x) =>
    (await price(varied(scenario, { [key]: x }), { tolerance: 1e-4 })).guaranteeValue;
  expect((await surplusAt(solution - error)) * (await surplusAt(solution + error))).toBeLessThan(0);
}

/** A method whose value is the premium plus a function of the volatility. */
const byFormula = (surplus: (volatility: number) => number, error = 1e-6) => ({
  for: 'market.fund.volatility',
  method: {
    name: 'formula',
    price: ({ market }: Scenario) => ({
      value: 100 + surplus((market.fund as { volatility: number }).volatility),
      error,
    }),
  },
});

test('solving for the fee gives the digits of fairFee', async () => {
  const { fee, error, details } = await fairFee(glwb());
  expect(await solveFor(glwb(), { key: 'Contract.Fee' })).toMatchObject({
    key: 'contract.fee',
    solution: fee,
    error,
    details,
  });
});

test.each([
  ['contract.withdrawalRate', cheap(), 1e-5],
  ['market.fund.volatility', cheap(), 1e-4],
  ['market.rate', cheap(), 1e-5],
  ['holder.age', cheap(), 0.01],
  ['contract.managementFee', cheap({ 'holder.behaviour': 'static' }), 1e-5],
  ['holder.behaviour.lapse', glwb({ 'contract.fee': 0.005, 'holder.behaviour': {} }), 1e-4],
  ['contract.surrenderCharge', glwb({ 'contract.surrenderCharge': 0 }), 1e-5],
  ['state.benefitBase', inForce, 0.01],
  ['state.account', inForce, 0.1],
  ['contract.term', short(), 1e-3],
])('the contract is fair within the error of %s', SLOW, async (key, scenario, tolerance) => {
  const result = await solveFor(scenario, { for: key.toUpperCase() });
  expect(result.key).toBe(key);
  expect(result.error).toBeLessThanOrEqual(10 * tolerance);
  await expectToHold(scenario, result);
});

test.each(['monotone-fourier', 'splitting-pde', 'lsmc'])(
  '%s recovers the withdrawal rate from its fair fee, and the term follows',
  SLOW,
  async (method) => {
    const { fee } = await fairFee(short(), { tolerance: 1e-8 });
    const scenario = short({ 'contract.fee': fee, 'contract.withdrawalRate': 0.13 });
    const result = await solveFor(scenario, { for: 'contract.withdrawalRate', method });
    expect(result).toMatchObject({ method, warnings: [] });
    expect(Math.abs(result.solution - 0.2)).toBeLessThan(result.error);
  },
);

test("a plugin model's parameter can be solved for", async () => {
  const unload = loadOwn({ models });
  try {
    const scenario = short({ 'market.fund': { model: 'nig', alpha: 15, beta: -5, delta: 0.3 } });
    await expectToHold(scenario, await solveFor(scenario, { for: 'market.fund.delta' }));
  } finally {
    unload();
  }
});

test("a key's range is that of the scenario's own model", () => {
  const { range } = numericKey(glwb({ 'market.fund': HESTON }), 'market.fund.correlation');
  expect(range).toMatchObject({ min: -1, max: 1 });
});

test.each([
  ['rises', (x) => 10 * (x - 0.7), 0.7],
  ['falls', (x) => 10 * (0.03 - x), 0.03],
  ['is flat at first', (x) => Math.min(1, 20 * (1 - x)), 1],
  ['first leads away', (x) => 1 + x - 50 * Math.max(x - 0.5, 0), 26 / 49],
  ['dips between two steps', (x) => 100 * (x - 0.55) ** 2 - 0.01, 0.54],
])('a root is found where the value %s', async (_, surplus, root) => {
  const { solution, error } = await solveFor(short(), byFormula(surplus));
  expect(Math.abs(solution - root)).toBeLessThanOrEqual(error);
  expect(error).toBeLessThanOrEqual(1e-3);
});

test('a second root is warned of', async () => {
  const { solution, warnings } = await solveFor(
    short(),
    byFormula((x) => 100 * (x - 0.17) * (x - 0.25)),
  );
  expect(solution).toBeCloseTo(0.17, 3);
  expect(warnings).toEqual([expect.stringMatching(/Another value.*between 0.22 and 0.26/)]);
});

test("a method's large error widens the solution's, with a warning", async () => {
  const { solution, error, warnings } = await solveFor(
    short(),
    byFormula((x) => 10 * (x - 0.5) + 0.09, 0.1),
  );
  expect(Math.abs(solution - 0.5)).toBeLessThan(error);
  expect(warnings).toEqual([expect.stringMatching(/above the tolerance/)]);
});

test.each([
  [{}, /for: missing/],
  [{ for: 'market.rate', key: 'holder.age' }, /given twice/],
  [{ for: 'contract.withdrawlRate' }, /Did you mean contract.withdrawalRate\?/],
  [{ for: 'volatility' }, /Did you mean market.fund.volatility\?/],
  [{ for: 'market.fund.variance' }, /not a key of this scenario/],
  [{ for: 'contract.ratchetEvery' }, /whole numbers/],
  [{ for: 'contract.type' }, /not a number/],
  [{ for: 'contract.surrenderCharge' }, /is a list.*one number/],
  [{ for: 'contract.premium' }, /no value is fair, since it changes nothing/],
  [{ for: 'contract.bonus' }, /no value tried is fair, from 0 to 0.5. The closest is 0/],
  [byFormula(() => 0), /every value is fair/],
  [byFormula((x) => 1e-7 * (x - 0.3)), /every value tried is fair/],
  [byFormula((x) => Math.max(x - 0.1, 0)), /no fair value can be bracketed/],
  [byFormula((x) => (x < 0.3 ? 1 : -2)), /Near 0.3.* jumps from 101/],
  [byFormula((x) => (x < 0.3 ? 1 : NaN)), /The solver formula returned/],
])('refuses %j', async (options, message) => {
  const error = await solveFor(cheap(), options).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test('a refusal says what stopped the search', async () => {
  await expect(
    solveFor(short({ 'contract.fee': 0 }), { for: 'contract.withdrawalRate' }),
  ).rejects.toThrow(/Further out: contract.term/);
});

test('reports progress, and stops when aborted', async () => {
  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: () => stop.abort(new Error('enough')) };
  await expect(solveFor(cheap(), { for: 'market.rate', ...options })).rejects.toThrow('enough');
});

test('in random cases, a much tighter solution lies within the error', SLOW, async () => {
  let seed = 19;
  const between = (a, b) => a + ((b - a) * (seed = (seed * 48271) % 2147483647)) / 2147483647;
  const keys = ['contract.withdrawalRate', 'market.fund.volatility', 'market.rate', 'holder.age'];
  const shares: number[] = [];
  for (let k = 0; k < 60; k++) {
    const common = {
      'contract.fee': between(0.005, 0.025),
      'market.rate': between(0.02, 0.06),
      'market.fund.volatility': between(0.12, 0.3),
    };
    const scenario =
      k % 3 === 0
        ? short({ ...common, 'contract.withdrawalRate': between(0.07, 0.2) })
        : glwb({
            ...common,
            'holder.age': between(55, 75),
            'holder.behaviour': k % 3 === 1 ? 'static' : 'optimal',
          });
    const key = keys[Math.floor(between(0, k % 3 === 0 ? 3 : 4))];
    const method = k % 5 === 0 ? 'splitting-pde' : k % 6 === 3 ? 'lsmc' : undefined;
    const result = await solveFor(scenario, { for: key, method }).catch((error) => {
      expect(error.message).toMatch(/no value tried is fair/);
    });
    if (!result) continue;
    const tight = await solveFor(varied(scenario, { [key]: result.solution }), {
      for: key,
      tolerance: result.error / 100,
    });
    shares.push((Math.abs(tight.solution - result.solution) + tight.error) / result.error);
  }
  expect(shares.length).toBeGreaterThan(48);
  expect(Math.max(...shares)).toBeLessThan(1);
});
