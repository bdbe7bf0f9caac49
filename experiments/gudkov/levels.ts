/** The paper states no grid, so every cell is about the true fee. Its scheme stands beside that, level by level. */
import type { Gmwb } from '@gmxb/model';
import { converged, type Calculation } from '../framework/calculation.ts';
import { cell, errorFor, judge } from '../framework/cell.ts';
import type { Claim } from '../framework/claim.ts';
import type { Job } from '../framework/experiment.ts';
import { componentwise, optimalFee, simulated, staticFee, withDates } from './fees.ts';
import { gridErrorNote } from './notes.ts';
import { method } from './scenarios.ts';

/** How one of the paper's own fees is checked. */
interface Plan {
  /** Of the paper's scheme. */
  readonly levels: readonly number[];
  /** By default it is refined as far as the verdict needs, which is wasted where the gap is wide. */
  readonly limit?: Calculation;
  readonly second?: Calculation;
  readonly more?: readonly Calculation[];
}

function ownFee(claim: Claim, { levels, second, more = [], ...plan }: Plan): Job {
  const limit = plan.limit ?? converged(method, { tolerance: errorFor(claim.tolerance) });
  const beside = [...levels.map((level) => componentwise(level, limit)), ...more];
  const whole = { ...claim, limit, beside, second: second ?? simulated(limit) };
  return {
    ...cell(whole),
    async run(run) {
      const entry = await judge(whole, run);
      if (entry.verdict !== 'differs') return [entry];
      const fees = levels.map((level, k) => ({ level, fee: Number(entry.beside?.[k].computed) }));
      return [
        { ...entry, note: `${gridErrorNote(claim.published, entry.computed, fees)} ${entry.note}` },
      ];
    },
  };
}

const BOTH_RANDOM = { levels: [0, 1, 2], limit: staticFee };
const TWO_LEVELS = { levels: [0, 1], limit: staticFee };
const ONE_RANDOM = { levels: [0, 1, 2, 3], limit: staticFee };

/** Work grows as the cube of the dates, so these are the most that levels 0 and 1 are given. */
const MOST_DATES = [80, 40];

function optimalPlan({ scenario, column, published }: Claim): Plan {
  const [randomRate, rate] = [column === 'SVSI DW', (scenario.contract as Gmwb).withdrawalRate];
  const fits = (perYear: number, level: number) => perYear / rate <= MOST_DATES[level];
  // At a constant rate the gaps are narrow, and a shorter contract's fee needs more paths.
  const { limit, second } = optimalFee(randomRate ? 8000 : Math.round(1e6 * rate), published);
  const more = [2, 4, 8]
    .filter((perYear) => fits(perYear, 0))
    .map((perYear) => withDates(perYear, !randomRate && fits(perYear, 1) ? 1 : 0, limit));
  return { levels: randomRate ? [0, 1] : [0, 1, 2], limit, second, more };
}

function planOf(claim: Claim, table: string): Plan {
  const { row, column } = claim;
  if (table === '4') return { levels: [1, 2, 3, 4] };
  if (column.endsWith('DW')) return optimalPlan(claim);
  if (column === 'SV SW') return { levels: ONE_RANDOM.levels };
  // In the first column of Tables 5 and 6, one factor is all but certain.
  if (column === 'σ = 1e-7' || column === 'σ = 0.00001') return ONE_RANDOM;
  // Their first row has the slowest reversion, which is the hardest for a uniform grid.
  const slowest = { 5: 'κ = 0.005', 6: 'κ = 0.1' }[table];
  return slowest && row !== slowest ? TWO_LEVELS : BOTH_RANDOM;
}

/** Under --full, these fees are repeated with the paper's scheme one level finer. */
const FINER = [
  '5: κ = 0.005, σ = 0.2',
  '5: κ = 0.005, σ = 0.4',
  '6: κ = 0.1, σ = 0.075',
  '6: κ = 0.1, σ = 0.15',
  '7: g = 0.07, Without',
  '7: g = 0.1, Without',
];

export function withLevels(claim: Claim, table: string): Job[] {
  // Fees that the paper quotes from others have no note, and are not of its scheme.
  if (claim.note === undefined) return [cell(claim)];
  const finer = FINER.includes(`${table}: ${claim.row}, ${claim.column}`)
    ? [
        {
          ...ownFee({ ...claim, row: `${claim.row}, to level 3`, full: true }, ONE_RANDOM),
          claims: undefined,
        },
      ]
    : [];
  return [ownFee(claim, planOf(claim, table)), ...finer];
}
