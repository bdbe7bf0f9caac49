/** A CSV, TSV, space-separated or xlsx file as rows of text. */
import { InputError } from '@gmxb/model';
import { decimalMarkOf, numberReader, type NumberReader } from './sheets/numbers.ts';
import { widthOf, type Row, type SheetSource } from './sheets/source.ts';

export type { Row } from './sheets/source.ts';

export interface Sheet {
  /** A text file's one sheet has none. */
  readonly name?: string;
  readonly hidden: boolean;
  /** Without the blank ones. In a workbook a date comes as YYYY-MM-DD, a percentage with its sign, and an error as its text. */
  readonly rows: readonly Row[];
  /** About stray quotes. */
  readonly warnings: readonly string[];
  /** A cell as a number in the style of the whole sheet. NaN if it is none, or could be read in two ways. */
  readonly numberIn: NumberReader;
}

export async function sourcesFrom(bytes: Uint8Array, name: string): Promise<SheetSource[]> {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf)
    throw new InputError(`${name} is an old or encrypted Excel file. Save it as .xlsx or CSV.`);
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;
  if (isZip) return (await import('./sheets/workbook.ts')).workbookSheets(bytes, name);
  return [(await import('./sheets/text-table.ts')).textSheet(bytes, name)];
}

/** Every sheet of a workbook, empty ones too, or the one of a text file. */
export async function sheetsFrom(bytes: Uint8Array, name: string): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  for (const source of await sourcesFrom(bytes, name)) {
    const { rows, warnings } = await source.read();
    const workbook = source.name !== undefined;
    const cells = rows.slice(0, 5000).flatMap(({ cells }) => cells);
    sheets.push({
      name: source.name,
      hidden: source.hidden,
      rows: workbook ? padded(rows) : rows,
      warnings,
      numberIn: numberReader(workbook ? '.' : decimalMarkOf(cells)),
    });
  }
  if (sheets.every(({ rows }) => rows.length === 0)) throw new InputError(`${name} is empty.`);
  return sheets;
}

/** A workbook leaves out the empty cells at the end of a row. */
function padded(rows: readonly Row[]): Row[] {
  const width = Math.min(256, widthOf(rows));
  return rows.map(({ line, cells }) => ({
    line,
    cells: cells.concat(Array<string>(Math.max(0, width - cells.length)).fill('')),
  }));
}
