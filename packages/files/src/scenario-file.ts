import { dirname } from 'node:path';
import { InputError, validateScenario, withOverrides, type Scenario } from '@gmxb/core';
import { decodeText } from './decode.ts';
import { readBytes } from './disk.ts';
import { withMortalityRead } from './mortality/index.ts';
import { parseYaml } from './scenario-text.ts';

const MOST_MEGABYTES = 1;

/** Reads a scenario file, or standard input for "-", and sets values at dotted keys. */
export async function readScenario(
  path: string,
  overrides: Readonly<Record<string, unknown>> = {},
): Promise<Scenario> {
  const name = path === '-' ? 'Standard input' : path;
  const data = parseYaml(decodeText(await readBytes(path, MOST_MEGABYTES)), name);
  if (data === null)
    throw new InputError(`${name} is empty. "gmxb examples" lists scenarios to start from.`);
  // A path typed on the command line is relative to where the user stands.
  const typed = Object.keys(overrides).some((key) => /^holder(\.mortality(\.file)?)?$/i.test(key));
  return validateScenario(
    await withMortalityRead(withOverrides(data, overrides), typed ? '.' : dirname(path)),
  );
}
