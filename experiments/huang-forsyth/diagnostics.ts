/** The iteration counts and convergence ratios of Tables 6.3 and 6.5. */
import type { Scenario } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import type { Result } from '../framework/calculation.ts';
import type { Entry } from '../framework/experiment.ts';
import { each } from '../framework/figure.ts';
import { diagnosticVerdict } from '../framework/verdict.ts';
import published from './published.json' with { type: 'json' };
import { paperScheme, type Variant } from './scheme.ts';

/** One column of the paper. `ratios` start at level 3, and the rest at level 1. */
export type Column = (typeof published.table63)[number];

export interface Level {
  readonly row: string;
  readonly level: number;
  readonly scenario: Scenario;
  readonly printed: Column;
  /** The scheme that we run. */
  readonly variant: Variant;
}

export const FIRST_RATIO_LEVEL = 3;
const FIRST_ORDER_RATIO = 2;

/** The most that a change of grid moves the count in any one column of the paper. */
export const COUNT_TOLERANCE = Math.max(
  ...[...published.table63, ...published.table65].map(
    ({ iterations }) => Math.max(...iterations) - Math.min(...iterations),
  ),
);

function entry(
  row: string,
  printed: Pick<Entry, 'column' | 'quantity' | 'published' | 'tolerance'>,
  { method, scheme, setting }: Result,
  computed: number,
): Entry {
  return {
    row,
    ...printed,
    decimals: 2,
    about: 'scheme',
    fixedGrid: true,
    method,
    scheme,
    setting,
    computed,
    error: 0,
    ...diagnosticVerdict(printed, computed),
  };
}

export async function iterationCount(
  { row, level, scenario, printed, variant }: Level,
  run: RunOptions,
): Promise<Entry> {
  const solve = await paperScheme(variant, level)({ scenario, quantity: 'value' }, run);
  return entry(
    row,
    {
      column: 'Iterations',
      quantity: 'iterations',
      published: printed.iterations[level - 1],
      tolerance: COUNT_TOLERANCE,
    },
    solve,
    Number(solve.details?.iterationsPerStep),
  );
}

/** `other` is the paper's column for the other way of differencing. */
export async function convergenceRatio(
  { row, level, scenario, printed, variant }: Level,
  other: Column,
  run: RunOptions,
): Promise<Entry> {
  const [coarse, middle, fine] = await each([level - 2, level - 1, level], (on) =>
    paperScheme(variant, on)({ scenario, quantity: 'value' }, run),
  );
  const [ratio, otherRatio] = [printed, other].map(
    ({ ratios }) => ratios[level - FIRST_RATIO_LEVEL],
  );
  const tolerance = Math.min(Math.abs(ratio - otherRatio), ratio - FIRST_ORDER_RATIO);
  return entry(
    row,
    { column: 'Ratio', quantity: 'ratio', published: ratio, tolerance },
    fine,
    (middle.computed - coarse.computed) / (fine.computed - middle.computed),
  );
}
