/** The list of rate models. */
import { either, entryOf, isRecord, oneOf, record, unread } from '../scenario/fields.ts';
import { cir } from './cir.ts';
import { flat, yieldCurve, type YieldCurve } from './curve.ts';
import { curveFileField, hullWhiteFileField } from './curve-file.ts';
import { hullWhite, vasicek } from './gaussian-rate.ts';
import type { RateProcess } from './process.ts';

const MODELS = { cir, 'hull-white': hullWhite, vasicek };

type Named = Parameters<(typeof MODELS)[keyof typeof MODELS]['process']>[0];
export type Rate = number | YieldCurve | Named;

/** `typical` is an ordinary rate of the model, as it would be written, without its name. */
export const RATE_MODELS: Readonly<Record<string, { readonly typical: object }>> = MODELS;

const named = oneOf<Named>('model', MODELS);

export const rateField = either<Rate>(
  [flat.field, yieldCurve.field, curveFileField, named, hullWhiteFileField],
  (value) => {
    if (!isRecord(value)) return flat.field;
    if (entryOf(value, 'file')) return unread(record());
    return entryOf(value, 'curve') === undefined || entryOf(value, 'model')
      ? named
      : yieldCurve.field;
  },
);

export const rateWarnings = (rate: Rate): readonly string[] =>
  (typeof rate === 'object' && 'warnings' in rate && rate.warnings) || [];

export function rateProcess(rate: Rate): RateProcess<Rate> {
  if (typeof rate === 'number') return flat.process(rate);
  if (!('model' in rate)) return yieldCurve.process(rate);
  return (MODELS[rate.model].process as (rate: Named) => RateProcess<Rate>)(rate);
}

/** The part of the rate over each of successive periods that is known today: all of it, or the shift of a random level. */
export function knownRates(rate: Rate, durations: readonly number[]): number[] {
  const { forward, random } = rateProcess(rate);
  let time = 0;
  return durations.map((duration) => {
    const [from, to] = [time, (time += duration)];
    return random ? (random.shift?.(from, to) ?? 0) : forward(from, to);
  });
}
