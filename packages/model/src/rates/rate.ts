/** The list of rate models. */
import { either, isRecord, oneOf, type Field } from '../scenario/fields.ts';
import { cir } from './cir.ts';
import { flat } from './flat.ts';
import type { RateProcess } from './process.ts';

const MODELS = { cir };

type Named = Parameters<(typeof MODELS)[keyof typeof MODELS]['process']>[0];
export type Rate = number | Named;

const named = oneOf<Named>('model', MODELS);

export const rateField: Field<Rate> = either<Rate>((value) =>
  isRecord(value) ? named : flat.field,
);

export function rateProcess(rate: Rate): RateProcess<Rate> {
  if (typeof rate === 'number') return flat.process(rate);
  return (MODELS[rate.model].process as (rate: Named) => RateProcess<Rate>)(rate);
}

/** The rate over each of successive periods, from the valuation date. */
export function forwardRates(rate: Rate, durations: readonly number[]): number[] {
  const process = rateProcess(rate);
  let time = 0;
  return durations.map((duration) => process.forward(time, (time += duration)));
}
