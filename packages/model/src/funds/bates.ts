/** Bates (1996): Heston's variance, with Merton's jumps. */
import { section, word, type Field } from '../scenario/fields.ts';
import { heston, varianceKeys, type Heston } from './heston.ts';
import { normalJumpKeys, normalJumps, type Merton } from './merton.ts';
import type { FundProcess } from './process.ts';

export interface Bates extends Omit<Heston, 'model'>, Omit<Merton, 'model' | 'volatility'> {
  readonly model: 'bates';
}

export const bates = {
  thinnerTail: 'a lower market.fund.jumpMean, jumpVolatility, volOfVariance or correlation',
  field: section({
    model: word(['bates']).describe("Bates: Heston's variance, with Merton's jumps."),
    ...varianceKeys,
    ...normalJumpKeys,
  }) satisfies Field<Bates>,
  process: (keys: Bates): FundProcess => ({
    ...heston.process({ ...keys, model: 'heston' }),
    jumps: normalJumps(keys),
  }),
};
