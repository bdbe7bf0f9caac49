/** Every run of numbers by age in a user's own table, or in a life table of a statistical office. */
import { filled, type Row, type Sheet } from '../../sheets/rows.ts';
import { perOfCell, thatApply, valueIn, words } from '../../table/index.ts';
import { ageIn, meaningOf, periodIn, sexIn, withSex, yearsIn } from '../headings.ts';
import type { Series } from '../series.ts';
import { blocksOf, looksNumeric, partsOf, type Block } from './blocks.ts';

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

export function plainSeries(sheet: Sheet, name: string): Series[] {
  const blocks = blocksOf(sheet.rows, name);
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
