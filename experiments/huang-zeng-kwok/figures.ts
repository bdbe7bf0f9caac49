import type { RunOptions, Scenario } from '@gmxb/core';
import { policyChart } from '@gmxb/report';
import { policy, type PolicyResult } from '@gmxb/workbench';
import { vary, type Changes } from '../framework/vary.ts';
import type { Figure } from '../framework/experiment.ts';
import {
  across,
  areaOf,
  check,
  curve,
  each,
  falling,
  heights,
  lines,
  policies,
  rising,
  rowAt,
  widthOf,
} from '../framework/figure.ts';
import { charges, general, method } from './scenarios.ts';

const START = 'start income';
const options = (run: RunOptions) => ({ ...run, method });
const PRICE = 'Value, on a premium of 100';

/** Table 8: charges and withdrawal rates that go by the holder's age. */
function aged(age: number, stepped: boolean, changes: Changes): Scenario {
  const steps = [66, 67, 68, 69, 70, 90]
    .map((until, i) => ({ until: until - age, rate: (6 - i) / 100 }))
    .filter(({ until }) => until > 0);
  const rates = Array.from({ length: 21 }, (_, year) =>
    age + year + 1 >= 76 ? 0.06 : age + year + 1 >= 71 ? 0.055 : 0.05,
  );
  const holder = { age, mortality: { law: 'gompertz', mode: 87.25, dispersion: 9.5 } };
  return vary(
    general(0.3, 1),
    {
      holder,
      'contract.surrenderCharge': steps,
      'contract.withdrawalRate': stepped ? rates : 0.05,
    },
    changes,
  );
}

async function byAge(stepped: boolean, changes: Changes, run: RunOptions): Promise<PolicyResult> {
  const results = await each([53, 57, 61, 65, 69, 73, 77, 81, 85], async (age) => {
    const result = await policy(aged(age, stepped, changes), {
      ...options(run),
      by: 'year',
      variance: 0.04,
    });
    return { ...result, by: 'age' as const, rows: [{ ...result.rows[0], at: age }] };
  });
  return { ...results[0], rows: results.flatMap(({ rows }) => rows) };
}

export const figures: Figure[] = [
  {
    id: '1',
    title: 'Ratchet cycle and surrender charge',
    async draw(run) {
      const scenarioAt = (extra: number) => (cycle: number) =>
        vary(general(0.3, 2), {
          'contract.ratchetEvery': cycle,
          'contract.surrenderCharge': charges.map((charge) => charge + extra),
        });
      const series = await each([0, 0.03], (extra) =>
        curve(extra ? 'Penalty 2' : 'Penalty 1', [1, 2, 3, 4, 5], scenarioAt(extra), 'value', {
          ...options(run),
          tolerance: 0.1,
        }),
      );
      return {
        charts: [lines('Value against the ratchet cycle', 'Years between ratchets', PRICE, series)],
        checks: [
          check('The value falls as the cycle lengthens.', series.map(heights).every(falling)),
          check('It falls as the charge rises.', across(series).every(falling)),
        ],
      };
    },
  },
  {
    id: '2',
    title: 'Volatility of variance and correlation',
    async draw(run) {
      const scenarioAt = (rho: number) => (xi: number) =>
        vary(general(0.3, 2), { 'market.fund.correlation': rho, 'market.fund.volOfVariance': xi });
      const series = await each([-0.64, -0.3, 0], (rho) =>
        curve(`ρ = ${rho}`, [0.2, 0.3, 0.4, 0.5], scenarioAt(rho), 'value', {
          ...options(run),
          tolerance: 0.1,
        }),
      );
      return {
        charts: [
          lines(
            'Value against the volatility of variance',
            'Volatility of variance, ε',
            PRICE,
            series,
          ),
        ],
        checks: [
          check('The value falls as ε rises.', series.map(heights).every(falling)),
          check('It rises with ρ.', across(series).every(rising)),
        ],
      };
    },
  },
  {
    id: '3',
    title: 'The best action on the first anniversary',
    async draw(run) {
      const cases = [
        [0.3, 1],
        [0.3, 2],
        [0.5, 1],
        [0.5, 2],
      ];
      const results = await each(cases, ([cap, rates]) =>
        policy(general(cap, rates), options(run)),
      );
      const [flat, stepped, larger] = results;
      const [low, high] = [flat.rows[0], flat.rows[flat.rows.length - 1]];
      return {
        charts: results.map((result, i) =>
          policyChart(result, `B = ${cases[i][0]}, Withdraw ${cases[i][1]}`),
        ),
        checks: [
          check(
            'Rising withdrawal rates shrink the region of withdrawal, and widen that of purchase.',
            areaOf(stepped, START) < areaOf(flat, START) &&
              areaOf(stepped, 'purchase') > areaOf(flat, 'purchase'),
          ),
          check(
            'A larger B widens the region of purchase.',
            areaOf(larger, 'purchase') > areaOf(flat, 'purchase'),
          ),
          check(
            'A higher variance widens the region of purchase, and narrows that of withdrawal.',
            widthOf(high, 'purchase') > widthOf(low, 'purchase') &&
              widthOf(high, START) < widthOf(low, START),
          ),
        ],
      };
    },
  },
  {
    id: '4',
    title:
      'When income should start, by year. The paper does not give the changed values; these are ours',
    async draw(run) {
      const view = { by: 'year', variance: 0.04 } as const;
      const [usual, volatile] = await policies(
        general(0.3, 1),
        [view, { ...view, variance: 0.09 }],
        options(run),
      );
      const [lowBonus, stepped] = await each(
        [vary(general(0.3, 1), { 'contract.bonus': 0.02 }), general(0.3, 2)],
        (scenario) => policy(scenario, { ...options(run), ...view }),
      );
      const accumulates = (result: PolicyResult): number =>
        areaOf(result, 'wait') + areaOf(result, 'purchase');
      return {
        charts: [
          policyChart(usual, 'Base case'),
          policyChart(volatile, 'Variance 0.09'),
          policyChart(lowBonus, 'Bonus 2%'),
          policyChart(stepped, 'Withdraw 2'),
        ],
        checks: [
          check(
            'A higher variance, or a higher bonus, puts income off in more states.',
            accumulates(volatile) > accumulates(usual) &&
              accumulates(usual) > accumulates(lowBonus),
          ),
          check(
            'With a low bonus it is always best to start at once.',
            accumulates(lowBonus) === 0,
          ),
          check(
            'Nobody starts in the year before the rate rises.',
            [5, 10].every((year) => widthOf(rowAt(stepped, year), START) === 0),
          ),
        ],
      };
    },
  },
  {
    id: '5',
    title: 'When income should start, by age at issue, with the terms of Table 8',
    async draw(run) {
      const [usual, larger, locked] = await each(
        [{}, { 'contract.accumulation.purchaseCap': 0.5 }, { 'contract.surrenderCharge': 1 }],
        (changes) => byAge(false, changes, run),
      );
      const stepped = await byAge(true, {}, run);
      return {
        charts: [
          policyChart(usual, 'Base case'),
          policyChart(larger, 'B = 0.5'),
          policyChart(locked, 'A charge of 100%'),
          policyChart(stepped, 'Rates that rise at 71 and 76'),
        ],
        checks: [
          check(
            'With larger purchases allowed, the youngest holders accumulate whatever their account.',
            widthOf(larger.rows[0], START) === 0,
          ),
          check(
            'Without surrender, income starts in more states.',
            areaOf(locked, START) > areaOf(usual, START),
          ),
          check(
            'A holder a year short of a higher rate does not start.',
            widthOf(rowAt(stepped, 69), START) === 0,
          ),
        ],
      };
    },
  },
];
