/** Tells the policies from the totals, repeated headers and footnotes among them. */
import type { Row } from '../sheets/rows.ts';
import { linesText } from '../table/index.ts';
import type { Extract } from './columns.ts';

const TOTAL =
  /^(grand |sub[- ]?)?totals?\b|\btotals?:?$|^(sum|summe|zwischensumme|gesamt(summe)?|insgesamt)\b/i;
/** In place of an id, these mark a summary even if it shows an average age. */
const TOTAL_AS_ID = /^((grand |sub[- ]?)?totals?|sum|summe|gesamt|average):?( [^\d]+)?$/i;

export function withoutOtherRows(all: readonly Row[], { header, columns }: Extract) {
  const rows = all.filter(({ line }) => line > header.line);
  const id = columns.find(({ field }) => field === 'id')?.index ?? 0;
  const personal = columns.filter(({ field }) => /^(age|time|birthDate|issueDate)$/.test(field));
  const isPersonal = ({ cells }: Row): boolean =>
    personal.some(({ index }) => /\d/.test(cells[index] ?? ''));
  let last = rows.length - 1;
  while (last > 0 && isFootnote(rows[last], header)) last--;

  function kindOf(row: Row, i: number): string | undefined {
    const { cells } = row;
    if (i > last) return 'a footnote';
    if (TOTAL_AS_ID.test(cells[id] || (cells.find(Boolean) ?? ''))) return 'a total';
    if (isPersonal(row)) return undefined;
    if (cells.some((cell) => TOTAL.test(cell))) return 'a total';
    if (columns.every(({ index, heading }) => cells[index] === heading)) return 'a repeated header';
    return cells.every((cell) => /^([-=_+ ]{3,})?$/.test(cell)) ? 'a rule' : undefined;
  }
  const lines: Record<string, number[]> = {};
  const kept = rows.filter((row, i) => {
    const kind = kindOf(row, i);
    if (kind) (lines[kind] ??= []).push(row.line);
    return !kind;
  });
  const skipped = Object.keys(lines).map(
    (kind) => `Skipped as ${kind}: ${linesText(lines[kind])}.`,
  );
  return { rows: kept, skipped };
}

/** A sentence alone on its row. */
const isFootnote = ({ cells }: Row, header: Row): boolean =>
  cells.filter(Boolean).length <= Math.min(2, header.cells.length / 2) &&
  !TOTAL.test(cells.join('')) &&
  /: |\S+ \S+ \S+/.test(cells.find(Boolean) ?? '');
