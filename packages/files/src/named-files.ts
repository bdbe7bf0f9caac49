import { fields } from '@gmxb/model';
import { withCurveRead } from './curves/rate-file.ts';
import { pathIn } from './disk.ts';
import { withMortalityRead } from './mortality/holder-files.ts';
import type { Folder } from './source.ts';

/** A scenario with every file that it names, relative to `folder`, replaced by what that file holds. */
export const withFilesRead = async (scenario: unknown, folder: Folder): Promise<unknown> =>
  withCurveRead(await withMortalityRead(scenario, folder), folder);

/** Deeper than any scenario. YAML's aliases can make data endless. */
const DEEPEST = 8;

/** The paths at every `file` key, plain or dotted, of a scenario, of a sweep's values or of policies. */
export function filesNamedIn(data: unknown, folder = '.'): string[] {
  const names = new Set<string>();
  function visit(value: unknown, key: string, depth: number): void {
    if (typeof value === 'string') {
      if (/(^|\.)\s*file\s*$/i.test(key)) names.add(value);
    } else if (depth > DEEPEST) return;
    else if (Array.isArray(value)) for (const each of value) visit(each, key, depth + 1);
    else if (fields.isRecord(value)) for (const name in value) visit(value[name], name, depth + 1);
  }
  visit(data, '', 0);
  return [...names].flatMap((name) => [name, name.trim()]).map((name) => pathIn(folder, name));
}
