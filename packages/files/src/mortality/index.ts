import { basename } from 'node:path';
import { decodeText } from '../decode.ts';
import { readBytes } from '../disk.ts';
import { sheetFrom } from '../sheet.ts';
import { readColumns } from './columns.ts';
import { curveWarnings } from './curve.ts';
import { ignored, type Choice, type Reading } from './reading.ts';
import { isSocietyExport, readSocietyExport, readXtbml } from './society.ts';

const MOST_MEGABYTES = 20;

/** Reads a mortality file, in whichever format its content shows. */
export async function readMortality(path: string, choice: Choice = {}): Promise<Reading> {
  const bytes = await readBytes(path, MOST_MEGABYTES);
  const text = decodeText(bytes);
  const sheet = text.trimStart().startsWith('<') ? undefined : await sheetFrom(bytes, path);
  const reading: Reading = !sheet
    ? await readXtbml(text, path, choice)
    : isSocietyExport(sheet)
      ? readSocietyExport(sheet, path, choice)
      : {
          table: { name: basename(path).slice(0, 200), ...readColumns(sheet, choice, path) },
          how: { kind: 'q', scale: 1 },
          warnings: [],
          bySex: false,
        };
  const unused = choice.sheet === undefined ? [] : [ignored('sheet', choice.sheet)];
  return {
    ...reading,
    warnings: [...unused, ...reading.warnings, ...curveWarnings(reading.table)],
  };
}
