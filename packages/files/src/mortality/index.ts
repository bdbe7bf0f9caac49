import { decodeText } from '../decode.ts';
import { sheetsFrom } from '../sheet.ts';
import { contentOf, type Source } from '../source.ts';
import { curveWarnings } from './curve.ts';
import { readPlain } from './plain/read.ts';
import { ignored, type Choice, type Reading } from './reading.ts';
import { isSocietyExport, readSocietyExport, readXtbml } from './society.ts';

const MOST_MEGABYTES = 20;

async function readingOf(bytes: Uint8Array, choice: Choice, path: string): Promise<Reading> {
  const text = decodeText(bytes);
  const sheets = text.trimStart().startsWith('<') ? undefined : await sheetsFrom(bytes, path);
  const exports = sheets?.filter((sheet) => !sheet.hidden && isSocietyExport(sheet)) ?? [];
  if (sheets && exports.length === 0) return readPlain(sheets, choice, path);
  const asked = sheets?.find(({ name }) => name !== undefined && name === String(choice.sheet));
  if (sheets && asked && !isSocietyExport(asked)) return readPlain(sheets, choice, path);
  const sheet = asked ?? exports.at(0);
  const reading = sheet
    ? readSocietyExport(sheet, path, choice)
    : await readXtbml(text, path, choice);
  const others = exports.slice(1).map(({ name }) => name);
  const warnings = asked
    ? []
    : [
        ...(choice.sheet === undefined ? [] : [ignored('sheet', choice.sheet)]),
        ...(others.length > 0
          ? [
              `The sheet "${sheet?.name}" is read. For another, give the sheet: ${others.join(', ')}.`,
            ]
          : []),
      ];
  return {
    ...reading,
    how: { sheet: sheet?.name, ...reading.how },
    warnings: [...warnings, ...reading.warnings],
  };
}

/** Reads a mortality file, in whichever format its content shows. */
export async function readMortality(file: Source, choice: Choice = {}): Promise<Reading> {
  const { name, bytes } = await contentOf(file, MOST_MEGABYTES);
  const reading = await readingOf(bytes, choice, name);
  return { ...reading, warnings: [...reading.warnings, ...curveWarnings(reading.table)] };
}
