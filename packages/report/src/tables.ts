import { written, type Entry } from './entries.ts';
import { escapeMarkdown } from './escape.ts';

export type Rows = readonly (readonly string[])[];

const NUMERIC = /^([-−+±]?[\d.[]|$)/;

/** Among longer rows, one with a single entry is the title of those below it. */
export const isTitle = (row: readonly string[]): boolean => row.length === 1;

export const isNumeric = (rows: Rows, column: number): boolean =>
  rows.every((row) => NUMERIC.test(row[column] ?? ''));

export const capitalised = (name: string): string =>
  name.replace(/^[a-z]/, (first) => first.toUpperCase());

export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Columns lined up for a terminal, numbers to the right. Without a header, all are to the left. */
export function textTable(
  header: readonly string[] | undefined,
  entries: readonly (readonly Entry[])[],
): string {
  const rows = written(entries);
  const all = header ? [header, ...rows] : rows;
  const spans = (row: readonly string[]): boolean => isTitle(row) && all[0].length > 1;
  const widths = all[0].map((_, c) =>
    all.reduce((width, row) => Math.max(width, spans(row) ? 0 : (row[c] ?? '').length), 0),
  );
  const right = widths.map((_, c) => header !== undefined && isNumeric(rows, c));
  const line = (row: readonly string[]): string =>
    widths
      .map((width, c) => (right[c] ? (row[c] ?? '').padStart(width) : (row[c] ?? '').padEnd(width)))
      .join('  ')
      .trimEnd();
  const rule = header ? [line(header), line(widths.map((width) => '─'.repeat(width)))] : [];
  return [...rule, ...rows.map((row) => (spans(row) ? row[0] : line(row)))].join('\n');
}

export function markdownTable(header: readonly string[], rows: Rows): string {
  const line = (row: readonly string[]): string => `| ${row.map(escapeMarkdown).join(' | ')} |`;
  return [
    line(header),
    line(header.map((_, c) => (isNumeric(rows, c) ? '---:' : '---'))),
    ...rows.map((row) =>
      isTitle(row)
        ? `| **${escapeMarkdown(row[0])}** |${' |'.repeat(header.length - 1)}`
        : line(row),
    ),
  ].join('\n');
}
