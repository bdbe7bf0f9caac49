/** The arguments that the commands on a scenario have in common. */
import { statSync } from 'node:fs';
import { filesNamedIn, parseValue, readScenarioData, withFilesRead } from '@gmxb/files';
import { InputError, validateScenario, withOverrides, type Scenario } from '@gmxb/model';
import { CALL_OPTIONS, problemNamed, type PriceOptions } from '@gmxb/workbench';
import { repeated, type Given } from './command.ts';
import { checkDestinations, type DestinationFlags } from './destinations.ts';
import { examplePath } from './installation.ts';
import { JSON_FLAG } from './output.ts';
import { warningLines, type Terminal } from './terminal.ts';

export const SET_FLAGS = {
  '--set <key=value>': repeated('change a scenario key, such as contract.fee=1%'),
  ...JSON_FLAG,
};

export const METHOD_FLAGS = {
  '--method <name>': 'one of those that "gmxb methods" lists (default: auto)',
  '--option <key=value>': repeated("set one of the method's options"),
};

type ScenarioFlags = Given<typeof SET_FLAGS & typeof METHOD_FLAGS> &
  DestinationFlags & { readonly tolerance?: number };

export const SCENARIO_HELP =
  'a YAML or JSON file, - for standard input, the name of an example, or problem:ID';

export function splitAssignment(flag: string, text: string): [key: string, value: string] {
  const at = text.indexOf('=');
  if (at < 1) throw new InputError(`${flag}: found "${text}"; expected key=value.`);
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

export function assignments(flag: string, texts: readonly string[] = []): Record<string, unknown> {
  const pairs = texts.map((text) => splitAssignment(flag, text));
  return Object.fromEntries(
    pairs.map(([key, value]) => [key, parseValue(value, `${flag} ${key}`, key)]),
  );
}

/** The path of a scenario. A file goes before an example of the same name. */
function scenarioPath(source: string): string {
  const isFile =
    /[./\\]|^-$/.test(source) ||
    statSync(source, { throwIfNoEntry: false })?.isDirectory() === false;
  return isFile ? source : examplePath(source, 'neither a file nor an example');
}

const WARN = {
  onWarning: (warning: string) => void process.stderr.write(`${warningLines([warning])}\n`),
};

/**
 * A scenario for rows to complete: they may choose another file, or another part of its file.
 * The command's outputs are checked here, against the scenario and the files that it names.
 */
export async function baseScenarioFrom(source: string, flags: ScenarioFlags): Promise<unknown> {
  const [problem, changes] = [problemNamed(source), assignments('--set', flags.set)];
  const path = problem ? source : scenarioPath(source);
  const data = problem
    ? withOverrides(problem.scenario, changes)
    : await readScenarioData(path, changes, WARN);
  await checkDestinations(flags, [path, ...filesNamedIn(data)]);
  return data;
}

export const readFiles = (scenario: unknown) => withFilesRead(scenario, '.');

export const scenarioFrom = async (source: string, flags: ScenarioFlags): Promise<Scenario> =>
  validateScenario(await readFiles(await baseScenarioFrom(source, flags)));

export function optionsFrom(flags: ScenarioFlags, terminal: Terminal): PriceOptions {
  const own = assignments('--option', flags.option);
  const reserved = CALL_OPTIONS.find((key) => key in own);
  if (reserved)
    throw new InputError(
      `--option: ${reserved} is not a method's option. "gmxb methods" lists those.`,
    );
  return { ...own, method: flags.method, tolerance: flags.tolerance, ...terminal.run };
}
