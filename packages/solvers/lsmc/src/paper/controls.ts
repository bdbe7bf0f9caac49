/**
 * Control variates. A period's shocks have mean zero whatever the state, and so has a shock times a
 * function of the state. As further regressors, such products take up most of the noise, and leave
 * the coefficients of the basis with the same limit as the paths grow. The second pass subtracts
 * them with the weights so fitted, which leaves its mean as it was.
 */
import type { Phase } from '@gmxb/model';
import type { MarketPath } from '@gmxb/paths';
import type { Martingale } from '../martingale.ts';

/** The fund's gain, its square less the mean of that, and the noise of the variance. */
export const SHOCKS = 3;
/** The effect of each shock is the account times a quadratic in `moneyness`. */
export const CONTROLS = 3 * SHOCKS;

/** For each period, the weights of the controls per unit of benefit base. */
export type ControlWeights = (ReadonlyMap<Phase, Float64Array> | undefined)[];

export function storeShocks(market: MarketPath, shocks: Float32Array, row: number): void {
  shocks[SHOCKS * row] = Math.expm1(market.logReturn);
  shocks[SHOCKS * row + 1] = market.excessSquare;
  shocks[SHOCKS * row + 2] = market.varianceNoise;
}

/** Writes one path's controls into `out`. */
export function writeControls(shocks: Float32Array, row: number, ratio: number, out: Float64Array) {
  // It is bounded, so the weights stay safe at ratios that no training path reached.
  const moneyness = ratio / (1 + ratio);
  for (let s = 0, at = 0; s < SHOCKS; s++) {
    const move = ratio * shocks[SHOCKS * row + s];
    out[at++] = move;
    out[at++] = move * moneyness;
    out[at++] = move * moneyness * moneyness;
  }
}

const controls = new Float64Array(CONTROLS);

/** The part of one path's outcome that its shocks explain. */
export function explained(weights: Float64Array, shocks: Float32Array, row: number, ratio: number) {
  writeControls(shocks, row, ratio, controls);
  let sum = 0;
  for (let k = 0; k < CONTROLS; k++) sum += weights[k] * controls[k];
  return sum;
}

export function fittedMartingale(weights: ControlWeights): Martingale {
  const shocks = new Float32Array(SHOCKS);
  const from = { fitted: undefined as Float64Array | undefined, base: NaN, ratio: NaN };
  return {
    start(n, { account, benefitBase, phase }) {
      from.fitted = weights[n]?.get(phase);
      from.base = benefitBase;
      from.ratio = account / benefitBase;
    },
    over(market) {
      if (!from.fitted) return 0;
      storeShocks(market, shocks, 0);
      return from.base * explained(from.fitted, shocks, 0, from.ratio);
    },
  };
}
