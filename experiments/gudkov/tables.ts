/** Tables 4 to 8: fair fees. The paper states no grid, so every cell is about the true fee. */
import type { Scenario } from '@gmxb/model';
import { converged, type Calculation } from '../framework/calculation.ts';
import { cell, errorFor, judge, type Claim } from '../framework/cell.ts';
import type { Job, Table } from '../framework/experiment.ts';
import { vary } from '../framework/vary.ts';
import { componentwise, optimalFee, simulated, staticFee, withDates } from './fees.ts';
import { gridErrorNote } from './notes.ts';
import published from './published.json' with { type: 'json' };
import { dynamic, method, sv, svsi, withMortality } from './scenarios.ts';

const RATES = [0.05, 0.06, 0.07, 0.1];
const { Liu: monthly, 'Luo and Shevchenko': quarterly } = published.table4;

function toleranceAt({ contract }: Scenario): number {
  const i = RATES.findIndex((rate) => contract.type === 'gmwb' && contract.withdrawalRate === rate);
  return (monthly[i] - quarterly[i]) / 2e4;
}

const HALF_GAP =
  "half the gap between Liu's monthly and Luo and Shevchenko's quarterly fee at the same g, which is 0.09, 0.14, 0.235 and 0.42 bp for g from 5% to 10%";
const LEVELS =
  "Beside each of the paper's own fees is its scheme on uniform grids. Level 0 has 40 × 8 × 6 intervals in the account, the variance and the rate, and 4 steps a year; each level halves every step.";
const tolerance = `within ${HALF_GAP}. The paper states neither its grid nor its error, and that comparison is its only test of accuracy. ${LEVELS}`;
const FINER =
  'With both factors random, the default run stops at level 1 or 2. With --full, two of the fees are repeated in rows of their own with level 3. Level 4 is left out.';

interface Printed extends Pick<Claim, 'row' | 'column' | 'scenario' | 'full'> {
  readonly basisPoints: number;
}

const claimOf = ({ basisPoints, ...printed }: Printed) =>
  ({
    ...printed,
    quantity: 'fee',
    published: basisPoints / 1e4,
    decimals: 6,
    tolerance: toleranceAt(printed.scenario),
  }) as const;

/** How one of the paper's own fees is checked. */
interface Plan {
  /** Of the paper's scheme. */
  readonly levels: readonly number[];
  /** By default it is refined as far as the verdict needs, which is wasted where the gap is wide. */
  readonly limit?: Calculation;
  /** What else is known of the difference. */
  readonly known?: string;
  readonly second?: Calculation;
  readonly more?: readonly Calculation[];
}

function ownFee(printed: Printed, { levels, known, second, more = [], ...plan }: Plan): Job {
  const claim = claimOf(printed);
  const limit = plan.limit ?? converged(method, { tolerance: errorFor(claim.tolerance) });
  const beside = [...levels.map((level) => componentwise(level, limit)), ...more];
  const whole = { ...claim, limit, beside, second: second ?? simulated(limit) };
  return {
    ...cell(whole),
    async run(run) {
      // The note depends on the levels, which the judgement computes.
      const entry = await judge({ ...whole, note: 'See the levels.' }, run);
      if (entry.verdict !== 'differs') return [entry];
      const fees = levels.map((level, k) => ({ level, fee: Number(entry.beside?.[k].computed) }));
      const note = gridErrorNote(claim.published, entry.computed, fees);
      return [{ ...entry, note: known ? `${note} ${known}` : note }];
    },
  };
}

const BOTH_RANDOM = { levels: [0, 1, 2], limit: staticFee };
const TWO_LEVELS = { levels: [0, 1], limit: staticFee };
const ONE_RANDOM = { levels: [0, 1, 2, 3], limit: staticFee };

/** The same printed fee again, with the paper's scheme one level finer. */
const finer = (printed: Printed, known?: string): Job =>
  ownFee({ ...printed, row: `${printed.row}, to level 3`, full: true }, { ...ONE_RANDOM, known });

const byRate = (column: string, fees: number[], base: Scenario): Printed[] =>
  RATES.map((rate, i) => ({
    row: `g = ${rate}`,
    column,
    basisPoints: fees[i],
    scenario: vary(base, { 'contract.withdrawalRate': rate }),
  }));

const gbm = vary(svsi, { market: { rate: 0.05, fund: { model: 'gbm', volatility: 0.2 } } });

const quoted = (column: string, fees: number[], perYear: number): Job[] =>
  byRate(column, fees, vary(gbm, { 'contract.withdrawalsPerYear': perYear })).map((printed) =>
    cell({ ...claimOf(printed), limit: converged(method) }),
  );

export const table4: Table = {
  id: '4',
  title: 'With almost no randomness in the variance and the rate, beside two other sources',
  tolerance: `within ${HALF_GAP}. No error is printed for any column, but a fee for the wrong withdrawal frequency misses this. ${LEVELS}`,
  jobs: [
    ...byRate(
      'SVSI SW',
      published.table4['SVSI SW'],
      vary(svsi, {
        'market.fund.volOfVariance': 1e-7,
        'market.fund.reversion': 1,
        'market.rate.volatility': 1e-7,
      }),
    ).map((printed) => ownFee(printed, { levels: [1, 2, 3, 4] })),
    ...quoted('Liu, monthly', monthly, 12),
    ...quoted('Luo and Shevchenko, quarterly', quarterly, 4),
  ],
};

/** A factor's reversion by row and its volatility by column. In the first column it is all but certain. */
function sensitivity(
  fees: number[][],
  [reversionKey, reversions]: [string, number[]],
  [volatilityKey, volatilities]: [string, number[]],
  known: string,
): Job[] {
  const rows = reversions.map((kappa, i) =>
    volatilities.map((sigma, j) => ({
      row: `κ = ${kappa}`,
      column: `σ = ${sigma}`,
      basisPoints: fees[i][j],
      scenario: vary(withMortality, { [reversionKey]: kappa, [volatilityKey]: sigma }),
    })),
  );
  return [
    ...rows.flatMap((row, i) =>
      row.map((printed, j) =>
        ownFee(printed, { ...(j === 0 ? ONE_RANDOM : i === 0 ? BOTH_RANDOM : TWO_LEVELS), known }),
      ),
    ),
    // The slowest reversion is the hardest for a uniform grid.
    ...[rows[0][2], rows[0][4]].map((printed) => finer(printed, known)),
  ];
}

const TWO_PRINTS =
  'The paper disagrees with itself: Tables 7 and 8 print 92.35 and 81.02 bp for its base case without mortality.';

export const table5: Table = {
  id: '5',
  title: 'Reversion and volatility of the variance',
  tolerance: `${tolerance} ${FINER}`,
  jobs: sensitivity(
    published.table5,
    ['market.fund.reversion', [0.005, 0.05, 0.1]],
    ['market.fund.volOfVariance', [1e-7, 0.1, 0.2, 0.3, 0.4]],
    TWO_PRINTS,
  ),
};

export const table6: Table = {
  id: '6',
  title: 'Reversion and volatility of the rate',
  tolerance: `${tolerance} ${FINER}`,
  jobs: sensitivity(
    published.table6,
    ['market.rate.reversion', [0.1, 0.5, 1, 1.5]],
    ['market.rate.volatility', [1e-5, 0.0375, 0.075, 0.1125, 0.15]],
    'The paper disagrees with itself: at a constant rate this table prints 63.43 bp with mortality, which lowers the fee, and Table 8 prints 56.80 bp without.',
  ),
};

const withoutMortality = byRate('Without', published.table7.Without, svsi);

export const table7: Table = {
  id: '7',
  title: 'Mortality',
  tolerance: `${tolerance} ${FINER}`,
  jobs: [
    ...[
      ...byRate('With mortality', published.table7['With mortality'], withMortality),
      ...withoutMortality,
    ].map((printed) => ownFee(printed, { ...BOTH_RANDOM, known: TWO_PRINTS })),
    ...withoutMortality.slice(2).map((printed) => finer(printed, TWO_PRINTS)),
  ],
};

const DYNAMIC =
  'The paper does not say how often the holder may withdraw. We take yearly dates, and end the contract when the guarantee is empty, as it says. More dates raise the fee, so they widen the gap.';

/** Work grows as the cube of the dates, so these are the most that levels 0 and 1 are given. */
const MOST_DATES = [80, 40];

function optimal(column: 'SVSI DW' | 'SV DW', base: Scenario): Job[] {
  const randomRate = typeof base.market.rate !== 'number';
  return byRate(column, published.table8[column], base).map((printed, i) => {
    const fits = (perYear: number, level: number) => perYear / RATES[i] <= MOST_DATES[level];
    // At a constant rate the gaps are narrow, and a shorter contract's fee needs more paths.
    const paths = randomRate ? 16_000 : Math.round(1e6 * RATES[i]);
    const { limit, second } = optimalFee(paths, printed.basisPoints / 1e4);
    return ownFee(
      { ...printed, scenario: dynamic(base, RATES[i]) },
      {
        levels: randomRate ? [0, 1] : [0, 1, 2],
        limit,
        known: DYNAMIC,
        second,
        more: [2, 4, 8]
          .filter((perYear) => fits(perYear, 0))
          .map((perYear) => withDates(perYear, !randomRate && fits(perYear, 1) ? 1 : 0, limit)),
      },
    );
  });
}

export const table8: Table = {
  id: '8',
  title: 'Optimal (DW) and static (SW) withdrawals, with a random (SVSI) or constant (SV) rate',
  tolerance: `${tolerance} Optimal withdrawals are yearly, and beside them is the fee with 2 and 4 dates a year, and with 8 at g = 10%.`,
  jobs: [
    ...optimal('SVSI DW', svsi),
    ...byRate('SVSI SW', published.table8['SVSI SW'], svsi).map((printed) =>
      ownFee(printed, { ...BOTH_RANDOM, known: TWO_PRINTS }),
    ),
    ...optimal('SV DW', sv),
    ...byRate('SV SW', published.table8['SV SW'], sv).map((printed) =>
      ownFee(printed, { levels: ONE_RANDOM.levels }),
    ),
  ],
};
