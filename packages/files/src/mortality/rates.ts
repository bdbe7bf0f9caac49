import { InputError } from '@gmxb/model';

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

export const AN_IMPROVEMENT_SCALE = 'an improvement scale';

export function notMortality(name: string, what: string): InputError {
  const wayOut = what.startsWith(AN_IMPROVEMENT_SCALE)
    ? ' A scale belongs under holder.improvement, as { file, baseYear }, or after --improvement in gmxb mortality.'
    : '';
  return new InputError(`${name} holds ${what}, not death probabilities.${wayOut}`);
}

export const exact = (x: number): number => Number(x.toPrecision(14));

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

/** The death probability from each kind of yearly rate. */
export const TO_Q = {
  q: (q: number) => q,
  p: (p: number) => Number((1 - p).toFixed(14)),
  force: (force: number) => -Math.expm1(-force),
  'central rate': (rate: number) => Math.min(1, rate / (1 + rate / 2)),
};
