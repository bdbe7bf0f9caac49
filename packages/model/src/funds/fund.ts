/** The list of fund models. */
import { tagged, type Field } from '../scenario/fields.ts';
import type { Dynamics } from './dynamics.ts';
import { gbm } from './gbm.ts';
import { heston } from './heston.ts';
import { kou } from './kou.ts';
import { merton } from './merton.ts';
import { one } from './one.ts';
import { threeHalves } from './three-halves.ts';

const MODELS = { gbm, heston, 'three-halves': threeHalves, one, merton, kou };

export type Fund = Parameters<(typeof MODELS)[keyof typeof MODELS]['dynamics']>[0];

export const fundField = tagged(
  'model',
  Object.fromEntries(Object.entries(MODELS).map(([name, model]) => [name, model.field])),
) as Field<Fund>;

export function dynamicsOf(fund: Fund): Dynamics {
  return (MODELS[fund.model].dynamics as (fund: Fund) => Dynamics)(fund);
}
