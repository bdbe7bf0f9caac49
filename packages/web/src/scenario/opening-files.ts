/** What a file that is dropped or chosen does to the scenario. */
import { decodeText } from '@gmxb/files';
import { fields, InputError, matchWord, MODELS_OF_CURVES } from '@gmxb/model';
import type { OpenedFile } from '../work/calls.ts';
import { draftOf, MOST_CHARACTERS, withKey } from './draft.ts';

export const FILE_KINDS = ['mortality table', 'yield curve'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

const MOST_MEGABYTES = 50;
let opened = 0;

export async function readFile(file: File): Promise<OpenedFile> {
  if (file.size > 1e6 * MOST_MEGABYTES)
    throw new InputError(`${file.name} is over the limit of ${MOST_MEGABYTES} MB.`);
  return { id: ++opened, name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** Its text, if it is a scenario. */
export function scenarioIn({ name, bytes }: OpenedFile): string | undefined {
  if (!/\.(ya?ml|json)$/i.test(name)) return undefined;
  if (bytes.length <= 2 * MOST_CHARACTERS) return decodeText(bytes);
  throw new InputError(
    `${name} has over ${MOST_CHARACTERS} characters, which is the page's limit.`,
  );
}

/** Whether the scenario already names a file of this name, and so only lacks its content. */
export const namesFile = (data: unknown, name: string): boolean =>
  fields.isRecord(data) &&
  (String(fields.entryOf(data, 'file')).split(/[/\\]/).at(-1) === name ||
    Object.values(data).some((inner) => namesFile(inner, name)));

/** The text with the file in the place of its mortality or its curve. A model that is fitted to a curve keeps its other keys. */
export function withFile(text: string, kind: FileKind, file: string): string {
  const { data, problem } = draftOf(text);
  if (problem) throw new InputError(`Mend the scenario first. ${problem}`);
  if (kind === 'mortality table') return withKey(text, ['holder', 'mortality'], { file });
  const rate = fields.entryOf(fields.entryOf(data, 'market'), 'rate');
  const model = matchWord(String(fields.entryOf(rate, 'model')), Object.keys(MODELS_OF_CURVES));
  const keys = model ? MODELS_OF_CURVES[model] : [];
  const kept = Object.fromEntries(keys.map((key) => [key, fields.entryOf(rate, key)]));
  return withKey(text, ['market', 'rate'], { ...kept, file });
}
