/** Every run of numbers by age in a user's own table, or in a life table of a statistical office. */
import { InputError } from '@gmxb/model';
import { filled, type Row, type Sheet } from '../../sheets/rows.ts';
import { perOfCell, stacksOf, thatApply, valueIn, words } from '../../table/index.ts';
import {
  ageIn,
  isAgeHeading,
  isSexHeading,
  isYearHeading,
  meaningOf,
  periodIn,
  sexIn,
  withSex,
  yearsIn,
} from '../headings.ts';
import type { Series } from '../series.ts';
import { blocksOf, looksNumeric, type Block } from './blocks.ts';

/** The rows by sex, by year, and by any other label that sets runs of ages apart. */
function partsOf({ rows, headings, ageColumns }: Block) {
  const columns = headings.map((_, i) => i).filter((i) => !ageColumns.includes(i));
  const nameOf = (i = -1): string => headings[i]?.[0] ?? '';
  const texts = columns.filter((i) => !rows.some(({ cells }) => looksNumeric(cells[i])));
  const sex =
    columns.find((i) => isSexHeading(nameOf(i))) ??
    texts.find((i) => sexIn(rows[0].cells[i] ?? ''));
  const year = columns.find(
    (i) =>
      (isYearHeading(nameOf(i)) || (!nameOf(i) && i < ageColumns[0])) &&
      periodIn(rows[0].cells[i] ?? ''),
  );
  const declared = [sex ?? -1, year ?? -1];
  const parts = stacksOf(rows, { axis: ageColumns[0], declared, possible: texts }).map(
    ({ rows, keys: [code, period, ...labels] }) => {
      // Codes such as 1 and 2 differ from one source to the next, so the user picks.
      const coded = sex !== undefined && !sexIn(code) ? [nameOf(sex), code] : [];
      return { rows, sex: sexIn(code), period, group: [...coded, ...labels].join(' ') };
    },
  );
  const rates = columns.filter((i) => !texts.includes(i) && !declared.includes(i));
  return { parts, rates, yearHeading: nameOf(year) };
}

/** Without the dashes that stand before the first rate or after the last. */
function entriesOf(rows: Row[], [ages, rates]: number[], isSurvivors: boolean, sheet: Sheet) {
  const cells = rows
    .map(({ line, cells }) => ({ line, age: cells[ages] ?? '', text: cells[rates] }))
    .filter(({ text }) => text);
  const isRate = ({ text }: { text: string }): boolean => !/^[-–—.…]+$/.test(text);
  // Only the ratios of survivors matter, so 99,419 needs no proof of its style.
  const grouped = isSurvivors && cells.every(({ text }) => /^\d{1,3}(,\d{3})*$/.test(text));
  return cells.slice(cells.findIndex(isRate), cells.findLastIndex(isRate) + 1).map((cell) => ({
    age: ageIn(cell.age),
    value: valueIn(grouped ? cell.text.replaceAll(',', '') : cell.text, sheet.numberIn),
    hasUnit: perOfCell(cell.text) !== undefined,
    cell,
  }));
}

function seriesOfBlock(block: Block, blocks: Block[], sheet: Sheet, file: string): Series[] {
  const stacked = blocks.length > 1;
  const end = blocks.at(-1)?.rows.at(-1)?.line ?? 0;
  const footnotes = sheet.rows.filter(({ line }) => line > end).map((row) => filled(row).join(' '));
  const { ageColumns, titles, stray } = block;
  const { parts, rates, yearHeading } = partsOf(block);
  const lowest = block.headings.map(([heading = '']) => heading);
  // German notation writes x for a man's age and y for a woman's.
  const letters = lowest.map((heading) => /^[qpl] ?\(?([xy])\b/.exec(words(heading))?.[1]);
  const tab = sheet.name ?? '';
  return rates.flatMap((i) => {
    const headings = block.headings[i];
    const age = ageColumns.findLast((column) => column < i) ?? ageColumns[0];
    const ageHeading = block.headings[age].join(' ');
    const byLetter =
      letters.includes('y') && letters[i] && (letters[i] === 'x' ? 'male' : 'female');
    const ofColumn = [...headings, byLetter || '', ...titles, tab].map(sexIn).find(Boolean);
    const nearest = [...headings, ...titles.slice(0, stacked ? 2 : 0), tab, ...titles];
    const period = nearest.map(periodIn).find(Boolean);
    const isYearsLived =
      /^n?L_?\(?x/.test(lowest[i]) && lowest.some((each) => /^l_?\(?x/.test(each));
    const headed = isYearsLived ? { other: 'years lived' } : headings.map(meaningOf).find(Boolean);
    const years = yearsIn([yearHeading, ...headings, ageHeading], [...titles, tab, ...footnotes]);
    return parts.map(({ rows, group, sex = ofColumn, ...part }) => {
      const meaning = headed ?? meaningOf(group);
      const names = thatApply(headings.toReversed(), stacked && titles[0], group);
      return {
        file,
        place: i + 1,
        names: withSex(names, sex),
        label: names.join(' ').replace(/\s+/g, ' ').trim(),
        headings,
        titles,
        footnotes,
        ageHeading,
        meaning,
        sex,
        period: part.period || period,
        years,
        entries: entriesOf(rows, [age, i], meaning === 'survivors', sheet),
        stray: looksNumeric(stray?.cells[i]) ? stray?.line : undefined,
        warnings: [],
      };
    });
  });
}

/** Where no heading says which holds the ages, two columns that both count up by one could each be them. */
function requireOneAge({ rows, headings, ageColumns: [first] }: Block, name: string): void {
  if (headings[first].some(isAgeHeading)) return;
  const countsUp = (i: number): boolean =>
    rows.every(({ cells }, k) => ageIn(cells[i]) === Number(rows[0].cells[i]) + k);
  const other = rows[0].cells.findIndex((cell, i) => cell !== rows[0].cells[first] && countsUp(i));
  if (other >= 0 && countsUp(first) && rows.length > 2)
    throw new InputError(
      `${name}: the ages could be in column ${first + 1} or ${other + 1}. Head their column "Age".`,
    );
}

export function plainSeries(sheet: Sheet, name: string): Series[] {
  const blocks = blocksOf(sheet.rows);
  for (const block of blocks) requireOneAge(block, name);
  const found: Series[] = [];
  const latest = new Map<string, Series>();
  for (const series of blocks.flatMap((block) => seriesOfBlock(block, blocks, sheet, name))) {
    if (series.entries.length === 0) continue;
    // A table may go on in further columns under the same headings.
    const key = [...series.headings, series.sex, series.period].join('\n');
    const before = latest.get(key)?.entries ?? [];
    if (before.at(-1)?.age === series.entries[0].age - 1) before.push(...series.entries);
    else {
      latest.set(key, series);
      found.push(series);
    }
  }
  return found;
}
