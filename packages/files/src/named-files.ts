/** The files that a scenario names: where they are, and the tables, scales and curves that replace them. */
import {
  CURVE_FILE_KEYS,
  curveFileField,
  fields,
  improvementFileField,
  improvementScaleField,
  InputError,
  matchWord,
  MODELS_OF_CURVES,
  mortalityFileField,
  SEXES,
  withOverrides,
  type Sex,
} from '@gmxb/model';
import { readCurve } from './curves/index.ts';
import { pathIn } from './disk.ts';
import { readScales } from './improvement/index.ts';
import { readMortality, type Reading } from './mortality/index.ts';
import { fileIn, type Folder } from './source.ts';

const sexField = fields.word(SEXES).optional();

/** Reads a file for one sex, or for none. */
type Reader = (sex?: Sex) => Promise<Reading>;

function tableOf({ table, warnings, sex: own }: Reading, sex?: Sex) {
  return { ...table, ...(sex && { sex: own ?? sex }), ...(warnings.length > 0 && { warnings }) };
}

/** The table for one sex. A file that does not tell the sexes apart is read without it. */
async function tableFor(read: Reader, sex: Sex) {
  const reading = await read(sex);
  return reading.bySex ? tableOf(reading, sex) : tableOf(await read(), reading.sex);
}

/** A file with both sexes gives both tables, so that a portfolio's rows or a sweep can still choose. */
async function tablesFor(read: Reader, sex: Sex | undefined, isImproved: boolean) {
  // A refusal counts only for the reading that is needed in the end.
  const tried = (each?: Sex) =>
    read(each).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
  const plain = await tried();
  // The table's sex chooses or checks a scale.
  if (plain && !(sex && plain.bySex))
    return tableOf(plain, sex || isImproved ? plain.sex : undefined);
  const [male, female] = [await tried('male'), await tried('female')];
  if (male?.bySex && female?.bySex)
    return { male: tableOf(male, 'male'), female: tableOf(female, 'female') };
  return tableOf(await read(sex), sex);
}

/** The scale for one sex. With none given, a file that has both gives both. */
async function scalesFor(key: string, entry: unknown, folder: Folder, sex?: Sex): Promise<unknown> {
  const { file, ...choice } = fields.readAt(key, improvementFileField, entry);
  const scales = (await readScales(fileIn(folder, file), choice)).map((scale) =>
    fields.readAt(key, improvementScaleField, { ...scale, baseYear: choice.baseYear }),
  );
  const both = { male: scales[0], female: scales[1] };
  return scales.length === 1 ? scales[0] : sex ? both[sex] : both;
}

/** A scenario with each `{ file }` under a life's `mortality` or `improvement` replaced by what that file holds. */
async function withMortalityRead(scenario: unknown, folder: Folder): Promise<unknown> {
  const at = (key: string): unknown => fields.entryAt(scenario, key);
  const contents: Record<string, unknown> = {};
  for (const life of ['holder', 'holder.spouse'])
    for (const sex of [undefined, ...SEXES]) {
      const [table, scale] = ['mortality', 'improvement'].map((name) =>
        [life, name, sex].filter(Boolean).join('.'),
      );
      if (at(`${table}.file`) !== undefined) {
        const { file, ...choice } = fields.readAt(table, mortalityFileField, at(table));
        const read: Reader = (each) =>
          readMortality(fileIn(folder, file), { ...choice, sex: each });
        const given = fields.readAt(`${life}.sex`, sexField, at(`${life}.sex`));
        contents[table] = await (sex ? tableFor(read, sex) : tablesFor(read, given, !!at(scale)));
      }
      if (at(`${scale}.file`) !== undefined)
        contents[scale] = await scalesFor(scale, at(scale), folder, sex);
    }
  return withOverrides(scenario, contents);
}

const RATE = 'market.rate';

/** A scenario with the file that `market.rate` names replaced by its points. The rate's other keys stay. */
async function withCurveRead(scenario: unknown, folder: Folder): Promise<unknown> {
  const rate = fields.entryAt(scenario, RATE);
  const given = (key: string): unknown => fields.entryOf(rate, key) ?? undefined;
  if (!fields.isRecord(rate) || given('file') === undefined) return scenario;
  const model = given('model');
  const fitted = Object.keys(MODELS_OF_CURVES);
  if (model !== undefined && !(typeof model === 'string' && matchWord(model, fitted)))
    throw new InputError(
      `${RATE}.file: the model ${fields.show(model)} takes no curve. Use ${fitted.join(', ')}, or no model.`,
    );
  const rival = ['curve', 'initial'].find((key) => given(key) !== undefined);
  if (rival) throw new InputError(`${RATE}: has both file and ${rival}. Give one of them.`);

  const entries = Object.entries(rate).filter(([, value]) => value !== null);
  const own = entries.filter(
    ([key]) => !model || matchWord(key, [...CURVE_FILE_KEYS, 'compounding']),
  );
  const { file, ...choice } = fields.readAt(RATE, curveFileField, Object.fromEntries(own));
  const { curve, warnings } = await readCurve(fileIn(folder, file), choice);
  const kept = Object.fromEntries(entries.filter(([key]) => !matchWord(key, CURVE_FILE_KEYS)));
  return withOverrides(scenario, {
    [RATE]: { ...kept, curve, ...(warnings.length > 0 && { warnings }) },
  });
}

/** A scenario with every file that it names, relative to `folder`, replaced by what that file holds. */
export const withFilesRead = async (scenario: unknown, folder: Folder): Promise<unknown> =>
  withCurveRead(await withMortalityRead(scenario, folder), folder);

const FILE_KEY = /(^|\.)\s*file\s*$/i;

/** Makes the path at every `file` key absolute. */
export function withPathsFrom(folder: string, data: unknown): unknown {
  if (Array.isArray(data)) return data.map((each) => withPathsFrom(folder, each));
  if (!fields.isRecord(data)) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [
      key,
      FILE_KEY.test(key) && typeof value === 'string' && value !== ''
        ? pathIn(folder, value)
        : withPathsFrom(folder, value),
    ]),
  );
}

/** Deeper than any scenario. YAML's aliases can make data endless. */
const DEEPEST = 8;

/** The paths at every `file` key, plain or dotted, of a scenario, of a sweep's values or of policies. */
export function filesNamedIn(data: unknown, folder = '.'): string[] {
  const names = new Set<string>();
  function visit(value: unknown, key: string, depth: number): void {
    if (typeof value === 'string') {
      if (FILE_KEY.test(key)) names.add(value);
    } else if (depth > DEEPEST) return;
    else if (Array.isArray(value)) for (const each of value) visit(each, key, depth + 1);
    else if (fields.isRecord(value)) for (const name in value) visit(value[name], name, depth + 1);
  }
  visit(data, '', 0);
  return [...names].flatMap((name) => [name, name.trim()]).map((name) => pathIn(folder, name));
}
