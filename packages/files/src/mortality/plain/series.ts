/** Every run of numbers by age that a sheet holds, with what its surroundings say about it. */
import type { Sex } from '@gmxb/model';
import type { Row, Sheet } from '../../sheet.ts';
import { blocksOf, looksNumeric, type Block } from './blocks.ts';
import {
  ageIn,
  isSexHeading,
  isYearHeading,
  meaningOf,
  periodIn,
  plain,
  sexIn,
  type Meaning,
} from './headings.ts';

export interface Series {
  readonly sheet: Sheet;
  /** The column, counted from 1. */
  readonly number: number;
  /** From the top down. */
  readonly headings: readonly string[];
  readonly titles: readonly string[];
  /** What sets its rows apart from others in the column, besides sex and year. */
  readonly group: string;
  readonly meaning?: Meaning;
  readonly sex?: Sex;
  readonly period?: string;
  /** Which column gives its ages, and under what heading. */
  readonly ages: { readonly number: number; readonly heading: string };
  readonly cells: { readonly age: string; readonly text: string; readonly line: number }[];
  readonly stray?: Row;
}

const firstOf = <T>(
  texts: readonly string[],
  read: (text: string) => T | undefined,
): T | undefined => texts.map(read).find((found) => found !== undefined);

/** A key that is written once holds for the rows below it, as in merged cells. */
function filledDown(rows: readonly Row[], column: number): string[] {
  let last = '';
  return rows.map(({ cells }) => (last = cells[column] || last));
}

interface Part {
  readonly rows: Row[];
  readonly sex?: Sex;
  readonly period?: string;
  readonly group: string;
}

/** Splits the rows by sex and year, and by other labels only if ages still repeat: a flag splits nothing. */
function partsOf({ rows, headings, ageColumns }: Block): { parts: Part[]; keys: number[] } {
  const columns = headings.map((_, i) => i).filter((i) => !ageColumns.includes(i));
  const nameOf = (i: number): string => headings[i].at(-1) ?? '';
  const texts = columns.filter((i) => !rows.some(({ cells }) => looksNumeric(cells[i])));
  const sex =
    columns.find((i) => isSexHeading(nameOf(i))) ??
    texts.find((i) => rows[0].cells[i] && sexIn(rows[0].cells[i]));
  const year = columns.find(
    (i) =>
      (isYearHeading(nameOf(i)) || (!nameOf(i) && i < ageColumns[0])) &&
      periodIn(rows[0].cells[i] ?? ''),
  );
  const [sexes, years] = [sex, year].map((i) => (i === undefined ? [] : filledDown(rows, i)));
  function split(labels: readonly number[]): Part[] {
    const parts = new Map<string, Part>();
    const groups = labels.map((i) => filledDown(rows, i));
    rows.forEach((row, r) => {
      const names = groups.map((group) => group[r]);
      const key = [sexes[r], years[r], ...names].join('\n');
      if (!parts.has(key)) {
        const known = sexIn(sexes[r] ?? '');
        // Codes such as 1 and 2 differ from one source to the next, so the user picks.
        const coded = !known && sex !== undefined ? [`${nameOf(sex)} ${sexes[r]}`] : [];
        parts.set(key, {
          rows: [],
          sex: known,
          period: years[r],
          group: [...coded, ...names].join(' ').trim(),
        });
      }
      parts.get(key)?.rows.push(row);
    });
    return [...parts.values()];
  }
  const repeats = (parts: Part[]): number =>
    rows.length -
    parts.reduce(
      (sum, part) => sum + new Set(part.rows.map(({ cells }) => cells[ageColumns[0]])).size,
      0,
    );
  let [labels, parts] = [[] as number[], split([])];
  for (const i of texts) {
    if (i === sex || repeats(parts) === 0) continue;
    const finer = split([...labels, i]);
    if (repeats(finer) < repeats(parts)) [labels, parts] = [[...labels, i], finer];
  }
  return { parts, keys: [...texts, sex ?? -1, year ?? -1] };
}

function seriesOfBlock(block: Block, sheet: Sheet, stacked: boolean): Series[] {
  const { ageColumns, titles, stray } = block;
  const { parts, keys } = partsOf(block);
  // German notation writes x for a man's age and y for a woman's.
  const letterOf = (text = ''): string | undefined => /^[qpl] ?\(?([xy])\b/.exec(plain(text))?.[1];
  const byLetter = block.headings.some((each) => letterOf(each.at(-1)) === 'y');
  const around = [...titles, sheet.name ?? ''];
  return block.headings.flatMap((headings, i) => {
    if (ageColumns.includes(i) || keys.includes(i)) return [];
    const age = ageColumns.findLast((column) => column < i) ?? ageColumns[0];
    const upwards = headings.toReversed();
    const letter = byLetter ? letterOf(upwards[0]) : undefined;
    const sex =
      firstOf(upwards, sexIn) ??
      (letter ? (letter === 'x' ? 'male' : 'female') : firstOf(around, sexIn));
    const period = firstOf(
      [...upwards, ...(stacked ? titles.slice(0, 2) : []), sheet.name ?? '', ...titles],
      periodIn,
    );
    const isYearsLived =
      /^n?L_?\(?x/.test(upwards[0] ?? '') &&
      block.headings.some((each) => /^l_?\(?x/.test(each.at(-1) ?? ''));
    const meaning = isYearsLived ? { other: 'years lived' } : firstOf(upwards, meaningOf);
    return parts.map((part) => ({
      sheet,
      number: i + 1,
      headings,
      titles,
      group: [stacked ? (titles[0] ?? '') : '', part.group].join(' ').trim(),
      meaning: meaning ?? meaningOf(part.group),
      sex: part.sex ?? sex,
      period: part.period ?? period,
      ages: { number: age + 1, heading: block.headings[age].join(' ') },
      cells: part.rows
        .filter(({ cells }) => cells[i])
        .map(({ cells, line }) => ({ age: cells[age] ?? '', text: cells[i], line })),
      stray: looksNumeric(stray?.cells[i]) ? stray : undefined,
    }));
  });
}

export function seriesOf(sheet: Sheet): Series[] {
  const blocks = blocksOf(sheet.rows);
  const found: Series[] = [];
  const latest = new Map<string, Series>();
  for (const series of blocks.flatMap((block) => seriesOfBlock(block, sheet, blocks.length > 1))) {
    if (series.cells.length === 0) continue;
    // A table may go on in further columns under the same headings.
    const key = [series.headings.at(-1), series.sex, series.period].join('\n');
    const before = latest.get(key);
    const step = ageIn(series.cells[0].age) - ageIn(before?.cells.at(-1)?.age);
    if (step === 1 && before?.headings.join() === series.headings.join())
      before.cells.push(...series.cells);
    else {
      latest.set(key, series);
      found.push(series);
    }
  }
  return found;
}

export const labelOf = ({ headings, group }: Series): string =>
  [...headings, group].filter(Boolean).join(' ').replace(/\s+/g, ' ');
