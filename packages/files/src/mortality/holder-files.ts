/** Replaces the files that a scenario's holder and spouse name by their tables and scales. */
import {
  fields,
  InputError,
  mortalityFileField,
  SEXES,
  withOverrides,
  type MortalityTable,
  type Sex,
} from '@gmxb/model';
import { fileIn, type Folder } from '../source.ts';
import { scalesFor } from '../improvement/life-files.ts';
import { readMortality } from './index.ts';
import type { Choice, Reading } from './reading.ts';

/** Reads the file for one sex, or for none. A refusal is returned, since another sex may still be read. */
type Reader = (sex?: Sex) => Promise<Reading | InputError>;

function readerOf(entry: unknown, key: string, folder: Folder): Reader | undefined {
  if (fields.entryOf(entry, 'file') === undefined) return undefined;
  const { file, ...choice } = fields.read(
    fields.section({ [key]: mortalityFileField }),
    { [key]: entry },
    'scenario',
  )[key];
  return (sex) =>
    readMortality(fileIn(folder, file), { ...choice, sex } satisfies Choice).catch(
      (error: unknown) => {
        if (error instanceof InputError) return error;
        throw error;
      },
    );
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

/** What to set in place of one life's files, by dotted key. */
async function contentsFor(
  key: string,
  life: unknown,
  folder: Folder,
): Promise<Record<string, unknown>> {
  const [mortality, improvement] = ['mortality', 'improvement'].map((name) =>
    fields.entryOf(life, name),
  );
  const [tableKey, sexKey] = [`${key}.mortality`, `${key}.sex`];
  const tables: Record<string, unknown> = {};
  const whole = readerOf(mortality, tableKey, folder);
  if (whole) {
    const sexField = fields.section({ [sexKey]: fields.word(SEXES).optional() });
    const given = fields.read(sexField, { [sexKey]: fields.entryOf(life, 'sex') }, 'scenario');
    tables[tableKey] = await tablesFor(whole, given[sexKey], Boolean(improvement));
  }
  for (const sex of SEXES) {
    const read = readerOf(fields.entryOf(mortality, sex), `${tableKey}.${sex}`, folder);
    if (read) tables[`${tableKey}.${sex}`] = await tableFor(read, sex);
  }
  return { ...tables, ...(await scalesFor(`${key}.improvement`, improvement, folder)) };
}

/** A scenario with each `{ file }` under a life's `mortality` or `improvement` replaced by what that file holds. */
export async function withMortalityRead(scenario: unknown, folder: Folder): Promise<unknown> {
  const holder = fields.entryOf(scenario, 'holder');
  return withOverrides(scenario, {
    ...(await contentsFor('holder', holder, folder)),
    ...(await contentsFor('holder.spouse', fields.entryOf(holder, 'spouse'), folder)),
  });
}
