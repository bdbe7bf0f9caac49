/** The calculations that the tables share. */
import { converged, onGrid, type Calculation, type Grid } from '../framework/calculation.ts';
import { errorFor } from '../framework/cell.ts';
import { method } from './scenarios.ts';

export interface Variant {
  readonly differencing: string;
  readonly timeStepping: string;
  /** The first guess changes the count of iterations and the cost, but not the value. */
  readonly firstGuess?: 'values' | 'policy';
  readonly penalty?: number;
}

/** Finer levels run only under --full. */
export const DEFAULT_LEVELS = 3;

/** The paper's scheme on a grid of Table 6.2. */
export function paperScheme(
  { differencing, timeStepping, firstGuess = 'policy', penalty = 1e-2 }: Variant,
  level: number,
  start?: Calculation,
): Calculation {
  const split = 2 ** (level - 1);
  const steps = timeStepping === 'implicit' ? 'fully implicit' : 'Crank–Nicolson';
  const differences =
    differencing === 'central'
      ? 'central differences where coefficients stay positive'
      : 'one-sided differences';
  const options = { method, level, differencing, timeStepping, firstGuess, penalty };
  return onGrid(
    {
      scheme: `The paper's penalty method: ${steps}, ${differences}, each step started from the last one's ${firstGuess}`,
      setting: `level ${level} (${116 * split + 1} × ${110 * split + 1} nodes, ${120 * split} steps), C* = ${penalty.toExponential()}`,
      options: options as Grid['options'],
    },
    start,
  );
}

/** The true value to one fixed error, well below `tolerance`, so that many cells share one solve. */
export const limitWithin = (tolerance: number): Calculation =>
  converged(method, { tolerance: errorFor(tolerance) });

export const lastChange = (printed: readonly number[]): number =>
  Math.abs(printed[printed.length - 1] - printed[printed.length - 2]);
