import { decodeText } from '../decode.ts';
import { listed } from '../mortality/plain/choose.ts';
import { ignored, type Choice } from '../mortality/reading.ts';
import { isSocietyExport, parseSocietyExport } from '../mortality/society/csv-export.ts';
import { parseXtbml } from '../mortality/society/xtbml.ts';
import { sheetsFrom } from '../sheet.ts';
import { contentOf, type Source } from '../source.ts';
import { plainScales } from './plain.ts';
import { scaleFrom, type Scale, type WrittenScale } from './rates.ts';
import { societyScales } from './society.ts';

const MOST_MEGABYTES = 20;

async function writtenIn(bytes: Uint8Array, choice: Choice, path: string): Promise<WrittenScale[]> {
  const text = decodeText(bytes);
  if (text.trimStart().startsWith('<')) {
    const unused = choice.sheet === undefined ? [] : [ignored('sheet', choice.sheet)];
    return societyScales(await parseXtbml(text, path), choice, path).map((scale) => ({
      ...scale,
      warnings: [...unused, ...scale.warnings],
    }));
  }
  const sheets = await sheetsFrom(bytes, path);
  const exports = sheets
    .filter(({ name, hidden }, i) =>
      choice.sheet === undefined || name === undefined
        ? !hidden
        : [name.toLowerCase(), String(i + 1)].includes(String(choice.sheet).toLowerCase()),
    )
    .filter(isSocietyExport);
  if (exports.length > 1) {
    const names = exports.map(({ name = '' }) => name);
    throw listed(`${path} has tables on several sheets`, 'sheet', names);
  }
  return exports.length > 0
    ? societyScales(parseSocietyExport(exports[0], path), choice, path)
    : plainScales(sheets, choice, path);
}

/** Reads a file of improvement rates: one scale, or the male one and then the female one. */
export async function readScales(file: Source, choice: Choice = {}): Promise<Scale[]> {
  const { name, bytes } = await contentOf(file, MOST_MEGABYTES);
  return (await writtenIn(bytes, choice, name)).map((scale) => scaleFrom(scale, name));
}
