/** The shape of human mortality, against which every table that is read is checked. */
import type { MortalityTable } from '@gmxb/model';
import type { Entry } from './series.ts';

/** Childhood rates fall, and are too small to be smooth, so shapes are judged from this age. */
const ADULT = 30;
const JUMP = 5;
/** Wide bounds on q, which hold for annuitants, impaired lives and historical populations. */
const BOUNDS = [
  { age: 40, least: 5e-5, most: 0.08 },
  { age: 65, least: 1e-3, most: 0.15 },
  { age: 80, least: 5e-3, most: 0.4 },
  { age: 95, least: 0.04, most: 1 },
];

function faultOf({ firstAge, q }: MortalityTable): string | undefined {
  // A closing rate of 1 is a convention.
  const rates = q
    .slice(0, q.includes(1) ? q.indexOf(1) : undefined)
    .map((rate, i) => ({ age: firstAge + i, rate }))
    .filter(({ age }) => age >= ADULT);
  const shown = ({ age, rate }: (typeof rates)[number]): string =>
    `${Number(rate.toPrecision(3))} at age ${age}`;
  const revived = q.includes(1) ? q.findIndex((rate, i) => i > q.indexOf(1) && rate % 1 > 0) : -1;
  if (revived >= 0) return `q is 1 at age ${firstAge + q.indexOf(1)}, before the table ends`;
  for (const [i, after] of rates.slice(1).entries()) {
    const [low, high] = [rates[i].rate, after.rate].sort((a, b) => a - b);
    if (high > 0 && high >= JUMP * low) return `q jumps from ${shown(rates[i])} to ${shown(after)}`;
  }
  for (const [i, later] of rates.slice(10).entries()) {
    const earlier = rates[i];
    if (earlier.age >= 60 && later.age <= 100 && later.rate < earlier.rate)
      return `q falls from ${shown(earlier)} to ${shown(later)}`;
  }
  for (const { age, least, most } of BOUNDS) {
    const found = rates.find((each) => each.age === age);
    if (found && (found.rate < least || found.rate > most)) return `q is ${shown(found)}`;
  }
  return undefined;
}

export function curveWarnings(table: MortalityTable): string[] {
  const fault = faultOf(table);
  return fault
    ? [`The table does not look like human mortality: ${fault}. Check its column and scale.`]
    : [];
}

export const neverRises = (values: readonly number[]): boolean =>
  values.every((value, i) => i === 0 || value <= values[i - 1]) &&
  values[0] > values[values.length - 1];

/** Whether the numbers double, and grow by more than `factor` a year from age 40 to the last, as deaths do. */
export function climbsBy(entries: readonly Entry[], factor: number): boolean {
  const adult = entries.filter(({ age }) => age >= 40).sort((a, b) => a.age - b.age);
  if (adult.length < 2) return false;
  const [young, old] = [adult[0], adult[adult.length - 1]];
  const growth = Math.max(2, factor ** (old.age - young.age));
  return young.value >= 0 && old.value > young.value * growth;
}
