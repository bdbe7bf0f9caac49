/** Figures 1 and 2: the value as the contract and the model vary. Figures 3 to 5: the holder's best action. */
import type { RunOptions } from '@gmxb/pricer';
import { strategyChart, type Chart } from '@gmxb/report';
import { policy, valueOnGrid, type PolicyResult } from '@gmxb/workbench';
import { each, vary, type Changes, type Figures } from '../framework/experiment.ts';
import { across, falling, heights, lines, rising, seriesOf, steps } from '../framework/curves.ts';
import { areaOf, policies, rowAt, widthOf, type Row } from '../framework/maps.ts';
import { base, charges, general, method } from './tables.ts';

const VALUE = 'Value, on a premium of 100';
/** Its error, about 0.001, is far below the width of a line. */
const GRID = { method, level: 1, J: 32 };

async function valueWith(run: RunOptions, changes: Changes): Promise<number> {
  return (await valueOnGrid(vary(general(0.3, 2), changes), { ...run, ...GRID })).value;
}

const PENALTIES = [
  ['Penalty 1: the charges of Table 2', 0],
  ['Penalty 2: 3 points higher', 0.03],
] as const;

const START = 'start income';
/** The variance on the date, in Figures 4 and 5. */
const VARIANCE = 0.04;
const LOW_BONUS = 0.02;
const RATES = ['a flat rate of 5%', 'rates from 5% to 6%'];

const accumulates = (result: Pick<PolicyResult, 'rows'>): number =>
  areaOf(result, 'wait') + areaOf(result, 'purchase');

/** The paper counts a surrender as a start of the income phase. */
const neverStarts = (row: Row): boolean => widthOf(row, START) + widthOf(row, 'surrender') === 0;

/** Table 8: charges and withdrawal rates that go by the holder's age. */
function aged(age: number, stepped: boolean, changes: Changes) {
  const charge = [66, 67, 68, 69, 70, 90]
    .map((until, i) => ({ until: until - age, rate: (6 - i) / 100 }))
    .filter(({ until }) => until > 0);
  const rates = steps(age + 1, 1, 21).map((then) =>
    then >= 76 ? 0.06 : then >= 71 ? 0.055 : 0.05,
  );
  const holder = { age, mortality: { law: 'gompertz', mode: 87.25, dispersion: 9.5 } };
  const terms = {
    'contract.surrenderCharge': charge,
    'contract.withdrawalRate': stepped ? rates : 0.05,
  };
  return vary(general(0.3, 1), { holder, ...terms }, changes);
}

/** From the paper's youngest age to just past its last rise in the rate. */
const AGES = steps(50, 1, 28);

async function byAge(stepped: boolean, changes: Changes, run: RunOptions): Promise<PolicyResult> {
  // Later ages reuse the first one's kernels. Each takes a copy, so that its solution is not kept.
  const first = new Map<string, unknown>();
  const results = await each(AGES, async (age) => {
    const options = { ...run, method, cache: first.size > 0 ? new Map(first) : first };
    const view = { by: 'year', variance: VARIANCE, rows: 2 } as const;
    const result = await policy(aged(age, stepped, changes), { ...options, ...view });
    return { ...result, rows: [{ ...result.rows[0], at: age }] };
  });
  return { ...results[0], rows: results.flatMap(({ rows }) => rows) };
}

/** Charges and rates jump from one whole age to the next, so each age is a bar, as a year is. */
const ageChart = (result: PolicyResult, title: string): Chart => ({
  ...strategyChart(result, title),
  y: 'Age at issue, years',
});

export const huangZengKwokFigures: Figures = {
  1: {
    title: 'Ratchet cycle and surrender charge',
    async draw(run) {
      const series = await each(PENALTIES, ([name, extra]) => {
        const raised = charges.map(({ until, rate }) => ({ until, rate: rate + extra }));
        return seriesOf(name, steps(1, 1, 10), (cycle) =>
          valueWith(run, { 'contract.surrenderCharge': raised, 'contract.ratchetEvery': cycle }),
        );
      });
      const [usual, higher] = series.map(heights);
      return {
        charts: [lines('Value against the ratchet cycle', 'Years between ratchets', VALUE, series)],
        checks: {
          'The value falls as the cycle lengthens.': [usual, higher].every(falling),
          'It falls as the charge rises.': across(series).every(falling),
        },
        observations: [
          `The paper says that both may have a strong impact. A ratchet every ten years, in place of every year, takes ${(usual[0] - usual[9]).toFixed(2)} off the value, and the higher charge takes ${(usual[0] - higher[0]).toFixed(2)}.`,
        ],
      };
    },
  },
  2: {
    title: 'Volatility of variance and correlation, over ranges of our choosing',
    async draw(run) {
      const series = await each([-0.64, -0.3, 0], (rho) =>
        seriesOf(`Correlation ${rho}`.replace('-', '−'), steps(0.2, 0.05, 9), (xi) =>
          valueWith(run, { 'market.fund.correlation': rho, 'market.fund.volOfVariance': xi }),
        ),
      );
      const title = 'Value against the volatility of variance';
      return {
        charts: [lines(title, 'Volatility of variance', VALUE, series)],
        checks: {
          'The value falls as the volatility of variance rises.': series
            .map(heights)
            .every(falling),
          'It rises with the correlation.': across(series).every(rising),
        },
      };
    },
  },
  3: {
    title: 'The best action on the first anniversary',
    async draw(run) {
      const cases = [0.3, 0.5].flatMap((cap) => [1, 2].map((rates) => ({ cap, rates })));
      const results = await each(cases, ({ cap, rates }) =>
        policy(general(cap, rates), { ...run, method, rows: 60 }),
      );
      const [flat, stepped, larger, both] = results;
      const widens = (action: string, from: PolicyResult, to: PolicyResult): boolean =>
        areaOf(to, action) > areaOf(from, action);
      const [low, high] = [flat.rows[0], flat.rows[flat.rows.length - 1]];
      return {
        charts: cases.map(({ cap, rates }, i) =>
          strategyChart(results[i], `Purchases up to ${100 * cap}%, ${RATES[rates - 1]}`),
        ),
        checks: {
          'Rising withdrawal rates shrink the region of withdrawal, and widen that of purchase.':
            widens(START, stepped, flat) &&
            widens(START, both, larger) &&
            widens('purchase', flat, stepped) &&
            widens('purchase', larger, both),
          'A higher cap on purchases widens the region of purchase.':
            widens('purchase', flat, larger) && widens('purchase', stepped, both),
          'A higher variance widens the region of purchase, and narrows that of withdrawal.':
            widthOf(high, 'purchase') > widthOf(low, 'purchase') &&
            widthOf(high, START) < widthOf(low, START),
        },
      };
    },
  },
  4: {
    title:
      "When income should start, by year. The paper's text does not give the changed variance and bonus; these are ours",
    async draw(run) {
      const view = { by: 'year', variance: VARIANCE } as const;
      const [usual, volatile] = await policies(
        general(0.3, 1),
        [view, { ...view, variance: 0.09 }],
        {
          ...run,
          method,
        },
      );
      const [lowBonus, stepped] = await each(
        [vary(general(0.3, 1), { 'contract.bonus': LOW_BONUS }), general(0.3, 2)],
        (scenario) => policy(scenario, { ...run, method, ...view }),
      );
      const lastWait = ({ rows }: PolicyResult): number =>
        rows.findLast((row) => accumulates({ rows: [row] }) > 0)?.at ?? 0;
      const fromLastRise = ({ rows }: PolicyResult) => ({
        rows: rows.filter(({ at }) => at >= 11),
      });
      // Above this ratio the ratchet overrides the bonus. If no later date offers a gain from
      // accumulating, waiting there is the same as starting income and withdrawing nothing.
      const ratcheted = 1 + LOW_BONUS + base.contract.fee;
      const gainsByWaiting = lowBonus.rows.some(({ regions }) =>
        regions.some(
          ({ action, from }) => action === 'purchase' || (action === 'wait' && from < ratcheted),
        ),
      );
      return {
        charts: [
          strategyChart(usual, 'Base case: variance 0.04, bonus 6%'),
          strategyChart(volatile, 'Variance 0.09'),
          strategyChart(lowBonus, 'Bonus 2%'),
          strategyChart(stepped, 'Rates that rise in years 6 and 11'),
        ],
        checks: {
          'A higher variance, or a higher bonus, puts income off in more states.':
            accumulates(volatile) > accumulates(usual) &&
            accumulates(usual) > accumulates(lowBonus),
          'With a low bonus, it is always optimal to start at once.': !gainsByWaiting,
          'Nobody starts in the year before the rate rises.': [5, 10].every((year) =>
            neverStarts(rowAt(stepped, year)),
          ),
          'From the last rise in the rate, the region of initiation is that of the base case: nobody puts income off.':
            [usual, stepped].every((result) => accumulates(fromLastRise(result)) === 0),
        },
        observations: [
          `The paper says that income is put off only on earlier dates. In the base case the last such date is year ${lastWait(usual)}.`,
          "The paper's region of initiation includes surrender, which it treats as an action of the income phase.",
          `With the low bonus, waiting at a ratio above ${ratcheted.toFixed(2)} is worth exactly as much as starting income and withdrawing nothing, since the ratchet overrides the bonus. The map shows that tie as waiting.`,
        ],
      };
    },
  },
  5: {
    title: 'The best action on the first anniversary, by age at issue, with the terms of Table 8',
    async draw(run) {
      const [usual, larger, locked] = await each(
        [{}, { 'contract.accumulation.purchaseCap': 0.5 }, { 'contract.surrenderCharge': 1 }],
        (changes) => byAge(false, changes, run),
      );
      const stepped = await byAge(true, {}, run);
      return {
        charts: [
          ageChart(usual, 'Base case: purchases up to 30%'),
          ageChart(larger, 'Purchases up to 50%'),
          ageChart(locked, 'A surrender charge of 100%'),
          ageChart(stepped, 'Rates that rise at ages 71 and 76'),
        ],
        checks: {
          'With larger purchases allowed, the youngest holders do not start income, whatever their account.':
            neverStarts(larger.rows[0]),
          'Without surrender, income starts in more states.':
            accumulates(locked) < accumulates(usual),
          'A holder who is then a year short of a higher rate does not start.': [69, 74].every(
            (age) => neverStarts(rowAt(stepped, age)),
          ),
        },
      };
    },
  },
};
