/** A table in a text file. It is parsed a record at a time, so that a stray quote swallows no row. */
import { InputError } from '@gmxb/model';
import Papa from 'papaparse';
import { decodeText } from '../source.ts';
import type { Row, SheetSource } from './rows.ts';
import { isNumeral, SEPARATOR_LINE, separatorOf } from './separator.ts';

const [QUOTE, LINE_FEED, RETURN, SPACE] = [34, 10, 13, 32];
/** Up to this many rows are sought in the first megabytes alone. */
const START = { rows: 1000, bytes: 4_000_000 };
const MOST_WARNINGS = 5;
/** A spreadsheet's cell holds no more. */
const LONGEST_CELL = 32_767;
const MOST_STRAY_QUOTES = 20;
/** Stands for a stray quote while its record is parsed. Unicode keeps it for such uses. */
const STRAY = '\uffff';

export function textSheet(bytes: Uint8Array, name: string): SheetSource {
  const start = decodeText(bytes, START.bytes);
  const separator = separatorOf(start, name);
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

function hasMoreRowsThan(most: number, bytes: Uint8Array, separator: string): boolean {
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

function rowsIn(text: string, separator: string, most: number, name: string) {
  const rows: Row[] = [];
  const warnings: string[] = [];
  for (let at = 0, line = 1; at < text.length && rows.length < most; line++) {
    let end = lineEnd(text, at);
    const raw = line === 1 && SEPARATOR_LINE.test(text) ? '' : text.slice(at, end);
    // Between spaces, the mark of a commented header is no column.
    let cells =
      separator === ' ' ? raw.trim().replace(/^#\s+/, '#').split(/\s+/) : raw.split(separator);
    const first = line;
    if (separator !== ' ' && raw.includes('"')) {
      const where = `${name}, line ${line}`;
      const record = quotedRecord(text, at, separator, where);
      if (record.stray)
        warnings.push(`${where}: a quote does not enclose a cell, so it was read as text.`);
      cells = record.cells;
      for (const cell of cells)
        for (let k = -1; (k = cell.indexOf('\n', k + 1)) >= 0; line++) end = lineEnd(text, end + 1);
      if (line > first) {
        const joins = `${where}: a quote joins lines ${first} to ${line} into one row`;
        const look = lookOf(text.slice(at, end), separator, rows.at(-1)?.cells.length ?? Infinity);
        if (look === 'rows')
          throw new InputError(
            `${joins}, though they look like rows of their own. Remove or close that quote.`,
          );
        if (look === 'doubtful') warnings.push(`${joins}. Check that it is meant to.`);
      }
    }
    for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
    if (cells.some(Boolean)) rows.push({ line: first, cells });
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

/** Lines are rows of their own if they are as wide as the table, with numbers in the same places. */
function lookOf(record: string, separator: string, width: number): 'rows' | 'doubtful' | 'text' {
  const [first, ...later] = record.split('\n').map((line) => line.split(separator));
  const numeric = later.filter(
    (cells) => cells.length > width / 2 && cells.some((cell) => isNumeral(cell.replace('"', ''))),
  );
  const isLikeFirst = (cells: string[]): boolean =>
    Math.min(cells.length, first.length) >= width &&
    cells.every(
      (cell, k) =>
        `${cell}${first[k]}`.includes('"') || isNumeral(cell) === isNumeral(first[k] ?? ''),
    );
  return numeric.some(isLikeFirst) ? 'rows' : numeric.length > 0 ? 'doubtful' : 'text';
}

/** The record that starts at `from`. A quote that the parser cannot close is read as text. */
function quotedRecord(text: string, from: number, delimiter: string, where: string) {
  // The parser sees no quote that comes after a space.
  const upTo = (end: number): string =>
    text
      .slice(from, lineEnd(text, end))
      .replace(/(?<! ) *(?:"[^"]*")+/g, (quoted, at: number, all: string) =>
        at === 0 || all[at - 1] === delimiter ? quoted.trimStart() : quoted,
      );
  const parse = (some: string): Papa.ParseResult<string[]> =>
    Papa.parse(some, { delimiter, newline: '\n', preview: 1 });
  const { data, errors } = parse(upTo(from));
  if (errors.length === 0) return { cells: data[0].slice(), stray: false };

  let lines = upTo(from + LONGEST_CELL);
  for (let strays = 0; strays <= MOST_STRAY_QUOTES; strays++) {
    const { data, errors } = parse(lines);
    const after = errors.at(0)?.index;
    if (after === undefined)
      return { cells: data[0].map((cell) => cell.replaceAll(STRAY, '"')), stray: strays > 0 };
    lines = lines.slice(0, after - 1) + STRAY + lines.slice(after);
  }
  throw new InputError(`${where} has more than ${MOST_STRAY_QUOTES} quotes that enclose no cell.`);
}
