/** What a file does to the scenario. Its numbers go into the text, so the page keeps no files to mix up or lose. */
import { decodeText, type Content } from '@gmxb/files';
import {
  curveFileField,
  fields,
  improvementFileField,
  InputError,
  keyOf,
  matchWord,
  MODELS_OF_CURVES,
  mortalityFileField,
  SEXES,
  withOverrides,
} from '@gmxb/model';
import { draftOf, entryAt, MOST_CHARACTERS, withKey, type Path } from './draft.ts';

/** Where a file's numbers go. `keys` say how it is read, such as its `column`. */
export interface Place {
  readonly name: string;
  readonly path: Path;
  readonly keys: Readonly<Record<string, unknown>>;
}

const MOST_MEGABYTES = 50;
const MORTALITY = ['holder', 'mortality'];
const RATE = ['market', 'rate'];
/** The one kind of file that is no part of the scenario. */
export const FUND_PATH: Path = [];
const MAY_NAME_FILES = [['holder'], ['holder', 'spouse']]
  .flatMap((life) => ['mortality', 'improvement'].map((key) => [...life, key]))
  .flatMap((path) => [path, ...SEXES.map((sex) => [...path, sex])])
  .concat([RATE]);

export async function contentOf(file: File): Promise<Content> {
  if (file.size > 1e6 * MOST_MEGABYTES)
    throw new InputError(`${file.name} is over the limit of ${MOST_MEGABYTES} MB.`);
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Its text, if it holds a scenario, whatever its name. Other YAML or JSON is refused. */
export function scenarioIn({ name, bytes }: Content): string | undefined {
  const text = decodeText(bytes, 4 * MOST_CHARACTERS);
  const isYaml = /\.(ya?ml|json)$/i.test(name);
  if (!isYaml && !/\bcontract["']?\s*:/i.test(text)) return undefined;
  const { data, problem } = draftOf(text, name);
  if (fields.isRecord(entryAt(data, ['contract']))) return text;
  if (isYaml) throw new InputError(problem ?? `${name} is not a scenario: it has no contract.`);
  return undefined;
}

export const filesNamedIn = (data: unknown): Place[] =>
  MAY_NAME_FILES.flatMap((path) => {
    const keys = entryAt(data, path);
    const name = fields.entryOf(keys, 'file');
    return fields.isRecord(keys) && typeof name === 'string' ? [{ name, path, keys }] : [];
  });

/** A browser does not tell a file's folder, so a file is taken for one that is named only if no other has its name. */
export function placesNaming({ name }: Content, data: unknown): Place[] {
  const places = filesNamedIn(data).filter((place) => place.name.split(/[/\\]/).at(-1) === name);
  return places.every((place) => place.name === places[0].name) ? places : [];
}

/** All that a file could be. A model that is fitted to a curve keeps its other keys. */
export function placesIn(data: unknown): Place[] {
  const rate = entryAt(data, RATE);
  const model = matchWord(String(fields.entryOf(rate, 'model')), Object.keys(MODELS_OF_CURVES));
  const kept = model ? MODELS_OF_CURVES[model] : [];
  const keys = Object.fromEntries(kept.map((key) => [key, fields.entryOf(rate, key)]));
  return [
    ...filesNamedIn(data),
    { name: 'A mortality table', path: MORTALITY, keys: {} },
    { name: 'A yield curve', path: RATE, keys },
    { name: "A fund's path", path: FUND_PATH, keys: {} },
  ];
}

/** The keys that a reader's refusal asks for, such as `sheet`, and those that have been given. */
export function keysAskedFor({ path, keys }: Place, refusal: string): string[] {
  if (path === FUND_PATH) return refusal.includes('--sheet') || 'sheet' in keys ? ['sheet'] : [];
  const ofLife = path.includes('improvement') ? improvementFileField : mortalityFileField;
  const { form } = keyOf(path === RATE ? curveFileField : ofLife);
  const request = /\bgive\b.*/i.exec(refusal)?.[0].split(/\W+/) ?? [];
  return Object.keys(form.kind === 'section' ? form.shape : {}).filter(
    (key) => key !== 'file' && (request.includes(key) || key in keys),
  );
}

/** A scenario that names this one file, and has only what else decides how it is read. */
export function partNaming(file: Content, { path, keys }: Place, data: unknown): unknown {
  const life = path[1] === 'spouse' ? 'holder.spouse' : 'holder';
  return withOverrides(
    {},
    {
      [`${life}.sex`]: entryAt(data, [...life.split('.'), 'sex']),
      // A table then keeps its sex, which a scale may come to need.
      [`${life}.improvement`]: {},
      [path.join('.')]: withOverrides(keys, { file: file.name }),
    },
  );
}

/** The text with the numbers that were `read` for a place. */
export function withNumbers(text: string, file: Content, { path }: Place, read: unknown): string {
  const edited = withKey(text, path, entryAt(read, path), `Read from ${file.name}`);
  const { problem } = draftOf(edited, `With ${file.name} the scenario`);
  if (problem) throw new InputError(problem);
  return edited;
}
