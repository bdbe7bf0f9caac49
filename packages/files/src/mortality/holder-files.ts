/** Replaces the files that a scenario's holder and spouse name by their tables and scales. */
import {
  fields,
  improvementFileField,
  improvementScaleField,
  InputError,
  mortalityFileField,
  SEXES,
  withOverrides,
  type ImprovementScale,
  type MortalityTable,
  type Sex,
} from '@gmxb/model';
import { fileIn, type Folder } from '../source.ts';
import { readScales } from '../improvement/index.ts';
import { readMortality } from './index.ts';
import type { Reading } from './reading.ts';

/** Reads the file for one sex, or for none. A refusal is returned, since another sex may still be read. */
type Reader = (sex?: Sex) => Promise<Reading | InputError>;

function readerOf(key: string, entry: unknown, folder: Folder): Reader {
  const { file, ...choice } = fields.readAt(key, mortalityFileField, entry);
  return (sex) =>
    readMortality(fileIn(folder, file), { ...choice, sex }).catch((error: unknown) => {
      if (error instanceof InputError) return error;
      throw error;
    });
}

function tableOf(reading: Reading | InputError, sex?: Sex): MortalityTable {
  if (reading instanceof InputError) throw reading;
  const { table, warnings } = reading;
  return {
    ...table,
    ...(sex && { sex: reading.sex ?? sex }),
    ...(warnings.length > 0 && { warnings }),
  };
}

const isChosenBySex = (reading: Reading | InputError): reading is Reading =>
  !(reading instanceof InputError) && reading.bySex;

/** The table for one sex. A file that does not tell the sexes apart is read without it. */
async function tableFor(read: Reader, sex: Sex): Promise<MortalityTable> {
  const reading = await read(sex);
  if (reading instanceof InputError || reading.bySex) return tableOf(reading, sex);
  return tableOf(await read(), reading.sex);
}

/** A file with both sexes gives both tables, so that a portfolio's rows or a sweep can still choose. */
async function tablesFor(
  read: Reader,
  sex: Sex | undefined,
  isImproved: boolean,
): Promise<unknown> {
  const plain = await read();
  // The table's sex chooses or checks a scale.
  if (!(plain instanceof InputError) && !(sex && plain.bySex))
    return tableOf(plain, sex || isImproved ? plain.sex : undefined);
  const [male, female] = [await read('male'), await read('female')];
  if (isChosenBySex(male) && isChosenBySex(female))
    return { male: tableOf(male, 'male'), female: tableOf(female, 'female') };
  return sex ? tableOf(sex === 'male' ? male : female, sex) : tableOf(plain);
}

/** The scale for one sex. With none given, a file that has both gives both. */
async function scalesFor(key: string, entry: unknown, folder: Folder, sex?: Sex): Promise<unknown> {
  const { file, ...choice } = fields.readAt(key, improvementFileField, entry);
  const scales: ImprovementScale[] = (await readScales(fileIn(folder, file), choice)).map((scale) =>
    fields.readAt(key, improvementScaleField, { ...scale, baseYear: choice.baseYear }),
  );
  const both = { male: scales[0], female: scales[1] };
  return scales.length === 1 ? scales[0] : sex ? both[sex] : both;
}

/** A scenario with each `{ file }` under a life's `mortality` or `improvement` replaced by what that file holds. */
export async function withMortalityRead(scenario: unknown, folder: Folder): Promise<unknown> {
  const at = (key: string): unknown => fields.entryAt(scenario, key);
  const contents: Record<string, unknown> = {};
  for (const life of ['holder', 'holder.spouse'])
    for (const sex of [undefined, ...SEXES]) {
      const [table, scale] = ['mortality', 'improvement'].map((name) =>
        [life, name, sex].filter(Boolean).join('.'),
      );
      if (at(`${table}.file`) !== undefined) {
        const read = readerOf(table, at(table), folder);
        const given = fields.readAt(
          `${life}.sex`,
          fields.word(SEXES).optional(),
          at(`${life}.sex`),
        );
        contents[table] = await (sex ? tableFor(read, sex) : tablesFor(read, given, !!at(scale)));
      }
      if (at(`${scale}.file`) !== undefined)
        contents[scale] = await scalesFor(scale, at(scale), folder, sex);
    }
  return withOverrides(scenario, contents);
}
