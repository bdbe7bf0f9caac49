import { basename, resolve } from 'node:path';
import { fields, withOverrides, type MortalityTable } from '@gmxb/core';
import { decodeText } from '../decode.ts';
import { readBytes } from '../disk.ts';
import { sheetFrom } from '../sheet.ts';
import { readColumns, type Choice } from './columns.ts';
import { isSocietyExport, readSocietyExport, readXtbml } from './society.ts';

const MOST_MEGABYTES = 20;

/** Reads a mortality file, in whichever format its content shows. */
export async function readMortality(path: string, choice: Choice = {}): Promise<MortalityTable> {
  const bytes = await readBytes(path, MOST_MEGABYTES);
  const text = decodeText(bytes);
  const sheet = text.trimStart().startsWith('<') ? undefined : await sheetFrom(bytes, path);
  const table = !sheet
    ? await readXtbml(text, path)
    : isSocietyExport(sheet)
      ? readSocietyExport(sheet, path)
      : { name: basename(path), ...readColumns(sheet, choice, path) };
  return { ...table, name: table.name?.slice(0, 200) };
}

const fileField = fields.section({
  'holder.mortality': fields.section({
    file: fields.path,
    column: fields.label.optional(),
    year: fields.number({ min: 0, max: 9999, whole: true }).optional(),
  }),
});

/** A scenario with `holder.mortality: { file }` replaced by the table in that file. */
export async function withMortalityRead(scenario: unknown, folder: string): Promise<unknown> {
  const mortality = fields.entryOf(fields.entryOf(scenario, 'holder'), 'mortality');
  if (fields.entryOf(mortality, 'file') === undefined) return scenario;
  const { file, ...choice } = fields.read(fileField, { 'holder.mortality': mortality }, 'scenario')[
    'holder.mortality'
  ];
  return withOverrides(scenario, {
    'holder.mortality': await readMortality(resolve(folder, file), choice),
  });
}
