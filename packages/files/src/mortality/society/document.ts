/** What the Society of Actuaries' two formats have in common: a classification, and parts that hold cells. */
import { InputError } from '@gmxb/model';
import { basename } from '../../source.ts';

export interface Cell {
  /** Its place on each of the part's axes. */
  readonly at: readonly number[];
  readonly text: string;
  readonly value: number;
}

export interface Part {
  readonly description: string;
  readonly axes: readonly string[];
  /** The cells are the rates times ten to this power. */
  readonly scaling: string;
  /** The last place on the first axis, as declared. */
  readonly last: number;
  readonly cells: readonly Cell[];
}

export interface SocietyDocument {
  readonly title: string;
  readonly description: string;
  readonly contentType: string;
  readonly parts: readonly Part[];
}

/** A part by age, and by duration or calendar year if it has a second axis. */
export interface AgeGrid {
  readonly description: string;
  readonly byIssueAge: boolean;
  readonly by?: 'duration' | 'year';
  readonly scaling: number;
  /** The durations or years that have a rate, in order; 0 alone if there is no second axis. */
  readonly columns: readonly number[];
  /** By age, then by column. An empty cell is left out: it is not a zero. */
  readonly rows: ReadonlyMap<number, ReadonlyMap<number, number>>;
  readonly warnings: readonly string[];
}

const AGE = /\bage|age$/i;
const OLDEST = 150;
const EARLIEST_YEAR = 1500;
const ascending = (a: number, b: number): number => a - b;

/** Whether a part can be a table of rates by age. */
export const isByAge = ({ axes }: Part): boolean =>
  axes.length <= 2 &&
  axes.filter((axis) => AGE.test(axis)).length === 1 &&
  axes.every((axis) => AGE.test(axis) || /dur|year|select/i.test(axis));

function scalingOf({ scaling }: Part, name: string): number {
  const power = Number(scaling);
  if (Number.isInteger(power) && Math.abs(power) <= 9) return power;
  throw new InputError(
    `${name}: found a scaling factor of "${scaling}"; expected a power of ten, such as 3 for rates per thousand.`,
  );
}

export function ageGridOf(part: Part, name: string): AgeGrid {
  const { axes, description, last } = part;
  const ageAxis = axes.findIndex((axis) => AGE.test(axis));
  const rows = new Map<number, Map<number, number>>();
  const columns = new Set<number>();
  for (const { at, text, value } of part.cells) {
    if (text === '') continue;
    const [age, column] = [at[ageAxis], axes.length > 1 ? at[1 - ageAxis] : 0];
    const refuse = (problem: string): never => {
      const place = axes.map(
        (axis, i) => `${axis.toLowerCase()} ${Number.isNaN(at[i] ?? NaN) ? '?' : at[i]}`,
      );
      throw new InputError(`${name}, ${place.join(', ')} ("${text.slice(0, 40)}"): ${problem}.`);
    };
    if (at.length !== axes.length) refuse(`the values do not fit the axes, ${axes.join(' and ')}`);
    if (!Number.isInteger(age) || age < 0 || age > OLDEST)
      refuse(`expected a whole age from 0 to ${OLDEST}`);
    if (!Number.isInteger(column)) refuse('expected a whole duration or year');
    if (!Number.isFinite(value)) refuse('expected a number');
    const row = rows.get(age) ?? new Map<number, number>();
    if (row.has(column)) refuse('this rate appears twice');
    rows.set(age, row.set(column, value));
    columns.add(column);
  }
  const sorted = [...columns].sort(ascending);
  const reached = part.cells.reduce((most, { at }) => Math.max(most, at[0]), 0);
  return {
    description,
    byIssueAge: /issue|entry/i.test(axes[ageAxis]),
    // An axis named Year may count policy years.
    by: axes.length === 1 ? undefined : sorted[0] >= EARLIEST_YEAR ? 'year' : 'duration',
    scaling: scalingOf(part, name),
    columns: sorted,
    rows: new Map([...rows].sort(([a], [b]) => a - b)),
    warnings: [
      ...(reached < last
        ? [
            `${basename(name)} declares rates to ${axes[0].toLowerCase()} ${last}, but they stop at ${reached}. It may have been cut short.`,
          ]
        : []),
      ...(axes.some((axis) => /birth/i.test(axis) && !AGE.test(axis))
        ? [`The years of ${basename(name)} are years of birth.`]
        : []),
    ],
  };
}
