import { fields, InputError, validateScenario, withOverrides, type Scenario } from '@gmxb/model';
import { decodeText } from './decode.ts';
import { folderOf, pathIn, readBytes } from './disk.ts';
import { withFilesRead } from './named-files.ts';
import { emptyKeyWarning, type ParseOptions } from './scenario-text.ts';
import { parseWithEmptyKeys } from './yaml.ts';

const MOST_MEGABYTES = 1;

type Overrides = Readonly<Record<string, unknown>>;

/** Makes the path at every `file` key absolute. */
export function withPathsFrom(folder: string, data: unknown): unknown {
  if (Array.isArray(data)) return data.map((each) => withPathsFrom(folder, each));
  if (!fields.isRecord(data)) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [
      key,
      /(^|\.)\s*file\s*$/i.test(key) && typeof value === 'string' && value !== ''
        ? pathIn(folder, value)
        : withPathsFrom(folder, value),
    ]),
  );
}

/** What a scenario file, or standard input for "-", says once values are set at dotted keys. It is not validated, and the files it names are not read. */
export async function readScenarioData(
  path: string,
  overrides: Overrides = {},
  { onWarning }: ParseOptions = {},
): Promise<unknown> {
  const name = path === '-' ? 'Standard input' : path;
  const text = decodeText(await readBytes(path, MOST_MEGABYTES));
  const { data, emptyKeys } = parseWithEmptyKeys(text, name);
  if (data === null)
    throw new InputError(`${name} is empty. "gmxb examples" lists scenarios to start from.`);
  for (const key of emptyKeys)
    if (fields.entryOf(overrides, key) === undefined)
      onWarning?.(`${name}: ${emptyKeyWarning(key)}`);
  // A path typed on the command line is relative to where the user stands.
  return withPathsFrom('.', withOverrides(withPathsFrom(folderOf(path), data), overrides));
}

export const readScenario = async (path: string, overrides?: Overrides): Promise<Scenario> =>
  validateScenario(await withFilesRead(await readScenarioData(path, overrides), '.'));
