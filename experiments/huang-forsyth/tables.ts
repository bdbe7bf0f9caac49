/** Tables 6.3 to 6.6: values, fees, counts of iterations and ratios, by level and by penalty. */
import type { Scenario } from '@gmxb/model';
import { converged, onGrid } from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import { each, vary, type Claim, type Job, type Table } from '../framework/experiment.ts';
import { gridError, printedOnLevel, printedTo } from '../framework/tolerance.ts';
import { errorFor, fail, MATCH } from '../framework/verdict.ts';
import published from './published.json' with { type: 'json' };

export const method = 'penalty-fd';

/** Table 6.1. */
export const contract = (volatility: number, fee: number) =>
  vary(published.scenario, { 'contract.fee': fee, 'market.fund.volatility': volatility });

/** The fees that the paper takes as fair, by volatility. */
export const PAPER_FEES: Record<number, number> = { 0.2: 0.013886, 0.3: 0.031286 };

/** One column of the paper. `ratios` start at level 3, and the rest at level 1. */
type Column = (typeof published.table63)[number];

interface Variant extends Pick<Column, 'differencing' | 'timeStepping'> {
  /** The paper's guess, from the values, triples the cost of a solve and changes only the count. */
  readonly firstGuess?: 'values' | 'policy';
  readonly penalty?: number;
}

/** The scheme that the paper recommends. Only this one runs on level 5. */
const MAIN = { differencing: 'central', timeStepping: 'implicit' };
const isMain = (variant: Variant): boolean =>
  variant.differencing === MAIN.differencing && variant.timeStepping === MAIN.timeStepping;
/** Finer levels run only under --full, and counts stop one level later. */
const DEFAULT_LEVELS = 3;

/** The paper's scheme on a grid of the size in Table 6.2. */
export function paperScheme(
  { differencing, timeStepping, firstGuess = 'policy', penalty = 1e-2 }: Variant,
  level: number,
) {
  const split = 2 ** (level - 1);
  return onGrid(
    { method, level, differencing, timeStepping, firstGuess, penalty } as never,
    `The paper's penalty method, with ${timeStepping} steps and ${differencing} differences`,
    `level ${level} (${116 * split + 1} × ${110 * split + 1} nodes, ${120 * split} steps), C* = ${penalty.toExponential()}, first guess from the ${firstGuess}`,
  );
}

const OUR_NODES = {
  assumed: 'The paper gives the number of its nodes in the account, but not their places.',
  onOurGrid: true,
  note: 'The error on one level depends on where its nodes are.',
};

/** Cells of one scenario share a true value that is sharp enough for the least of their `errors`. */
const limitOf = (scenario: Scenario, quantity: Claim['quantity'], errors: readonly number[]) => ({
  scenario,
  quantity,
  limit: converged(method, { tolerance: errorFor(Math.min(...errors)) }),
  second: converged('monotone-fourier'),
  oneSharpFamily: true,
  note: "The paper's finest level has not converged.",
});

type Diagnostic = Pick<Claim, 'row' | 'column' | 'published' | 'tolerance' | 'full' | 'scenario'>;

/** A count on the last of `levels`, or the ratio of the changes between three. */
function diagnostic(given: Diagnostic, variant: Variant, levels: number[]): Job {
  const { scenario, full, ...printed } = given;
  const quantity = levels.length > 1 ? 'ratio' : 'iterations';
  return {
    name: `${printed.row}, ${printed.column}`,
    scenario,
    full,
    async run(run) {
      const subject = { scenario, quantity: 'value' } as const;
      const solves = await each(levels, (level) => paperScheme(variant, level)(subject, run));
      const [coarse, middle, fine] = solves.map(({ computed }) => computed);
      const { scheme, setting, details } = solves[solves.length - 1];
      const ratio = (middle - coarse) / (fine - middle);
      const computed = quantity === 'ratio' ? ratio : Number(details?.iterationsPerStep);
      const ours = { method, scheme, setting, computed, error: 0, fixedGrid: true };
      // It belongs to one scheme, so no second method can confirm it: it matches or fails.
      const matches = Math.abs(computed - printed.published) <= printed.tolerance;
      const verdict = matches ? MATCH : fail('Outside the tolerance.');
      return { ...printed, quantity, decimals: 2, about: 'scheme', ...ours, ...verdict };
    },
  };
}

/** The most that a change of grid moves the count in any one column of the paper. */
const COUNT_TOLERANCE = Math.max(
  ...[...published.table63, ...published.table65].map(
    ({ iterations }) => Math.max(...iterations) - Math.min(...iterations),
  ),
);

function jobsOf(columns: readonly Column[], feeAt: (volatility: number) => number): Job[] {
  return columns.flatMap((printed) => {
    const { volatility, timeStepping, differencing, values, iterations, ratios } = printed;
    const alike = columns.filter((each) => each.volatility === volatility);
    const [other] = alike.filter((each) => each.timeStepping === timeStepping && each !== printed);
    const scenario = contract(volatility, feeAt(volatility));
    const errors = alike.map((each) => gridError(each.values));
    const common = { ...limitOf(scenario, 'value', errors), column: 'Value' };
    const series = `σ = ${volatility}, ${timeStepping}, ${differencing}`;
    const rows = [1, 2, 3, 4, ...(isMain(printed) ? [5] : [])].flatMap((level) => {
      const place = { row: `${series}, level ${level}`, scenario, full: level > DEFAULT_LEVELS };
      const counted = level <= DEFAULT_LEVELS + 1;
      const variant = { ...printed, firstGuess: counted ? 'values' : 'policy' } as const;
      const own = paperScheme(variant, level);
      const count = { ...place, published: iterations[level - 1], tolerance: COUNT_TOLERANCE };
      const ratio = ratios[level - 3];
      const tolerance = Math.min(Math.abs(ratio - other.ratios[level - 3]), ratio - 2);
      const value = printedOnLevel(4, values, level - 1);
      const jobs = [cell({ ...common, ...OUR_NODES, ...place, ...value, series, own })];
      if (counted) jobs.push(diagnostic({ ...count, column: 'Iterations' }, variant, [level]));
      if (level < 3 || !ratios.every((each) => each > 0)) return jobs;
      const ofRatio = { ...place, column: 'Ratio', published: ratio, tolerance };
      return [...jobs, diagnostic(ofRatio, variant, [level - 2, level - 1, level])];
    });
    const row = `${isMain(printed) ? `σ = ${volatility}` : series}, limit`;
    return [...rows, cell({ ...common, row, ...printedOnLevel(4, values) })];
  });
}

const LEVELS =
  "within the rounding and that level's change in its own column. The limit is set against the finest level. Levels 4 and 5 need --full. For its cost, level 5 runs only with implicit steps and central differences.";
const DIAGNOSTICS = `A count of iterations matches within ${COUNT_TOLERANCE.toFixed(2)}, the most that the grid moves a count in any one column of the paper, and is not run beyond level 4. A ratio matches within the printed ratio's distance from 2, which is first order, or from the ratio printed for the other differencing, whichever is less.`;

const feeJobs = published.table64.flatMap(({ volatility, differencing, fees }) => {
  const column = `σ = ${volatility}, ${differencing}`;
  const alike = published.table64.filter((other) => other.volatility === volatility);
  const errors = alike.map((other) => gridError(other.fees));
  const common = { ...limitOf(contract(volatility, 0), 'fee', errors), column };
  const variant = { ...MAIN, differencing };
  const rows = [2, 3, 4, ...(isMain(variant) ? [5] : [])].map((level, k) => {
    const place = { row: `Level ${level}`, series: column, full: level > DEFAULT_LEVELS };
    const own = paperScheme(variant, level);
    return cell({ ...common, ...OUR_NODES, ...place, ...printedOnLevel(6, fees, k), own });
  });
  return [...rows, cell({ ...common, row: 'Limit', ...printedOnLevel(6, fees) })];
});

/** Table 6.6 is on level 5, where a solve takes minutes, so ours runs on this one. */
const PENALTY_LEVEL = 2;
const [{ iterations: counts }] = published.table65;
const PENALTY_COUNT_TOLERANCE = COUNT_TOLERANCE + counts[4] - counts[PENALTY_LEVEL - 1];

/** The paper reports that below C* = 1e-7, rounding upsets the iteration on very fine grids. */
const FIRST_ROUNDED = 8;

const penaltyJobs = published.table66.flatMap(({ volatility, values, iterations }) => {
  const studies = [...published.table63, ...published.table65].filter(
    (each) => each.volatility === volatility && isMain(each),
  );
  const error = Math.max(...studies.map((each) => gridError(each.values, 4)));
  const scenario = contract(volatility, 0);
  return values.flatMap((value, k) => {
    const variant = { ...MAIN, firstGuess: 'values', penalty: Number(`1e-${k}`) } as const;
    const row = `C* = 1e-${k}`;
    const count = { scenario, published: iterations[k], tolerance: PENALTY_COUNT_TOLERANCE };
    const limit = cell({
      ...limitOf(scenario, 'value', [error]),
      row,
      column: `σ = ${volatility}, limit`,
      ...printedTo(4, value, error),
      note: 'At so small a penalty parameter, the paper reports trouble with rounding.',
      beside: [paperScheme(variant, PENALTY_LEVEL)],
    });
    if (k >= FIRST_ROUNDED) return [limit];
    const column = `σ = ${volatility}, iterations`;
    return [limit, diagnostic({ ...count, row, column }, variant, [PENALTY_LEVEL])];
  });
});

const tables: Table[] = [
  {
    id: '6.3',
    title: 'Convergence at the fees taken as fair',
    tolerance: `${LEVELS} ${DIAGNOSTICS}`,
    jobs: jobsOf(published.table63, (volatility) => PAPER_FEES[volatility]),
  },
  { id: '6.4', title: 'Fair fees by level', tolerance: LEVELS, jobs: feeJobs },
  {
    id: '6.5',
    title: 'Convergence without a fee, on a withdrawal boundary',
    tolerance: `${LEVELS} ${DIAGNOSTICS} With central differences the printed ratios are erratic (${published.table65[0].ratios.join(', ')}), and are not judged. Nor is the 115.8897 that the paper quotes from Chen and Forsyth (2008): it comes with no error, and our limit is not as sharp as its rounding.`,
    jobs: jobsOf(published.table65, () => 0),
  },
  {
    id: '6.6',
    title: 'The penalty parameter, without a fee',
    tolerance: `The paper uses level 5. A value matches the true one within the rounding and the largest change that Tables 6.3 and 6.5 show on that level, for the same scheme and volatility. Our run of the scheme and its counts are on level ${PENALTY_LEVEL}, where the penalty has eight times the effect. A count matches within ${PENALTY_COUNT_TOLERANCE.toFixed(2)}: the ${COUNT_TOLERANCE.toFixed(2)} of Table 6.3, and its rise between those levels in Table 6.5. The counts below C* = 1e-7, printed as ${published.table66.flatMap(({ iterations }) => iterations.slice(FIRST_ROUNDED)).join(', ')}, are not judged, since the paper reports that rounding upsets the iteration there on very fine grids.`,
    jobs: penaltyJobs,
  },
];

const { title: citation, reference } = published;
export const huangForsyth = { id: 'huang-forsyth', citation, reference, tables };
