/** Numbers by age, with what their file says about them. Every format of table or scale is read into these. */
import { InputError, type Sex } from '@gmxb/model';
import type { Candidate } from '../table/index.ts';
import type { Kind, Meaning, Years } from './headings.ts';

/** What a series' numbers are, and what they are per. */
export interface Quantity {
  readonly kind: Kind;
  readonly per: number;
}

export interface Entry {
  readonly age: number;
  readonly value: number;
  /** Whether the cell has a sign of its own, such as %, by which `value` is already divided. */
  readonly hasUnit?: boolean;
  /** In a plain table, where it stands and how it is written. */
  readonly cell?: { readonly line: number; readonly age: string; readonly text: string };
}

export interface Series extends Candidate {
  /** As messages name it. */
  readonly file: string;
  readonly sheet?: string;
  /** From the bottom up. A part of a Society of Actuaries file has its description. */
  readonly headings: readonly string[];
  /** The prose around it, nearest first. */
  readonly titles: readonly string[];
  /** The prose below the last table of its sheet. */
  readonly footnotes?: readonly string[];
  /** Its headings, and what else sets it apart in its column besides sex and year. */
  readonly label: string;
  readonly ageHeading: string;
  readonly meaning?: Meaning;
  readonly sex?: Sex;
  readonly period?: string;
  /** What the file says that `period` is. */
  readonly years?: Years | 'either';
  readonly entries: Entry[];
  /** What only a Society of Actuaries file declares. `part` is for a file that has several. */
  readonly declared?: Quantity & { title: string; part?: string };
  /** The rates of each policy year, if these are the ultimate ones. */
  readonly select?: readonly Series[];
  /** The line below it, if that has a number but no age. */
  readonly stray?: number;
  readonly warnings: readonly string[];
}

export const OLDEST = 150;
export const AN_AGE = `a whole age from 0 to ${OLDEST}`;

export const exact = (x: number): number => Number(x.toPrecision(14));

export const plainValue = ({ value, hasUnit }: Entry, per = 1): number =>
  hasUnit ? value : value / per;

export const placeOf = ({ age, cell }: Entry): string =>
  cell ? `line ${cell.line} ("${cell.text}")` : `age ${age}`;

/** In order of age. Every entry must have an age, and a number of at least `least`. */
export function checkedEntries({ entries, file }: Series, least = -Infinity): Entry[] {
  for (const entry of entries) {
    const expected = (what: string): InputError =>
      new InputError(`${file}, ${placeOf(entry)}: expected ${what}.`);
    if (!(entry.age <= OLDEST)) throw expected(AN_AGE);
    if (!(entry.value >= least))
      throw expected(`a number${least === 0 ? ' of 0 or more' : ''} for age ${entry.age}`);
  }
  return entries.toSorted((a, b) => a.age - b.age);
}

export function requireEveryAge(sorted: readonly Entry[], name: string): void {
  if (sorted.length < 2) throw new InputError(`${name} has no table of rates by age.`);
  const odd = sorted.findIndex(({ age }, i) => age !== sorted[0].age + i);
  if (odd < 0) return;
  const { age } = sorted[odd - 1];
  const problem = sorted[odd].age === age ? `${age} appears twice` : `${age + 1} is missing`;
  throw new InputError(
    `${name}, ${placeOf(sorted[odd])}: age ${problem}. A table needs one rate for each age.`,
  );
}

/** In order of age, where no age may be missing and no line left out. */
export function strictEntries(series: Series): Entry[] {
  const { file, stray } = series;
  if (stray) throw new InputError(`${file}, line ${stray}: expected ${AN_AGE}.`);
  const entries = checkedEntries(series);
  requireEveryAge(entries, file);
  return entries;
}
