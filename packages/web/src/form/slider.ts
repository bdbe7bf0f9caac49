/** The range of a number's slider, and how its position is written. */
import { fields } from '@gmxb/model';

export interface Span {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

const tidy = (x: number): number => Number(x.toPrecision(10));

/** A key's whole range is mostly far too wide to slide over, so this is the part around a value. */
export function spanAround(value: number, range: fields.Range): Span {
  const least = range.min ?? range.above ?? -Infinity;
  let [low, high] = [Math.min(0, 3 * value), Math.max(0, 3 * value)];
  if (range.unit === 'years of age') [low, high] = [Math.min(40, value), Math.max(95, value)];
  else if (least >= 1000) [low, high] = [value - 30, value + 30];
  else if (least === -1 && range.max === 1) [low, high] = [-1, 1];
  else if (range.whole) high = Math.max(high, 12);
  else if (value === 0) high = range.percent ? 0.1 : 1;
  [low, high] = [Math.max(low, least), Math.min(high, range.max)];
  const step = range.whole ? 1 : 10 ** Math.floor(Math.log10((high - low) / 40));
  const first = Math.ceil(low / step - 1e-9);
  return {
    min: tidy(step * (first * step === range.above ? first + 1 : first)),
    max: tidy(step * Math.floor(high / step + 1e-9)),
    step,
  };
}

/** In the notation that the key already has. */
export function writtenLike(x: number, before: unknown, range: fields.Range): string | number {
  if (typeof before === 'string' && /bps?\s*$/i.test(before)) return `${tidy(1e4 * x)}bp`;
  const inPercent = typeof before === 'string' ? before.includes('%') : !before && range.percent;
  return inPercent ? fields.asPercent(x) : tidy(x);
}
