/** The paper's algorithm on a grid of the paper's size. */
import { onGrid, type Calculation } from '../framework/calculation.ts';
import { method } from './scenarios.ts';

export const onPaperGrid = (L: number, J: number): Calculation =>
  onGrid({
    scheme: "The paper's Fourier transform algorithm, with kinks averaged over their cell",
    setting: `L = 2M = ${L}, J = ${J}, on gmxb's domain and with damping −1.25`,
    // L and J replace the sizes that the level gives.
    options: { method, level: 2, L, J },
  });

/** The grid of Section 5.2, where Table 5 does not vary it. */
export const USUAL = { L: 256, J: 128 };
