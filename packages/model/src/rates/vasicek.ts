/** Vasicek (1977): dr = reversion (mean − r) dt + volatility dW. */
import { meanIntegral } from '../processes/diffusion.ts';
import { number, section, word, type ValueOf } from '../scenario/fields.ts';
import { convexityOver, gaussianKeys, gaussianRate } from './gaussian-rate.ts';
import { RATE_RANGE, type RateProcess } from './process.ts';

const field = section({
  model: word(['vasicek']).describe('Vasicek: dr = reversion (mean − r) dt + volatility dW.'),
  initial: number(RATE_RANGE).describe('The short rate on the valuation date.'),
  mean: number(RATE_RANGE).describe('The level that it reverts to.'),
  ...gaussianKeys,
});
export type Vasicek = ValueOf<typeof field>;

export const vasicek = {
  typical: { initial: '4%', mean: '4%', reversion: 0.1, volatility: '1%' },
  field,

  process(keys: Vasicek): RateProcess<Vasicek> {
    const { initial, mean } = keys;
    const [least, most] = [Math.min(initial, mean), Math.max(initial, mean)];
    const forward = (from: number, to: number): number =>
      (meanIntegral(keys, to) - meanIntegral(keys, from)) / (to - from) -
      convexityOver(keys, from, to);
    const today = {
      initial,
      forward,
      discount: (from: number, to: number) =>
        to > from ? Math.exp(-forward(from, to) * (to - from)) : 1,
    };
    return {
      ...today,
      curve: [least, most],
      random: gaussianRate(keys, today),
      // Moving both moves every zero rate alike.
      level: {
        ...{ at: 0, step: 0.001, least: RATE_RANGE.min - least, most: RATE_RANGE.max - most },
        movedTo: (shift) => ({ ...keys, initial: initial + shift, mean: mean + shift }),
      },
    };
  },
};
