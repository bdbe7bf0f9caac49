/** The list of fund models. */
import { oneOf } from '../scenario/fields.ts';
import { gbm } from './gbm.ts';
import { heston } from './heston.ts';
import { kou } from './kou.ts';
import { merton } from './merton.ts';
import { one } from './one.ts';
import type { FundProcess } from './process.ts';
import { threeHalves } from './three-halves.ts';

const MODELS = { gbm, heston, 'three-halves': threeHalves, one, merton, kou };

export type Fund = Parameters<(typeof MODELS)[keyof typeof MODELS]['process']>[0];

export const fundField = oneOf<Fund>('model', MODELS);

export const fundProcess = (fund: Fund): FundProcess =>
  (MODELS[fund.model].process as (fund: Fund) => FundProcess)(fund);

/** What to change, for a message that the upper tail is too heavy. */
export function keysForThinnerTail({ model }: Fund): string {
  const own = MODELS[model];
  return 'thinnerTail' in own ? own.thinnerTail : 'a lower market.fund.volOfVariance, correlation or variance';
}
