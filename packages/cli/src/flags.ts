/** The arguments that the commands on a scenario have in common. */
import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { filesNamedIn, parseValue, readScenarioData, withFilesRead } from '@gmxb/files';
import { fields, InputError, validateScenario, withOverrides, type Scenario } from '@gmxb/model';
import { CALL_OPTIONS, problemNamed, type PriceOptions } from '@gmxb/workbench';
import { checkDestinations, type DestinationFlags } from './destinations.ts';
import { examplePath } from './installation.ts';
import { warningLines, type Terminal } from './terminal.ts';

export interface ScenarioFlags extends DestinationFlags {
  readonly method?: string;
  readonly tolerance?: string;
  readonly set?: readonly string[];
  readonly option?: readonly string[];
  readonly json?: boolean;
}

export const repeatable = (value: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  value,
];

export const JSON_HELP = 'print one JSON document';

export function withSetFlags(command: Command): Command {
  return command
    .option(
      '--set <key=value>',
      'change a scenario key, such as contract.fee=1%; may be repeated',
      repeatable,
    )
    .option('--json', JSON_HELP);
}

export function withMethodFlags(command: Command): Command {
  return command
    .option('--method <name>', 'one of those that "gmxb methods" lists (default: auto)')
    .option('--option <key=value>', "set one of the method's options; may be repeated", repeatable);
}

export const SCENARIO_HELP =
  'a YAML or JSON file, - for standard input, the name of an example, or problem:ID';

/** A command whose argument is a scenario. */
export function scenarioCommand(program: Command, name: string, description: string): Command {
  const command = program.command(name).description(description);
  return withSetFlags(command.argument('<scenario>', SCENARIO_HELP));
}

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

export const scenarioFrom = async (source: string, flags: ScenarioFlags): Promise<Scenario> =>
  validateScenario(await withFilesRead(await baseScenarioFrom(source, flags), '.'));

/** A flag's number, if the flag was given. Its range is for the library to check. */
export function numberFrom(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const value = fields.readNumber(text);
  if (Number.isNaN(value)) throw new InputError(`${flag}: found "${text}"; expected a number.`);
  return value;
}

export function optionsFrom(flags: ScenarioFlags, terminal: Terminal): PriceOptions {
  const own = assignments('--option', flags.option);
  const reserved = CALL_OPTIONS.find((key) => key in own);
  if (reserved)
    throw new InputError(
      `--option: ${reserved} is not a method's option. "gmxb methods" lists those.`,
    );
  return {
    ...own,
    method: flags.method,
    tolerance: numberFrom('--tolerance', flags.tolerance),
    ...terminal.run,
  };
}
