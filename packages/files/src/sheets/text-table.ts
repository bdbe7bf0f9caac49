/** A table in a text file. It is split here, so that a stray quote costs one cell and never a row. */
import { InputError } from '@gmxb/model';
import { decodeText } from '../decode.ts';
import { separatorOf } from './separator.ts';
import type { Row, SheetSource } from './source.ts';

const [QUOTE, LINE_FEED, RETURN, SPACE] = [34, 10, 13, 32];
/** Up to this many rows are sought in the first megabytes alone. */
const START = { rows: 1000, bytes: 4_000_000 };
const MOST_WARNINGS = 5;

export function textSheet(bytes: Uint8Array, name: string): SheetSource {
  const start = decodeText(bytes, START.bytes);
  const separator = separatorOf(start);
  return {
    hidden: false,
    separator,
    read(most = Infinity) {
      const whole = most > START.rows && bytes.length > START.bytes;
      return Promise.resolve(rowsIn(whole ? decodeText(bytes) : start, separator, most, name));
    },
    hasMoreRowsThan: (most) => Promise.resolve(hasMoreRowsThan(most, bytes, separator)),
  };
}

function hasMoreRowsThan(most: number, bytes: Uint8Array, separator = ' '): boolean {
  const between = separator.charCodeAt(0);
  let [count, filled, quotedLines] = [0, false, -1];
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    if (byte === QUOTE) quotedLines = quotedLines < 0 ? 0 : -1;
    else if (byte === LINE_FEED || byte === RETURN) {
      // A quote that stays open for a hundred lines is a stray one.
      if (quotedLines >= 0 && ++quotedLines < 100) continue;
      if (filled && ++count > most) return true;
      filled = false;
    } else if (byte > SPACE && byte !== between) filled = true;
  }
  return false;
}

function rowsIn(
  text: string,
  separator: string | undefined,
  most: number,
  name: string,
): { rows: Row[]; warnings: string[] } {
  const rows: Row[] = [];
  const warnings: string[] = [];
  for (let at = 0, line = 1; at < text.length && rows.length < most; line++) {
    let end = lineEnd(text, at);
    const raw = text.slice(at, end);
    const row = { line, cells: separator ? raw.split(separator) : raw.trim().split(/\s+/) };
    if (separator && raw.includes('"')) {
      const record = quotedRecord(text, at, separator);
      const lines = text.slice(at, record.end).split('\n');
      const width = rows.at(-1)?.cells.length ?? 0;
      const widths = lines.map((each) => each.split(separator).length);
      const joins = `a quote joins lines ${line} to ${line + lines.length - 1} into one row`;
      if (lines.length > 1 && width > 2 && widths.filter((each) => each >= width).length > 1)
        throw new InputError(
          `${name}, line ${line}: ${joins}, though they look like rows of their own. Remove or close that quote.`,
        );
      if (record.stray)
        warnings.push(`${name}, line ${line}: a quote is never closed, so it was read as text.`);
      else if (
        width > 2 &&
        record.cells.some((cell) => cell.includes('\n') && cell.split(separator).length > width / 2)
      )
        warnings.push(`${name}, line ${line}: ${joins}. Check that it is meant to.`);
      [row.cells, end] = [record.cells, record.end];
      line += lines.length - 1;
    }
    for (let i = 0; i < row.cells.length; i++) row.cells[i] = row.cells[i].trim();
    if (row.cells.some(Boolean)) rows.push(row);
    at = end + 1;
  }
  const more = warnings.splice(MOST_WARNINGS).length;
  if (more > 0) warnings.push(`${name} has doubtful quotes on ${more} more lines.`);
  return { rows, warnings };
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** A quote opens a cell only if the next quote that is not doubled ends a cell. */
function quotedRecord(
  text: string,
  from: number,
  separator: string,
): { cells: string[]; end: number; stray: boolean } {
  const endsCell = (at: number): boolean =>
    at >= text.length || text[at] === separator || text[at] === '\n';
  function afterSpaces(at: number): number {
    while (!endsCell(at) && (text[at] === ' ' || text[at] === '\t')) at++;
    return at;
  }
  const cells: string[] = [];
  let stray = false;
  for (let at = from; ; at++) {
    const start = (at = afterSpaces(at));
    let close = text[at] === '"' ? text.indexOf('"', at + 1) : -1;
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close >= 0 && endsCell(afterSpaces(close + 1))) {
      cells.push(text.slice(start + 1, close).replaceAll('""', '"'));
      at = afterSpaces(close + 1);
    } else {
      if (text[at] === '"') {
        if (close >= 0 && close < lineEnd(text, at)) at = close;
        else stray = true;
      }
      while (!endsCell(at)) at++;
      cells.push(text.slice(start, at));
    }
    if (text[at] !== separator) return { cells: cells.slice(), end: at, stray };
  }
}
