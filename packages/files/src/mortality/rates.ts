/** Turns a series into death probabilities. */
import { InputError } from '@gmxb/model';
import { thatApply } from '../table/index.ts';
import { curveWarnings } from './curve.ts';
import { notMortality } from './headings.ts';
import { coversInterval, quantityOf } from './plain/quantity.ts';
import type { Kind } from './reading.ts';
import {
  checkedEntries,
  exact,
  neverRises,
  plainValue,
  requireEveryAge,
  type Entry,
  type Series,
} from './series.ts';

export interface Converted {
  readonly firstAge: number;
  readonly q: number[];
  readonly kind: Kind;
  readonly scale: number;
  readonly warnings: string[];
}

/** The death probability from each kind of yearly rate. */
const TO_Q = {
  q: (q: number) => q,
  p: (p: number) => Number((1 - p).toFixed(14)),
  force: (force: number) => -Math.expm1(-force),
  'central rate': (rate: number) => Math.min(1, rate / (1 + rate / 2)),
};

const ASSUMED: Partial<Record<Kind, string>> = {
  force: 'The force of mortality is taken as constant within each year of age: q = 1 − exp(−μ).',
  'central rate':
    'Central rates are converted with deaths spread evenly over each year of age: q = m / (1 + m/2).',
};

/** Survivors at the last age die within the year. A result need not be a probability. */
function ratesAs(entries: readonly Entry[], kind: Kind, per: number): number[] {
  const values = entries.map((entry) => plainValue(entry, per));
  if (kind !== 'survivors') return values.map((value) => exact(TO_Q[kind](value)));
  const living = values.slice(0, values.findLastIndex(Boolean) + 1);
  return living.map((value, i) => exact(1 - (living[i + 1] ?? 0) / value));
}

const isProbability = (rate: number): boolean => rate >= 0 && rate <= 1;

export function probabilitiesOf(
  entries: readonly Entry[],
  kind: Kind,
  per: number,
  name: string,
): number[] {
  if (kind === 'survivors' && !neverRises(entries.map(({ value }) => value)))
    throw new InputError(`${name}: the number of survivors rises with age.`);
  const q = ratesAs(entries, kind, per);
  const odd = q.findIndex((rate) => !isProbability(rate));
  if (odd >= 0) throw notMortality(name, `a rate of ${entries[odd].value}`);
  return q;
}

/** The years that each entry covers, if ages go in steps of 5 or 10, with or without a first year of life. */
function widthsOf(entries: readonly Entry[]): number[] | undefined {
  const steps = entries.slice(1).map(({ age }, i) => age - entries[i].age);
  const step = steps.at(-1) ?? 1;
  const regular = steps.every((each, i) => each === step || (each > 0 && entries[i + 1].age <= 5));
  return steps.length > 1 && (step === 5 || step === 10) && regular ? [...steps, step] : undefined;
}

export function converted(series: Series, name: string): Converted {
  const { meaning, declared, stray } = series;
  if (typeof meaning === 'object') throw notMortality(name, meaning.other);
  const entries = checkedEntries(series, name, 0);
  const widths = declared ? undefined : widthsOf(entries);
  if (!widths) requireEveryAge(entries, name);
  const [{ age: firstAge }, last] = [entries[0], entries[entries.length - 1]];
  const yearly = (rates: number[], kind: Kind): number[] =>
    rates.flatMap((rate, i) => {
      if (!widths || rate >= 1) return rate;
      const each = kind in ASSUMED ? rate : exact(1 - (1 - rate) ** (1 / widths[i]));
      return Array<number>(widths[i]).fill(each);
    });
  function isHuman(kind: Kind, per: number): boolean {
    const q = yearly(ratesAs(entries, kind, per), kind);
    return q.every(isProbability) && curveWarnings({ firstAge, q }).length === 0;
  }
  const quantity = declared ?? quantityOf(series, entries, isHuman, name);
  const { kind, per } = quantity;
  if (widths && (kind === 'q' || kind === 'p') && !coversInterval(series))
    throw new InputError(
      `${name} has a rate only every ${widths.at(-1)} years. If each covers all of those years, head the column "n${kind}x". Otherwise give one rate for each age.`,
    );
  const warnings = thatApply(
    'warning' in quantity && quantity.warning,
    ASSUMED[kind],
    widths &&
      `The table is abridged, so each rate is spread over its ${widths.at(-1)} years at a constant force.`,
    kind === 'survivors' &&
      last.value > 0 &&
      `The mortality table ends with survivors left, so it is closed at age ${last.age}.`,
    stray && `Line ${stray} of the mortality file has no age, so it is left out.`,
  );
  const q = yearly(probabilitiesOf(entries, kind, per, name), kind);
  return { firstAge, q, kind, scale: per, warnings };
}

export function isReadable(series: Series): boolean {
  try {
    return converted(series, '').q.length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
