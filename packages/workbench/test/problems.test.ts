/** The committed problem set, held against its own promises and against values from elsewhere. */
import { createHash } from 'node:crypto';
import { validateScenario } from '@gmxb/model';
import { expect, test } from 'vitest';
import { familyOf, price, problemNamed, problems } from '../src/index.ts';

const { version, problems: all } = problems();
const named = (id) => problemNamed(`problem:${id}`);

test('the scenarios of version 1 never change', () => {
  const scenarios = JSON.stringify(all.map(({ id, scenario }) => [id, scenario]));
  const digest = createHash('sha256').update(scenarios).digest('hex').slice(0, 16);
  expect([version, digest]).toEqual([1, '045daac612ae5bd9']);
});

test('three values in four are good to 0.00002, and all to 0.002', () => {
  expect(all.length).toBeGreaterThanOrEqual(40);
  expect(all.filter(({ error }) => error <= 2e-5).length).toBeGreaterThanOrEqual(0.75 * all.length);
  expect(all.filter(({ error }) => error > 0.002)).toEqual([]);
});

test('every number agrees with runs of two families, one of which is as sharp', () => {
  for (const problem of all)
    for (const [value, error, evidence] of [
      [problem.value, problem.error, problem.evidence],
      [problem.fee, problem.feeError, problem.feeEvidence],
      [problem.delta, problem.deltaError, problem.deltaEvidence],
    ].filter(([value]) => value !== undefined)) {
      const families = new Set(evidence.map(({ method }) => familyOf(method)));
      expect(families.size, problem.id).toBeGreaterThan(1);
      expect(Math.min(...evidence.map((run) => run.error)), problem.id).toBeLessThan(error);
      for (const run of evidence)
        expect(Math.abs(run.value - value), problem.id).toBeLessThan(run.error + error);
    }
});

test('every scenario stands alone, with its mortality written out', () => {
  for (const { scenario } of all) {
    expect(validateScenario(scenario)).toEqual(scenario);
    for (const { mortality } of [scenario.holder, scenario.holder.spouse ?? scenario.holder])
      expect(mortality === 'none' || mortality.q.at(-1) === 1).toBe(true);
  }
});

/** From the separate implementation of test/reference: a value or a fee, and its error. */
test.each([
  ['glwb-static', 'fee', 0.0035505, 2e-7],
  ['glwb-static-ratchet', 'fee', 0.0064921, 2e-7],
  ['glwb-no-surrender', 'fee', 0.0100373, 2e-6],
  ['glwb-paid-at-death', 'value', 99.808, 1e-4],
  ['glwb-two-lives', 'value', 100.76483, 3e-4],
  ['glwb-age-bands', 'value', 106.09419, 2e-4],
  ['glwb-quarterly', 'value', 100.89173, 2e-4],
  ['glwb-management-fee', 'value', 102.65938, 3e-4],
  ['glwb-death-guarantee', 'value', 101.94936, 3e-4],
  ['gmwb-optimal', 'fee', 0.0129181, 2e-6],
  ['gmdb-whole-life', 'value', 109.18752, 3e-4],
  ['gmib-surrender', 'value', 93.95859, 2e-4],
  ['glwb-curve', 'value', 100.4178, 3e-4],
  ['glwb-kou', 'value', 104.8342, 2e-4],
  ['gmdb-merton', 'value', 104.09027, 2e-4],
  ['glwb-regimes', 'value', 98.46672, 2e-4],
  ['gmab-heston', 'value', 101.25513, 3e-4],
  ['glwb-bates', 'value', 102.04705, 4e-4],
  ['glwb-hull-white', 'value', 100.19288, 6e-4],
  ['glwb-in-force', 'value', 78.8527, 1e-4],
  ['glwb-zero-rate', 'value', 130.6174, 1e-4],
  ['glwb-negative-rate', 'value', 150.3796, 1e-4],
  ['glwb-heavy-jumps', 'value', 105.9728, 2e-4],
  ['glwb-calm-variance', 'value', 99.9527, 1e-3],
  ['glwb-feller', 'value', 97.4785, 3e-3],
  ['lu-dang-gbm', 'value', 111.2833, 5e-4],
  ['lu-dang-heston', 'value', 111.4045, 5e-4],
  ['huang-zeng-kwok', 'value', 100.2037, 1e-3],
  ['huang-zeng-kwok-purchases', 'value', 100.2369, 2e-3],
  ['huang-kwok-three-halves', 'value', 99.9921, 1e-3],
  ['huang-kwok-one', 'value', 99.9491, 2e-3],
  ['huang-forsyth', 'value', 99.9849, 1.5e-3],
  ['huang-forsyth-no-fee', 'value', 115.8902, 1.5e-3],
  ['liu', 'fee', 0.002849, 2e-6],
  ['bauer-kling-russ-gmab', 'fee', 0.0076456, 2e-6],
  ['bauer-kling-russ-gmdb', 'fee', 0.0012304, 2e-6],
  ['bauer-kling-russ-gmib', 'fee', 0.015697, 2e-6],
])('%s has its reference %s', (id, quantity, reference, error) => {
  const problem = named(id);
  const own = quantity === 'fee' ? problem.feeError : problem.error;
  expect(Math.abs(problem[quantity] - reference)).toBeLessThan(error + own);
});

/** The normal distribution, by its series. */
function normal(x) {
  let [term, sum] = [x, 0];
  for (let k = 1; k < 200; k += 2) [sum, term] = [sum + term, (term * x * x) / (k + 2)];
  return 0.5 + (sum * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI);
}

test.each(['gmab-static', 'gmab-day-before-term'])('%s has its closed form', (id) => {
  const { scenario, value, error, delta, deltaError } = named(id);
  const { contract, holder, market, state } = scenario;
  const years = contract.term - (state?.time ?? 0);
  const [left, spread] = [Math.exp(-contract.fee * years), market.fund.volatility * years ** 0.5];
  const floor = (1 + (contract.rollUp ?? 0)) ** contract.term * Math.exp(-market.rate * years);
  const d = Math.log(left / floor) / spread + spread / 2;
  let [alive, onDeath] = [1, 0];
  for (let year = 1; year <= years; year++) {
    const q = holder.mortality.q[holder.age + year - 1];
    [alive, onDeath] = [alive * (1 - q), onDeath + alive * q * Math.exp(-contract.fee * year)];
  }
  const slope = onDeath + alive * left * normal(d);
  expect(Math.abs(delta - slope)).toBeLessThan(deltaError);
  expect(Math.abs(value - 100 * (slope + alive * floor * normal(spread - d)))).toBeLessThan(error);
});

test("today's code gives the quick problems their values", async () => {
  for (const { id, scenario, value, error } of problems('quick').problems) {
    const now = await price(scenario);
    expect(Math.abs(now.value - value), id).toBeLessThan(now.error + error);
  }
});

test('problems are chosen by tag or id, and a caller cannot change them', () => {
  const ids = (names) => problems(names).problems.map(({ id }) => id);
  expect(ids('Kou, problem:liu')).toEqual(['glwb-kou', 'liu']);
  expect(() => ids('quik')).toThrow('Did you mean quick?');
  expect(() => named('glwb-statik')).toThrow('Did you mean glwb-static?');
  named('liu').scenario.contract.fee = problems('liu').problems[0].scenario.contract.fee = 0;
  expect(named('liu').scenario.contract.fee).toBe(0.002851);
});
