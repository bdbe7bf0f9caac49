import { InputError } from '@gmxb/core';

/** One age's entry in a file. `where` names its place, for messages. */
export interface Entry {
  readonly age: number;
  readonly value: number;
  readonly where: string;
}

/** Entries in any order, as a run of consecutive ages. */
export function consecutive(
  entries: readonly Entry[],
  name: string,
): { firstAge: number; values: number[] } {
  const sorted = entries.toSorted((a, b) => a.age - b.age);
  if (sorted.length < 2) throw new InputError(`${name} has no table of rates by age.`);
  sorted.forEach(({ age, value, where }, i) => {
    if (!(value >= 0))
      throw new InputError(`${name}, ${where}: expected a number of 0 or more for age ${age}.`);
    if (i === 0 || age === sorted[i - 1].age + 1) return;
    const problem =
      age === sorted[i - 1].age
        ? `age ${age} appears twice`
        : `age ${sorted[i - 1].age + 1} is missing`;
    throw new InputError(`${name}, ${where}: ${problem}. A table needs one rate for each age.`);
  });
  return { firstAge: sorted[0].age, values: sorted.map(({ value }) => value) };
}

export function notMortality(name: string, what: string): InputError {
  return new InputError(`${name} holds ${what}, not death probabilities.`);
}

const exact = (x: number): number => Number(x.toPrecision(14));

/** Death probabilities from a column of q, q per thousand or survivors. `heading` is the text above it. */
export function probabilitiesFrom(
  values: readonly number[],
  heading: string,
  name: string,
): number[] {
  if (/scale|improv|trend/i.test(heading)) throw notMortality(name, 'an improvement scale');
  if (/\bm_?\(?x\b/i.test(heading))
    throw notMortality(name, 'central death rates (mx) in this column');
  const falls =
    values.every((value, i) => i === 0 || value <= values[i - 1]) &&
    values[0] > values[values.length - 1];
  if (/\bl_?\(?x\b|surviv|alive/i.test(heading) || (falls && values[0] >= 1)) {
    if (!falls) throw new InputError(`${name}: the number of survivors rises with age.`);
    const living = values.filter((value) => value > 0);
    return living.map((value, i) => exact(1 - (living[i + 1] ?? 0) / value));
  }
  const largest = Math.max(...values);
  if (values[values.length - 1] < largest / 4 && values.length > 20)
    throw notMortality(name, 'numbers that fall at old ages');
  const stated = /1[,. ]?000(?!\d|[,. ]0)|thousand|mille|‰/i.test(heading)
    ? 1000
    : /%|per ?cent/i.test(heading) && largest > 1
      ? 100
      : undefined;
  const scale = stated ?? (largest <= 1 ? 1 : largest > 100 ? 1000 : undefined);
  if (scale === undefined) {
    throw new InputError(
      `${name}: the rates reach ${largest}, so they may be per cent or per thousand. Name the column "q %" or "q per 1000".`,
    );
  }
  if (largest > scale) throw notMortality(name, `a rate of ${largest}`);
  return values.map((value) => exact(value / scale));
}

export const neverRises = (values: readonly number[]): boolean =>
  values.every((value, i) => i === 0 || value <= values[i - 1]) &&
  values[0] > values[values.length - 1];

/** Death probabilities from survivors. Those alive at the last age die within the year. */
export function fromSurvivors(values: readonly number[], name: string): number[] {
  if (!neverRises(values)) throw new InputError(`${name}: the number of survivors rises with age.`);
  const living = values.filter((value) => value > 0);
  return living.map((value, i) => exact(1 - (living[i + 1] ?? 0) / value));
}

/** Survivors that stop above 0 close the table, as a last rate below 1 does. */
export function survivorWarnings(firstAge: number, values: readonly number[]): string[] {
  return values[values.length - 1] > 0
    ? [
        `The mortality table ends with survivors left, so it is closed at age ${firstAge + values.length - 1}.`,
      ]
    : [];
}
