/** The CSV export of the Society of Actuaries' table service: labelled lines, then a block of values, for each part. */
import { InputError } from '@gmxb/model';
import type { Row, Sheet } from '../../sheets/rows.ts';
import type { Cell, Part } from './part.ts';

const CORNER = /^row\s*\\\s*column/i;
const startsValues = ({ cells }: Row): boolean => CORNER.test(cells[0]);
const startsPart = (row: Row): boolean => /^table\s*#/i.test(row.cells[0]) || startsValues(row);
const hasAge = ({ cells: [label] }: Row, { numberIn }: Sheet): boolean =>
  /^\d+\+?$/.test(label) || !Number.isNaN(numberIn(label));

const labelled = (rows: readonly Row[], label: RegExp): string[] =>
  rows.findLast(({ cells }) => label.test(cells[0]))?.cells.slice(1) ?? [];

/** Undefined if the sheet is no such export. */
export function parseSocietyExport(sheet: Sheet, name: string): Part[] | undefined {
  const { numberIn } = sheet;
  // Columns stand to the left of an export that is pasted into a sheet.
  const margin = sheet.rows
    .map(({ cells }) => cells.findIndex((cell) => CORNER.test(cell)))
    .find((index) => index >= 0);
  if (margin === undefined) return undefined;
  const rows = sheet.rows
    .map((row) => ({ ...row, cells: row.cells.slice(margin) }))
    .filter(({ cells }) => cells.length > 0);
  const starts = rows.flatMap((row, i) => (startsValues(row) ? [i] : []));
  const head = rows.slice(0, rows.findIndex(startsPart));
  return starts.map((start, n): Part => {
    const above = rows.slice(starts[n - 1] ?? 0, start);
    const below = rows.slice(start + 1, starts[n + 1]);
    // The block runs to its last line with an age, so that a bad line inside it is refused.
    const block = below.slice(0, below.findLastIndex((row) => hasAge(row, sheet)) + 1);
    const axes = labelled(rows.slice(0, start), /axisname/i).filter(Boolean);
    const [first, last] = [/minscale/i, /maxscale/i].map((end) =>
      labelled(above, end).map(numberIn),
    );
    // A second axis with a single place is headed 1, whatever that place is.
    const columns =
      first.length > 1 && first[1] === last[1]
        ? [first[1]]
        : rows[start].cells.slice(1).map(numberIn);
    const cells = block.flatMap(({ cells: [label, ...texts], line }) => {
      if (texts.slice(axes.length > 1 ? columns.length : 1).some(Boolean))
        throw new InputError(`${name}, line ${line}: more values than the table has columns.`);
      const row = numberIn(label.replace(/\+$/, ''));
      return (texts.length > 0 ? texts : ['']).map((text, i): Cell => ({
        at: axes.length > 1 ? [row, columns[i]] : [row],
        text,
        value: numberIn(text),
      }));
    });
    return {
      title: labelled(head, /^table name/i)[0] ?? '',
      contentType: labelled(head, /^content type/i)[0] ?? '',
      summary: labelled(head, /^table description/i)[0] ?? '',
      description: labelled(above, /^table description/i)[0] ?? '',
      axes,
      scaling: labelled(above, /^scaling factor/i)[0] ?? '',
      last: last[0],
      cells,
    };
  });
}
