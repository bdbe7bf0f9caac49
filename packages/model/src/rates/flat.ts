import { asPercent, number } from '../scenario/fields.ts';
import { RATE_RANGE, type RateProcess } from './process.ts';

/** One continuously compounded rate for all times. */
export const flat = {
  field: number(RATE_RANGE),
  process: (rate: number): RateProcess<number> => ({
    initial: rate,
    discount: (from, to) => Math.exp(-rate * (to - from)),
    forward: () => rate,
    level: { at: rate, step: 0.001, least: RATE_RANGE.min, most: RATE_RANGE.max, movedTo: Number },
    summary: asPercent(rate),
  }),
};
