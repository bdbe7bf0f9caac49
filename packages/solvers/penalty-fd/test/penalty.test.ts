import { expect, test, vi } from 'vitest';
import { stretchedAxis } from '@gmxb/grid';
import { withTeam } from '@gmxb/numerics';
import { startRun } from '@gmxb/pricer';
import { gmwb } from '../../../../test/scenarios.ts';
import { SLOW } from '../../../../test/slow.ts';
import { penaltyFd } from '../src/index.ts';
import { march } from '../src/march.ts';
import { operatorOn } from '../src/operator.ts';
import { fromValues } from '../src/policy-iteration.ts';
import { rowOf } from '../src/row.ts';
import { timeStepsOn } from '../src/time-step.ts';

const continuous = (changes = {}) =>
  gmwb({ 'contract.withdrawalsPerYear': 'continuous', ...changes });
const { accounts } = stretchedAxis(0.5, 0.1, 60, false);
const TERMS = { volatility: 0.2, fees: { toWriter: 0.014, toManager: 0 }, contractual: 0.1 };
const SCHEME = {
  accounts,
  spacing: 1 / 40,
  differencing: 'central',
  implicitness: 1,
  penalty: 1e-2,
  characteristic: false,
};

test("Lemma 5.1's bounds hold at every node and step", async () => {
  const scenario = continuous({ 'contract.fee': TERMS.fees.toWriter });
  let [lowest, highest] = [Infinity, -Infinity];
  const onSlice = ({ time, values }) =>
    values.forEach((row, j) =>
      row.forEach((value, i) => {
        lowest = Math.min(
          lowest,
          value - Math.exp(-TERMS.fees.toWriter * (10 - time)) * accounts[i],
        );
        highest = Math.max(highest, value - accounts[i] - j / 40);
      }),
    );
  await withTeam((team) =>
    march(
      scenario,
      { ...SCHEME, rows: 40, durations: Array(50).fill(0.2), firstGuess: 'values' },
      onSlice,
      team,
      startRun(penaltyFd, scenario, {}),
    ),
  );
  expect(lowest).toBeGreaterThan(-1e-10);
  expect(highest).toBeLessThan(1e-10);
});

test.each([0, 0.1, 1e6])(
  'coefficients are never negative, at the withdrawal rate %d',
  (withdrawal) => {
    for (const volatility of [0, 0.02, 0.3]) {
      const { alpha, beta } = operatorOn(accounts, volatility, 0.04, withdrawal, 'central');
      expect(Math.min(...alpha, ...beta)).toBeGreaterThanOrEqual(0);
    }
  },
);

test('policy iterates never fall', () => {
  const row = rowOf(accounts.length);
  const load = timeStepsOn(
    row,
    SCHEME,
  )({
    ...TERMS,
    duration: 1,
    rate: 0.05,
    charge: 0.02,
    force: 0,
    implicitness: 1,
  });
  row.old.set(accounts.map((account) => Math.max(account, 0.9)));
  row.oldBelow.set(row.old);
  row.newBelow.set(accounts.map((account) => Math.max(0.99 * account, 0.87)));
  load();
  const iterates = [];
  fromValues(row, (iterate) => iterates.push(iterate.slice()));
  expect(iterates.length).toBeGreaterThan(1);
  iterates
    .slice(1)
    .forEach((iterate, m) =>
      expect(Math.min(...iterate.map((value, i) => value - iterates[m][i]))).toBeGreaterThan(
        -1e-12,
      ),
    );
});

test('central differences converge faster than one-sided ones', async () => {
  const scenario = continuous({ 'contract.fee': 0.031286, 'market.fund.volatility': 0.3 });
  const ratio = async (differencing) => {
    const [first, second] = await Promise.all(
      [1, 2].map((level) => penaltyFd.valueAt(scenario, level, { differencing })),
    );
    return (first.value - 99.9954) / (second.value - 99.9954);
  };
  expect(await ratio('central')).toBeGreaterThan((await ratio('one-sided')) + 0.3);
});

test('the wavefront gives the digits of one step after another', async () => {
  const scenario = continuous({ 'contract.surrenderCharge': [0.08, 0.05, 0.02] });
  // No helper comes, so the leader takes every band.
  const runner = { width: 3, started: true, run: vi.fn(() => Promise.resolve()) };
  const solved = (options) => penaltyFd.valueAt(scenario, 2, options);
  expect(await solved({ runner })).toEqual(await solved({}));
  expect(runner.run).toHaveBeenCalled();
});

test('the value is stable down to a penalty of 1e-9, from either first guess', async () => {
  const value = async (options) => (await penaltyFd.valueAt(continuous(), 1, options)).value;
  const usual = await value({ penalty: 1e-5 });
  expect(await value({ penalty: 1e-9 })).toBeCloseTo(usual, 4);
  expect(await value({ penalty: 1e-9, firstGuess: 'values' })).toBeCloseTo(usual, 4);
});

test('a lump sum never magnifies a ripple in the row below', () => {
  const row = rowOf(accounts.length);
  const terms = { ...TERMS, duration: 1, rate: 0.05, charge: 1, force: 0, implicitness: 1 };
  const load = timeStepsOn(row, { ...SCHEME, characteristic: true, penalty: 1e-9 })(terms);
  row.newBelow.set(accounts.map((_, i) => (i % 4 < 2 ? 1 : 0)));
  load();
  expect(Math.max(...row.right[2])).toBeCloseTo(1, 5);
});

/** The controls in turn, from an empty account to 250. */
function controlsAlong({ control }, date, benefitBase) {
  const all = Array.from({ length: 500 }, (_, k) => control(date, { account: k / 2, benefitBase }));
  return all.filter((action, k) => action !== all[k - 1]);
}
const monthly = async (changes, options = {}) => {
  const scenario = continuous({ 'market.fund.volatility': 0.3, ...changes });
  const keep = { dates: { perYear: 12 } };
  return (await penaltyFd.price(scenario, { tolerance: 0.1, keep, ...options })).solution;
};

test.each([{}, { level: 2 }])(
  'without a fee, a large account waits right up to maturity: %o',
  SLOW,
  async (options) => {
    const solution = await monthly({ 'contract.fee': 0 }, options);
    for (const date of [1, 60, 117, 118, 119])
      expect(controlsAlong(solution, date, 100)).toEqual(['excess', 'withdraw', 'wait']);
  },
);

test('an empty account takes a lump sum only if waiting costs more than the charge', async () => {
  const solution = await monthly({ 'contract.fee': 0.031286 });
  // The last unit is paid after A / G years, so the threshold solves exp(−r A / G) = 1 − κ.
  const threshold = (-10 / 0.05) * Math.log(0.9);
  for (let guarantee = 1; guarantee < threshold - 1; guarantee++)
    expect(controlsAlong(solution, 1, guarantee)).not.toContain('excess');
  expect(controlsAlong(solution, 1, threshold + 1.5)[0]).toBe('excess');
});

test('the error holds where three levels only look like second order', SLOW, async () => {
  const { value, error } = await penaltyFd.price(
    continuous({
      contract: {
        type: 'gmwb',
        withdrawalsPerYear: 'continuous',
        withdrawalRate: 0.135,
        fee: 0.0187,
        surrenderCharge: 0.0808,
      },
      market: { rate: 0.0976, fund: { model: 'gbm', volatility: 0.165 } },
      state: { time: 3.77037037, account: 71.1, benefitBase: 75.3 },
    }),
  );
  // From level 5. As a limit of dates, monotone-fourier gives 71.5448 ± 0.005.
  expect(Math.abs(value - 71.5449)).toBeLessThan(error);
});

test.each([{ rate: 0.01 }, { force: 0.2 }, { duration: 0.5 }])(
  "a step's equations do not depend on the step before: %j",
  (change) => {
    const first = { ...TERMS, duration: 1, rate: 0.05, charge: 0.1, force: 0 };
    const equationsAfter = (...steps) => {
      const row = rowOf(accounts.length);
      steps.map(timeStepsOn(row, SCHEME)).at(-1)();
      return Array.from(row.equations);
    };
    const fresh = equationsAfter({ ...first, ...change });
    expect(equationsAfter(first, { ...first, ...change })).toEqual(fresh);
    expect(equationsAfter(first)).not.toEqual(fresh);
  },
);
