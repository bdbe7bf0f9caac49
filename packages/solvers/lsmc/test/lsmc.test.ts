import { Stream } from '@gmxb/numerics';
import { plainRun } from '@gmxb/pricer';
import { splittingPde } from '@gmxb/splitting-pde';
import { expect, test } from 'vitest';
import { SLOW, testFirst } from '../../../../test/slow.ts';
import { followPolicy, lsmc } from '../src/index.ts';
import { basisFor, evaluateBasis } from '../src/paper/basis.ts';
import { onRows, onSums } from '../src/regression.ts';
import { schemeFor } from '../src/scheme.ts';
import { glwb, gmwb, HESTON, KOU, MERTON } from './scenarios.ts';

const price = (scenario, options) => lsmc.price(scenario, options);
const OLDER = { 'holder.age': 78 };

testFirst(1, [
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
])('it agrees with finite differences: %s', async (_, changes) => {
  const other = await splittingPde.price(glwb(changes), { tolerance: 0.01 });
  const { value, error, details } = await price(glwb(changes));
  expect(Math.abs(value - other.value)).toBeLessThan(1.5 * error + other.error);
  expect(details.high.value).toBeGreaterThanOrEqual(details.low.value);
  expect(error).toBeLessThanOrEqual(0.1);
});

test("the paper's algorithm brackets the fair value, with or without a ratchet", SLOW, async () => {
  for (const changes of [
    { 'contract.fee': 0.0148867 },
    { 'contract.fee': 0.0143, 'contract.ratchetEvery': 0 },
  ]) {
    const { details } = await price(glwb(changes), { paths: 30_000 });
    for (const { value } of [details.low, details.high])
      expect(Math.abs(value - 100)).toBeLessThan(3 * details.low.standardError);
  }
});

test(
  "control variates bring the paper's estimators to the fair value on few paths, unless the basis is too small",
  SLOW,
  async () => {
    const fair = glwb({ 'contract.fee': 0.0148867 });
    const options = { varianceReduction: true, paths: 4000 };
    // Without them, the standard error on these paths is about 0.5.
    const { low, high } = (await price(fair, options)).details;
    expect(low.standardError).toBeLessThan(0.05);
    for (const { value } of [low, high]) expect(Math.abs(value - 100)).toBeLessThan(0.1);
    const crude = (await price(fair, { ...options, basis: 1 })).details;
    for (const { value } of [crude.low, crude.high])
      expect(Math.abs(value - 100)).toBeGreaterThan(1);
  },
);

test('with control variates, a fit stays tame where few paths went', SLOW, async () => {
  const variance = { variance: 0.04, meanVariance: 0.1147, reversion: 32.8837 };
  const scenario = glwb({
    'contract.fee': 0.0228,
    'contract.ratchetEvery': 1,
    'market.fund': {
      model: 'three-halves',
      ...variance,
      volOfVariance: 7.9115,
      correlation: -0.7321,
    },
    state: { time: 1, account: 150, benefitBase: 100 },
  });
  for (let seed = 1; seed <= 10; seed++) {
    const options = { varianceReduction: true, timeStep: 'accurate', paths: 4000, seed };
    expect((await price(scenario, options)).error).toBeLessThan(0.3);
  }
});

test(
  '50 paths with 11 basis functions, and dates on which every account is empty, give a value within its error',
  SLOW,
  async () => {
    for (const changes of [{}, { 'contract.withdrawalRate': 0.5, 'market.fund': HESTON }]) {
      const few = await price(glwb(changes), { paths: 50, basis: 11 });
      expect(Math.abs(few.value - (await price(glwb(changes))).value)).toBeLessThan(2 * few.error);
    }
  },
);

test('least squares recovers a line, and drops a repeated column', () => {
  const regression = onSums(3, 1);
  for (const x of [1, 2, 5]) {
    regression.row.set([1, x, 2 * x, 3 + 4 * x]);
    regression.add();
  }
  expect([...regression.solve()[0]].map((c) => Number(c.toFixed(9)))).toEqual([3, 4, 0]);
});

test("another method's policy earns that method's value", SLOW, async () => {
  const scenario = glwb({ ...OLDER, 'market.fund': MERTON });
  const solved = await splittingPde.price(scenario, { keep: { dates: {} }, tolerance: 0.01 });
  const run = plainRun(scenario, {});
  const { value, error } = await followPolicy(scenario, solved.solution.value, 10_000, '1', run);
  expect(Math.abs(value - solved.value)).toBeLessThan(1.5 * error + solved.error);
  expect(error).toBeLessThan(0.1);
});

test("the regression on sums is the library's on all the rows", () => {
  const stream = new Stream('regression');
  const ratios = Float64Array.from({ length: 1000 }, () => Math.exp(0.4 * stream.normal()));
  const [basis, both] = [basisFor(ratios, 11), [onRows(11, 2), onSums(11, 2)]];
  for (const x of ratios) {
    const targets = [Math.max(x, 1) + stream.normal(), x * x];
    for (const regression of both) {
      evaluateBasis(basis, x, regression.row);
      regression.row.set(targets, 11);
      regression.add();
    }
  }
  const [library, ours] = both.map((each) => each.solve().flatMap((solved) => [...solved]));
  expect(ours).toHaveLength(22);
  ours.forEach((coefficient, k) => expect(coefficient).toBeCloseTo(library[k], 9));
});

test("the paper's algorithm takes half-yearly dates, with the basis given", SLOW, async () => {
  const scenario = glwb({
    ...OLDER,
    'contract.withdrawalRate': 0.08,
    'contract.withdrawalsPerYear': 2,
  });
  const { value } = await splittingPde.price(scenario, { tolerance: 0.01 });
  const missOn = async (basis) =>
    Math.abs(
      (await price(scenario, { varianceReduction: true, paths: 4000, basis })).value - value,
    );
  expect(await missOn(11)).toBeLessThan(0.1);
  expect(await missOn(1)).toBeGreaterThan(0.5);
});

test.each([
  [glwb(), {}, 'default accurate'],
  [glwb(), { scheme: 'paper' }, 'paper euler'],
  [glwb(), { paths: 100 }, 'paper euler'],
  [glwb(), { basis: 6, scheme: 'accurate' }, 'paper accurate'],
  [glwb(), { scheme: 'paper', timeStep: 'accurate' }, 'paper accurate'],
  [glwb(), { scheme: 'default', paths: 100, varianceReduction: false }, 'default accurate'],
  [glwb(), { scheme: 'euler' }, 'default euler'],
  [gmwb(), { paths: 100 }, 'default accurate'],
])('the options choose the scheme and the time step: %#', (scenario, options, expected) => {
  const { scheme, stepping } = schemeFor(scenario, options);
  expect(`${scheme} ${stepping.scheme}`).toBe(expected);
});

test.each([
  [glwb(), { scheme: 'default', basis: 6 }, /^basis: this belongs to the paper's scheme/],
  [gmwb(), { basis: 6 }, /^basis: .*only a GLWB/],
  [gmwb(), { scheme: 'paper' }, /^scheme: .*only a GLWB/],
  [glwb(), { basis: 6, keep: { dates: { perYear: 4 } } }, /needs varianceReduction/],
  [glwb(), { scheme: 'euler', timeStep: 'accurate' }, /^timeStep/],
])('an option that would be ignored is refused: %#', async (scenario, options, message) => {
  await expect(price(scenario, options)).rejects.toThrow(message);
});

test('a path count past the memory limit is refused at once', async () => {
  await expect(price(glwb(), { paths: 1e9 })).rejects.toThrow(/paths=1000000000: .*limit/);
});

test("the paper's regression has the same digits when a helper sums its blocks", async () => {
  const scenario = glwb({ 'holder.age': 100, 'market.fund': HESTON });
  const options = { paths: 6000, varianceReduction: true, timeStep: 'accurate' };
  const helped = new Set();
  async function run(task, { claimed, ...data }) {
    const outputs = await task.run({ ...structuredClone(data), claimed });
    if (outputs.size > 0) helped.add(task.name);
    return outputs;
  }
  const shared = await price(scenario, { ...options, runner: { width: 2, started: true, run } });
  expect(helped).toContain('lsmc: regression');
  expect(shared.details).toEqual((await price(scenario, options)).details);
});
