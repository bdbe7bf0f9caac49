/** Scenarios, suites of them and earlier reports, from their files. */
import {
  fields,
  inCell,
  InputError,
  validateScenario,
  validateSuite,
  withOverrides,
  type NamedSuite,
  type Scenario,
  type SuiteCell,
} from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { folderOf, isFile } from './disk.ts';
import { withFilesRead, withPathsFrom } from './named-files.ts';
import { emptyKeyWarning, type ParseOptions } from './scenario-text.ts';
import { basename, textOf } from './source.ts';
import { parseWithEmptyKeys } from './yaml.ts';

const MOST_MEGABYTES = { scenario: 1, suite: 5, report: 100 };

type Overrides = Readonly<Record<string, unknown>>;

/** What a scenario file, or standard input for "-", says once values are set at dotted keys. It is not validated, and the files it names are not read. */
export async function readScenarioData(
  path: string,
  overrides: Overrides = {},
  { onWarning }: ParseOptions = {},
): Promise<unknown> {
  const name = path === '-' ? 'Standard input' : path;
  const text = await textOf(path, MOST_MEGABYTES.scenario);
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

interface ReadSuite extends NamedSuite {
  /** As it was given, with any paths that it names. */
  readonly given: unknown;
}

async function completed(data: unknown, id: string): Promise<ReadSuite> {
  const suite = validateSuite(data);
  const read = once((part: object) => withFilesRead(part, '.'), JSON.stringify);
  const cells: SuiteCell[] = [];
  for (const [k, cell] of suite.cells.entries()) {
    const scenario = await inCell(k, async () => {
      let whole: unknown = cell.scenario;
      for (const key of ['holder', 'market']) {
        const part = fields.entryOf(whole, key);
        if (part)
          whole = withOverrides(whole, (await read({ [key]: part })) as Record<string, unknown>);
      }
      return validateScenario(whole);
    });
    cells.push({ ...cell, scenario });
  }
  return { ...suite, cells, id, given: data };
}

async function readSuite(path: string): Promise<ReadSuite> {
  const text = await textOf(path, MOST_MEGABYTES.suite);
  const { data, emptyKeys } = parseWithEmptyKeys(text, path);
  // An empty tolerance or change would alter a verdict, so here it is an error.
  if (emptyKeys.length > 0)
    throw new InputError(
      `${path}: ${emptyKeys[0] || 'it'} has no value. Give it one, or leave it out. YAML reads # as the start of a comment.`,
    );
  const id = basename(path)
    .replace(/\.[^.]*$/, '')
    .replace(/[^a-z\d]+/gi, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase();
  try {
    return await completed(withPathsFrom(folderOf(path), data), id || 'suite');
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  }
}

/** What `reproduce` is given: the name of something bundled, or a suite as a file or as data. */
export async function selectionFrom(given: unknown): Promise<string | ReadSuite | undefined> {
  if (given === undefined) return undefined;
  if (typeof given !== 'string') return completed(given, 'suite');
  const isPath = /\.(ya?ml|json)$/i.test(given) || isFile(given);
  return isPath ? readSuite(given) : given;
}

/** The data of an earlier report. */
export async function readReport(path: string): Promise<unknown> {
  const text = await textOf(path, MOST_MEGABYTES.report);
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError(
      `baseline: ${path} is not JSON. Give the .json file of an earlier report.`,
    );
  }
}
