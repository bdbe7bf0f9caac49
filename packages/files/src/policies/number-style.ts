/** Decides the decimal mark of each column, from the columns that are used. */
import { InputError } from '@gmxb/model';
import { currencyIn, markShownBy, numberReader, type DecimalMark } from '../sheets/numbers.ts';
import type { Row } from '../sheets/rows.ts';
import type { Column, Extract } from './columns.ts';

/** These never reach a thousand, so the mark in 1.075 or 1,075 is a decimal one. */
const SMALL = ['age', 'time', 'incomeStart', 'spouseAge'];
const NOT_NUMBERS = ['id', 'sex', 'spouseSex', 'alive', 'birthDate', 'issueDate', 'product'];
const READERS = { '.': numberReader('.'), ',': numberReader(',') };
const SIGNS: Partial<Record<string, string>> = { USD: '$', US$: '$', EUR: '€', GBP: '£' };

function currencyWarnings(rows: readonly Row[], { index }: Column): string[] {
  const written = new Set(rows.flatMap(({ cells }) => currencyIn(cells[index] ?? '') ?? []));
  const currencies = [...new Set([...written].map((each) => SIGNS[each] ?? each))];
  const warning = `the accounts are in ${currencies.join(' and ')}, and the totals add them as they stand.`;
  return currencies.length > 1 ? [warning] : [];
}

/** What reads a row's cell as a number, in the style of its column. */
export function numberStyleOf(rows: readonly Row[], extract: Extract) {
  const { name, source, columns, decimal, warnings } = extract;
  const isText = (row: Row, index: number): boolean | undefined =>
    source.name === undefined || row.typedAsText?.includes(index);
  function evidenceIn(column: Column) {
    if (column.field === 'account') warnings.push(...currencyWarnings(rows, column));
    const votes = { '.': 0, ',': 0 };
    let doubtful: Row | undefined;
    for (const row of rows) {
      const cell = row.cells[column.index] ?? '';
      const mark = isText(row, column.index) && markShownBy(cell);
      if (!mark) continue;
      if (mark !== 'either') votes[mark]++;
      else if (SMALL.includes(column.field)) votes[cell.includes(',') ? ',' : '.']++;
      else doubtful ??= row;
    }
    return { column, votes, doubtful };
  }
  const evidence = columns.filter(({ field }) => !NOT_NUMBERS.includes(field)).map(evidenceIn);
  const marksIn = (some: typeof evidence): DecimalMark[] =>
    (['.', ','] as const).filter((mark) => some.some(({ votes }) => votes[mark] > 0));

  const marks: DecimalMark[] = [];
  for (const each of evidence) {
    const { column, votes, doubtful } = each;
    marks[column.index] = decimal ?? (votes[','] > votes['.'] ? ',' : '.');
    if (decimal || !doubtful) continue;
    const shown = marksIn([each]).length > 0 ? marksIn([each]) : marksIn(evidence);
    const cell = doubtful.cells[column.index];
    const where = `${name}, line ${doubtful.line}: "${cell}" under "${column.heading}"`;
    if (shown.length === 1) marks[column.index] = shown[0];
    // Where commas separate the cells, the decimal mark is a point unless the numbers say otherwise.
    else if (source.separator !== ',' || (votes['.'] > 0 && votes[','] > 0))
      throw new InputError(
        `${where} is ambiguous: it could be ${READERS['.'](cell)} or ${READERS[','](cell)}. Add --decimal point or --decimal comma.`,
      );
    else if (cell.includes('.'))
      warnings.push(
        `${where} was read as ${READERS['.'](cell)}. If the point marks thousands, add --decimal comma.`,
      );
  }
  return (row: Row, { index }: Column): number =>
    READERS[isText(row, index) ? marks[index] : '.'](row.cells[index]);
}
