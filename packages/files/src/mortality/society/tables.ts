/** Groups a file's parts into tables, and picks the one that was asked for. */
import { InputError, type Sex } from '@gmxb/model';
import { ignored, type Choice } from '../reading.ts';
import { ageGridOf, isByAge, type AgeGrid, type SocietyDocument } from './document.ts';

export interface SocietyTable {
  /** Its place in the list of choices, from 1. */
  readonly number: number;
  readonly label: string;
  readonly sex?: Sex;
  readonly ultimate: AgeGrid;
  readonly select?: AgeGrid;
}

/** The one sex that a description names. */
function sexIn(words: string): Sex | undefined {
  const male = /\b(males?|men|hommes|männer)\b/i.test(words);
  const female = /\b(females?|women|femmes|frauen)\b/i.test(words);
  if (male === female || /unisex|blend|\d ?% ?(fe)?male/i.test(words)) return undefined;
  return male ? 'male' : 'female';
}

/** A single duration is a select year only if it is the first, and does not carry on from the part before. */
function isSelect({ by, columns }: AgeGrid, i: number, grids: readonly AgeGrid[]): boolean {
  if (by !== 'duration') return false;
  if (columns.length > 1) return true;
  const before = i > 0 && grids[i - 1].by === 'duration' ? grids[i - 1].columns.at(-1) : undefined;
  return columns[0] <= 1 && grids.length > 1 && before !== columns[0] - 1;
}

export function tablesOf(document: SocietyDocument, name: string): SocietyTable[] {
  const { parts } = document;
  if (parts.length === 0 || !parts.every(isByAge)) {
    throw new InputError(
      `${name} has tables by ${parts.map(({ axes }) => axes.join(' and ')).join('; ') || 'nothing'}. Expected rates by age, by age and duration, or by age and year.`,
    );
  }
  const grids = parts.map((part) => ageGridOf(part, name));
  const selects = grids.map(isSelect);
  // Select rates come before their ultimate ones, unless the file ends with select rates.
  const step = selects.at(-1) ? -1 : 1;
  const pairs = grids.flatMap((grid, i): Pick<SocietyTable, 'select' | 'ultimate'>[] => {
    if (!selects[i]) return selects[i - step] ? [] : [{ ultimate: grid }];
    const ultimate = grids[selects.indexOf(false, i)] as AgeGrid | undefined;
    const partner = step > 0 ? ultimate : grids[selects.lastIndexOf(false, i)];
    if (!partner || partner.by === 'year')
      throw new InputError(`${name} has select rates, but no ultimate rates to follow them.`);
    return [{ select: grid, ultimate: partner }];
  });
  return pairs.map((pair, i) => {
    const label = (pair.select ?? pair.ultimate).description;
    return {
      ...pair,
      number: i + 1,
      label,
      sex: sexIn(label) ?? sexIn(document.title) ?? sexIn(document.description),
    };
  });
}

const wordsOf = (text: string): string =>
  ` ${text
    .toLowerCase()
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
    .join(' ')} `;

/** By number, else by the whole description, else by whole words of it: "male" does not match "female". */
function named(tables: readonly SocietyTable[], column: string): readonly SocietyTable[] {
  const typed = wordsOf(column);
  const words = typed.trim().split(' ');
  // "Smoker" does not ask for "Non-Smoker".
  const labelOf = ({ label }: SocietyTable): string => wordsOf(label).replaceAll(' non ', ' non');
  const tests: ((table: SocietyTable) => boolean)[] = [
    ({ number }) => String(number) === column.trim(),
    ({ label }) => wordsOf(label) === typed,
    (table) => labelOf(table).includes(typed.replaceAll(' non ', ' non')),
    (table) =>
      words.every(
        (word) => labelOf(table).includes(` ${word} `) || sexIn(word) === (table.sex ?? null),
      ),
  ];
  return tests.map((test) => tables.filter(test)).find((found) => found.length > 0) ?? [];
}

export const hasBothSexes = (tables: readonly SocietyTable[]): boolean =>
  new Set(tables.flatMap(({ sex }) => sex ?? [])).size > 1;

export function chooseTable(
  tables: readonly SocietyTable[],
  { column, sex }: Choice,
  name: string,
): { table: SocietyTable; warnings: string[] } {
  const matches = column === undefined ? tables : named(tables, String(column));
  if (tables.length === 1) {
    const unused = column !== undefined && matches.length === 0;
    return { table: tables[0], warnings: unused ? [ignored('column', column)] : [] };
  }
  const bySex = sex !== undefined && hasBothSexes(tables);
  const found = bySex ? matches.filter((table) => table.sex === sex) : matches;
  if (found.length === 1) return { table: found[0], warnings: [] };
  const wanted = `${column === undefined ? '' : ` "${column}"`}${bySex ? ` for ${sex} lives` : ''}`;
  const choices = tables.map(({ number, label, ultimate: { rows } }) => {
    const ages = [...rows.keys()];
    return `  ${number}: ${label.slice(0, 160) || 'no description'} (ages ${ages[0]} to ${ages.at(-1)})`;
  });
  throw new InputError(
    [
      `${name} has ${found.length > 0 ? 'several parts' : 'no part'}${wanted}. Give one of these as the column, by name or number:`,
      ...choices,
    ].join('\n'),
  );
}
