/** A CSV, TSV, space-separated or xlsx file as rows of text. */
import { InputError } from '@gmxb/core';
import { decodeText } from './decode.ts';

export interface Row {
  /** Where it starts in the file, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Sheet {
  /** Without the blank ones. */
  readonly rows: readonly Row[];
  /** A cell as a number in the file's own style. NaN if it is none, or could be read in two ways. */
  readonly numberIn: (cell: string | undefined) => number;
}

export async function sheetFrom(bytes: Uint8Array, name: string): Promise<Sheet> {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new InputError(`${name} is an old or encrypted Excel file. Save it as .xlsx or CSV.`);
  const workbook = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;
  const all = workbook ? await workbookRows(bytes, name) : await textRows(decodeText(bytes), name);
  const rows = all.filter(({ cells }) => cells.some((cell) => cell !== ''));
  if (rows.length === 0) throw new InputError(`${name} is empty.`);
  return { rows, numberIn: numberReader(workbook ? '.' : decimalMarkOf(rows)) };
}

async function workbookRows(bytes: Uint8Array, name: string): Promise<Row[]> {
  const { readSheet } = await import('read-excel-file/node');
  const rows = await readSheet(Buffer.from(bytes)).catch((error: Error) => {
    throw new InputError(`${name} is not a readable xlsx workbook: ${error.message}`);
  });
  return rows.map((cells, i) => ({
    line: i + 1,
    cells: cells.map((cell) => String((cell as string | number | null) ?? '').trim()),
  }));
}

/** A comma comes last, since it may be a decimal mark. No separator means runs of spaces. */
function separatorOf(text: string): string | undefined {
  const declared = /^"?sep=(.)/i.exec(text);
  if (declared) return declared[1];
  const lines = text
    .slice(0, 100_000)
    .replace(/"[^"]*"/g, '""')
    .split('\n')
    .filter((line) => line.trim() !== '');
  const inMost = (test: (line: string) => boolean): boolean =>
    lines.filter(test).length >= lines.length / 2;
  const found = ['\t', ';', '|'].find((separator) =>
    inMost((line) => line.trim().includes(separator)),
  );
  return (
    found ??
    (inMost((line) => line.includes(',') && !/^\s*\d+\+? +[\d,. ]+$/.test(line)) ? ',' : undefined)
  );
}

async function textRows(text: string, name: string): Promise<Row[]> {
  const delimiter = separatorOf(text);
  if (!delimiter)
    return text.split('\n').map((line, i) => ({ line: i + 1, cells: line.trim().split(/\s+/) }));
  const { parse } = await import('csv-parse/sync');
  let records: string[][];
  try {
    records = parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
    });
  } catch (error) {
    throw new InputError(`${name} is not valid CSV: ${(error as Error).message}`);
  }
  let next = 1;
  return records.map((record) => {
    const line = next++;
    for (const cell of record) if (cell.includes('\n')) next += cell.split('\n').length - 1;
    return { line, cells: record.map((cell) => cell.trim()) };
  });
}

const NUMERAL = /^[+-]?[\d.,]*\d(e[+-]?\d+)?$/i;
const bare = (cell: string): string =>
  cell
    .normalize('NFKC')
    .replace(/[\s'’]|^[$€£]|[$€£%]$/g, '')
    .replace('−', '-');
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/,
};

/** The mark in the cells that can be read in one way only. 1,234 and 1.234 are no evidence. */
function decimalMarkOf(rows: readonly Row[]): '.' | ',' | undefined {
  const votes = { '.': 0, ',': 0 };
  for (const cell of rows.slice(0, 5000).flatMap(({ cells }) => cells.map(bare))) {
    if (!NUMERAL.test(cell) || /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell)) continue;
    if (/[.,]/.test(cell))
      votes[
        GROUPED['.'].test(cell) ? '.' : GROUPED[','].test(cell) || cell.includes(',') ? ',' : '.'
      ]++;
  }
  return votes[','] > votes['.'] ? ',' : votes['.'] > 0 ? '.' : undefined;
}

function numberReader(mark: '.' | ',' | undefined): Sheet['numberIn'] {
  return (cell = '') => {
    let text = bare(cell);
    if (!NUMERAL.test(text)) return NaN;
    if (mark && GROUPED[mark].test(text)) text = text.replaceAll(mark === '.' ? ',' : '.', '');
    const value = Number(mark === ',' ? text.replace(',', '.') : text);
    return cell.endsWith('%') ? Number((value / 100).toPrecision(15)) : value;
  };
}
