/** A CSV, TSV, space-separated or xlsx file as rows of text. */
import { InputError } from '@gmxb/model';
import { decimalMarkOf, numberReader } from './sheets/numbers.ts';
import { widthOf, type Row, type Sheet, type SheetSource } from './sheets/rows.ts';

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
    const sheet = { name: source.name, hidden: source.hidden, warnings };
    if (source.name === undefined) {
      const mark = decimalMarkOf(rows.slice(0, 5000).flatMap(({ cells }) => cells));
      sheets.push({ ...sheet, rows, numberIn: numberReader(mark) });
    } else sheets.push({ ...sheet, rows: padded(rows), numberIn: numberReader('.') });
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
