import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '@gmxb/model';
import { monotoneFourier } from '@gmxb/monotone-fourier';
import { methodsFor, price } from '@gmxb/workbench';
import { edgeScenarios, optionEdges, singleEdges } from './range-edges.ts';
import { glwb, gmwb, HESTON, KOU } from './scenarios.ts';
import { SLOW } from './slow.ts';

class Underway extends Error {}

/** Prices roughly, and leaves off once a solve shows progress. */
async function outcomeOf({ scenario, options }) {
  const onProgress = ({ fraction }) => {
    if (fraction > 0) throw new Underway();
  };
  const tolerance = Math.max(0.01 * scenario.contract.premium, 1e-300);
  try {
    const { value, error } = await price(scenario, { tolerance, onProgress, ...options });
    return Number.isFinite(value + error) ? 'sound' : `${value} ± ${error}`;
  } catch (error) {
    const refused = error instanceof InputError && !/NaN|Infinity|overflowed/.test(error.message);
    return refused || error instanceof Underway ? 'sound' : String(error);
  }
}

describe('the edges of every range', () => {
  test('are read from the schema', () => {
    const changes = singleEdges().map((edge) => edge.changes);
    expect(changes).toContainEqual({ 'contract.withdrawalRate': Number.MIN_VALUE });
    expect(changes).toContainEqual({ 'holder.behaviour.dynamicLapse.cap': 10 });
    expect(changes).toContainEqual({ 'market.rate.reversion': 100 });
  });

  // A wider search: EDGE_RUNS=2000 EDGE_SEED=2 npx vitest run test/edges.test.ts --testTimeout=0
  test('are priced or refused, in a scenario', () =>
    fc.assert(
      fc.asyncProperty(edgeScenarios(3), async (edge) => {
        expect(await outcomeOf(edge)).toBe('sound');
      }),
      {
        seed: Number(process.env.EDGE_SEED ?? 1),
        numRuns: Number(process.env.EDGE_RUNS ?? 40),
        endOnFailure: true,
      },
    ));

  test("are priced or refused, in a method's options", SLOW, async () => {
    for (const edge of optionEdges('gbm'))
      expect(await outcomeOf(edge), JSON.stringify(edge.options)).toBe('sound');
  });

  test.for([
    ['a holder who never withdraws', glwb({ 'holder.behaviour': { startYear: 200 } })],
    [
      'a mean variance that underflows',
      gmwb({ 'holder.behaviour': 'static', 'market.fund': { ...HESTON, meanVariance: 5e-324 } }),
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
    const { solution } = await monotoneFourier.price(optimal(0.02), { keep: { dates: 'all' } });
    const read = solution.estimate((value) =>
      value(0, { ...state, variance: 0.04, rate: 0.03, alive: 0 }),
    );
    agree(read, await price({ ...optimal(0.02), state }));
  });
});
