import { fields, InputError } from '@gmxb/model';
import { mapWithPauses, pauseIfDue, type Task } from '@gmxb/pricer';
import { condensed } from './batch-warnings.ts';
import { forParts, portable, problemOf, runAll } from './batch.ts';
import { estimateOf, readQuantity, SOLVERS, type Quantity } from '../price/compare.ts';
import type { PriceOptions } from '../methods/request.ts';
import { variantsOf, type Changes, type FileReader } from './variants.ts';
import { varied } from './vary.ts';

export interface SweepOptions extends PriceOptions {
  /** For each scenario key, its values. Every combination is a row; the last key changes fastest. */
  readonly vary: Readonly<Record<string, readonly unknown[]>>;
  readonly quantity?: Quantity;
}

/** The row's inputs under their keys, with its result or its `problem`. */
export interface SweepRow {
  readonly [key: string]: unknown;
  readonly value?: number;
  readonly fee?: number;
  readonly error?: number;
  readonly method?: string;
  readonly warnings?: readonly string[];
  readonly problem?: string;
}

export interface SweepResult {
  readonly rows: readonly SweepRow[];
  /** Those of all rows, each once. */
  readonly warnings: readonly string[];
}

export const MOST_SWEEP_ROWS = 100_000;

/** A kernel depends on the fund but not on the fee or the rate. */
const fundOf = (row: Changes): string =>
  JSON.stringify(Object.entries(row).filter(([key]) => /^market\.fund/i.test(key)));

/** The most rows in one task, and the most whose kernels are held at once. */
const MOST_TOGETHER = 16;

let latest: { key: string; rows: number; cache: WeakRef<Map<string, unknown>> } | undefined;

/** A thread's rows of one fund share their kernels, also from one task to the next. */
function cacheFor(key: string): Map<string, unknown> {
  const alive = latest?.key === key ? latest.cache.deref() : undefined;
  if (latest && alive && latest.rows++ < MOST_TOGETHER) return alive;
  const cache = new Map<string, unknown>();
  latest = { key, rows: 1, cache: new WeakRef(cache) };
  return cache;
}

export const sweepRows: Task<
  { scenario: unknown; rows: readonly Changes[]; quantity: Quantity; options: PriceOptions },
  SweepRow[]
> = {
  name: 'sweep',
  async run({ scenario, rows, quantity, options }, signal) {
    const solve = SOLVERS[readQuantity(quantity)];
    const [base, plain] = [JSON.stringify(scenario), portable(options)];
    const results: SweepRow[] = [];
    for (const inputs of rows) {
      await pauseIfDue(signal);
      try {
        const shared = { ...plain, signal, cache: cacheFor(base + fundOf(inputs)) };
        const result = await solve(varied(scenario, inputs), shared);
        const { error, method, warnings } = result;
        results.push({ [quantity]: estimateOf(result).value, error, method, warnings });
      } catch (error) {
        results.push({ problem: problemOf(error) });
      }
    }
    return results;
  },
};

/** Values or fair fees over a grid of scenario keys. */
export const sweep = async (...call: Parameters<typeof sweptRows>): Promise<SweepResult> =>
  sweepOf(await sweptRows(...call));

/** The rows alone, for a caller that shows each as it finishes. */
export async function sweptRows(
  input: unknown,
  { vary, quantity: asked, ...options }: SweepOptions,
  readFiles?: FileReader,
): Promise<SweepRow[]> {
  const quantity = readQuantity(asked);
  const axes = Object.entries(fields.isRecord(vary) ? vary : {});
  if (axes.length === 0 || axes.some(([, values]) => !Array.isArray(values) || values.length === 0))
    throw new InputError('vary: give at least one scenario key, with a list of its values.');
  const count = axes.reduce((product, [, values]) => product * values.length, 1);
  if (count > MOST_SWEEP_ROWS)
    throw new InputError(`vary: this is ${count} rows, and the limit is ${MOST_SWEEP_ROWS}.`);
  let grid: Changes[] = [{}];
  for (const [key, values] of axes) {
    const extend = (row: Changes): Changes[] => values.map((value) => ({ ...row, [key]: value }));
    grid = (await mapWithPauses(grid, extend, options.signal)).flat();
  }

  const variants = await variantsOf(input, Object.keys(vary), readFiles);
  const rows = new Array<SweepRow>(count);
  const order: { index: number; changes: Changes; fund: string }[] = [];
  for (const [index, inputs] of grid.entries()) {
    await pauseIfDue(options.signal);
    try {
      order.push({ index, changes: await variants.resolve(inputs), fund: fundOf(inputs) });
    } catch (error) {
      rows[index] = { ...inputs, problem: problemOf(error) };
    }
  }

  // Rows of one fund go together. Parts are small, so that the threads finish together.
  order.sort((a, b) => a.fund.localeCompare(b.fund));
  const size = Math.min(Math.ceil(count / 64), MOST_TOGETHER);
  const { runner, options: shared } = forParts(options);
  const parts = Array.from({ length: Math.ceil(order.length / size) }, (_, k) => ({
    scenario: variants.base,
    rows: order.slice(k * size, (k + 1) * size).map(({ changes }) => changes),
    quantity,
    options: shared,
  }));
  const results = (await runAll(sweepRows, parts, { ...options, runner })).flat();
  const fillIn = ({ index }: (typeof order)[number], k: number) =>
    (rows[index] = { ...grid[index], ...results[k] });
  await mapWithPauses(order, fillIn, options.signal);
  return rows;
}

export function sweepOf(rows: readonly SweepRow[]): SweepResult {
  // One cause in every row, such as a misspelt key, is bad input rather than a failed row.
  if (rows[0].problem && rows.every(({ problem }) => problem === rows[0].problem))
    throw new InputError(rows[0].problem);
  const warned = rows.map(({ warnings = [] }, k) => ({ warnings, rows: 1, first: `row ${k + 1}` }));
  return { rows, warnings: condensed(warned, rows.filter(({ problem }) => !problem).length) };
}
