/** The paper's scheme on the grids of its Table 7.2, and the error that its Table 7.4 shows on each. */
import { converged, onGrid, type Calculation } from '../framework/calculation.ts';
import { roundingOf } from '../framework/verdict.ts';
import { method } from './scenarios.ts';

/** Values are printed to four decimals. */
export const DECIMALS = 4;

export const atLevel = (level: number): Calculation =>
  onGrid({
    scheme: "The paper's ε-monotone Fourier scheme",
    setting: `level ${level}: ${2 ** (9 + level)} account steps, ${2 ** (4 + level)} variance nodes`,
    options: { method, level },
  });

export const limit = converged(method);

/** A printed value's distance from the finest level, plus that level's last change and the rounding. */
export function paperError(byLevel: readonly number[], level: number): number {
  const [previous, finest] = byLevel.slice(-2);
  return Math.abs(byLevel[level] - finest) + Math.abs(finest - previous) + roundingOf(DECIMALS);
}
