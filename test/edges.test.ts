import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError, validateScenario } from '@gmxb/model';
import { monotoneFourier } from '@gmxb/monotone-fourier';
import { familyOf, methodsFor, price } from '@gmxb/workbench';
import { edgeScenarios, optionEdges, singleEdges } from './range-edges.ts';
import { glwb, gmwb, HESTON, KOU } from './scenarios.ts';
import { SLOW } from './slow.ts';

/** A rough price, or nothing if the scenario is refused for a reason that a user can act on. */
async function roughPrice({ scenario, changes }, options = {}) {
  const tolerance = Math.max(0.01 * scenario.contract.premium, 1e-300);
  const result = await price(scenario, { tolerance, ...options }).catch((error) => {
    if (!(error instanceof InputError) || /NaN|Infinity|overflowed/.test(error.message))
      throw error;
  });
  if (!result) return undefined;
  const { value, error, warnings } = result;
  const said = `${JSON.stringify(changes ?? options)}: ${value} ± ${error}`;
  expect(Number.isFinite(value + error) && error >= 0 && value + error >= 0, said).toBe(true);
  // A given number of paths takes the place of the tolerance, and a basis implies the paper's number.
  const fixed = ['paths', 'basis', 'varianceBasis'].some((key) => key in options);
  expect(fixed || error <= tolerance || warnings.length > 0, said).toBe(true);
  return result;
}

/** `share` of the edges must give a result, so that refusing them is no way to pass. */
async function expectMost(share, edges, resultOf) {
  const missed = [];
  for (const edge of edges) if (!(await resultOf(edge))) missed.push(edge.changes);
  expect(missed.length, JSON.stringify(missed)).toBeLessThanOrEqual((1 - share) * edges.length);
}

// A wider search: EDGE_RUNS=2000 EDGE_SEED=2 npx vitest run test/edges.test.ts --testTimeout=0
const EDGES = fc.sample(edgeScenarios(3), {
  seed: Number(process.env.EDGE_SEED ?? 1),
  numRuns: Number(process.env.EDGE_RUNS ?? 40),
});

/** The result of a second family, if one prices the edge, after holding the first to it. */
async function confirmation(edge) {
  const first = await roughPrice(edge);
  if (!first) return undefined;
  const other = methodsFor(validateScenario(edge.scenario)).able.find(
    ({ family }) => family !== familyOf(first.method),
  );
  const second = other && (await roughPrice(edge, { method: other.name }));
  if (!second) return undefined;
  // The error of Monte Carlo holds only at 95%.
  const reach = ({ method, error }) => (method === 'lsmc' ? 2 : 1) * error;
  expect(Math.abs(first.value - second.value), JSON.stringify(edge.changes)).toBeLessThanOrEqual(
    reach(first) + reach(second),
  );
  return second;
}

describe('the edges of every range', () => {
  test('are read from the schema', () => {
    const changes = singleEdges().map((edge) => edge.changes);
    expect(changes).toContainEqual({ 'contract.withdrawalRate': Number.MIN_VALUE });
    expect(changes).toContainEqual({ 'holder.behaviour.dynamicLapse.cap': 10 });
    expect(changes).toContainEqual({ 'market.rate.reversion': 100 });
  });

  test('are priced to the end or refused, in a scenario', () => expectMost(0.8, EDGES, roughPrice));

  test('have the same value by a second family', SLOW, () => expectMost(0.5, EDGES, confirmation));

  // The largest grids and counts of paths take hours, so these runs only have to start.
  test("start or are refused, in a method's options", SLOW, async () => {
    const started = new Error('The solve has started.');
    const onProgress = ({ fraction }) => {
      if (fraction > 0) throw started;
    };
    for (const edge of optionEdges('gbm'))
      await roughPrice(edge, { ...edge.options, onProgress }).catch((error) => {
        if (error !== started) throw error;
      });
  });

  test.for([
    ['a holder who never withdraws', glwb({ 'holder.behaviour': { startYear: 200 } })],
    [
      'a mean variance that underflows',
      gmwb({ 'holder.behaviour': 'static', 'market.fund': { ...HESTON, meanVariance: 5e-324 } }),
    ],
    [
      'a law of huge jumps that never come',
      gmwb({
        'holder.behaviour': 'static',
        'contract.withdrawalsPerYear': 'continuous',
        'market.fund': { ...KOU, jumpIntensity: 0, downRate: 0.001 },
      }),
    ],
    [
      'a strong drift without volatility',
      gmwb({
        'holder.behaviour': 'static',
        'contract.withdrawalsPerYear': 'continuous',
        'contract.fee': 1,
        'market.rate': -0.2,
        'market.fund.volatility': 0,
      }),
    ],
  ])('%s is priced', async ([, scenario]) => {
    expect((await price(scenario, { tolerance: 1 })).value).toBeGreaterThan(0);
  });

  test.for([
    [/3650 dates.*withdrawalsPerYear/, gmwb({ 'contract.withdrawalsPerYear': 365 }), {}],
    [/jumps are too large/, glwb({ 'market.fund': { ...KOU, downRate: 1e-8 } }), {}],
    [/paths=.*hours/, gmwb({ 'holder.behaviour': 'static' }), { method: 'lsmc', paths: 1e12 }],
  ])('a refusal names its cause: %s', async ([cause, scenario, options]) => {
    await expect(price(scenario, options)).rejects.toThrow(cause);
  });
});

describe('a small withdrawal rate', () => {
  const terms = { 'contract.term': 10, 'market.rate': 0.03 };
  const agree = (a, b) => expect(Math.abs(a.value - b.value)).toBeLessThan(a.error + b.error);

  test.for([1, 'continuous'])(
    'leaves the account and a put, with %s withdrawals a year',
    async (dates) => {
      // Black and Scholes: 100 e^(−0.1), and a ten-year put at the money with a yield of 1%.
      const exact = { value: 103.67815, error: 1e-5 };
      for (const rate of [1e-8, Number.MIN_VALUE]) {
        const scenario = gmwb({
          ...terms,
          'contract.withdrawalRate': rate,
          'contract.withdrawalsPerYear': dates,
          'contract.fee': 0.01,
          'contract.surrenderCharge': 0,
          'holder.behaviour': 'static',
        });
        for (const { name } of methodsFor(scenario).able)
          agree(await price(scenario, { method: name, tolerance: 0.2 }), exact);
      }
    },
  );

  // 40 contractual amounts is where the levels of the guarantee begin to have a gap.
  const optimal = (rate) =>
    gmwb({ ...terms, 'contract.term': 4, 'contract.fee': 0.05, 'contract.withdrawalRate': rate });

  test('gives an optimal holder the value that every level of the guarantee gives', async () => {
    agree(await price(optimal(0.025 - 1e-9)), await price(optimal(0.025)));
  });

  test('gives the value at a guarantee that lies in the gap', async () => {
    const state = { time: 0, account: 45, benefitBase: 51.3 };
    const { solution } = await monotoneFourier.price(optimal(0.02), { keep: { dates: {} } });
    const read = solution.estimate((value) =>
      value(0, { ...state, variance: 0.04, rate: 0.03, alive: 0 }),
    );
    agree(read, await price({ ...optimal(0.02), state }));
  });
});
