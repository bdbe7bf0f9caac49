/** A command that reads one scenario, computes one result and prints it. */
import type { Command } from 'commander';
import { toCsv } from '@gmxb/files';
import type { Scenario } from '@gmxb/model';
import type { Chart } from '@gmxb/report';
import type { PriceOptions } from '@gmxb/workbench';
import {
  numberFrom,
  optionsFrom,
  scenarioCommand,
  scenarioFrom,
  withMethodFlags,
  type ScenarioFlags,
} from './flags.ts';
import { plotIfAsked, withPlotFlag, type PlotFlags } from './plot.ts';
import { withPluginFlags } from './plugins.ts';
import { warningLines, type Paragraphs, type Terminal } from './terminal.ts';

interface Definition<Result> {
  readonly name: string;
  readonly description: string;
  readonly example?: string;
  /** With their help. Each becomes the library's option of the same name: a number, unless it is among `words` or begins with --no. */
  readonly flags: Readonly<Record<string, string>>;
  readonly words?: readonly string[];
  readonly required?: string;
  /** It runs them all, so it has no --option. */
  readonly everyMethod?: boolean;
  run(scenario: Scenario, options: PriceOptions, flags: PlotFlags): Promise<Result>;
  text(result: Result, scenario: Scenario): ReturnType<Paragraphs>;
  /** For --csv. */
  records?(result: Result): Parameters<typeof toCsv>[0];
  charts?(result: Result): readonly Chart[];
  /** Makes the exit status 1. */
  failed?(result: Result): boolean;
}

export const TOLERANCE_FLAG = {
  '--tolerance <error>': 'the error to aim for (default: 0.0001 of the premium)',
};

export const PATH_FLAGS = {
  '--drift <return>': "the fund's expected return, such as 7% (default: the interest rate)",
  '--paths <count>': 'paths to simulate (default: 10000)',
  '--seed <seed>': 'a number or a word (default: 1)',
  '--tolerance <error>': 'of the solve that gives the strategy (default: 0.001 of the premium)',
};

export const defineCommand =
  <Result extends object>(definition: Definition<Result>) =>
  (program: Command, terminal: Terminal): void => {
    const { name, description, example, words } = definition;
    const command = scenarioCommand(program, name, description);
    if (!definition.everyMethod) withMethodFlags(command);
    withPluginFlags(command);
    if (definition.charts) withPlotFlag(command);
    if (definition.records) command.option('--csv', 'print CSV');
    const own = Object.entries(definition.flags).map((flag) => command.createOption(...flag));
    for (const option of own)
      command.addOption(option.makeOptionMandatory(option.name() === definition.required));
    if (example) command.addHelpText('after', `\nExample:\n  gmxb ${name} ${example}`);

    command.action(
      async (source: string, flags: ScenarioFlags & Record<string, string | undefined>) => {
        const options: Record<string, unknown> = {};
        for (const option of own) {
          const [key, text] = [option.attributeName(), flags[option.attributeName()]];
          if (option.negate) options[key] = text;
          else if (text !== undefined)
            options[key] = words?.includes(key) ? text : numberFrom(`--${option.name()}`, text);
        }
        const scenario = await scenarioFrom(source, flags);
        const result = await definition.run(
          scenario,
          { ...optionsFrom(flags, terminal), ...options },
          flags,
        );
        const { warnings = [] } = result as { warnings?: readonly string[] };
        const records = flags.csv && !flags.json ? definition.records?.(result) : undefined;
        terminal.result(flags.json, result, () =>
          records
            ? [toCsv(records).trimEnd()]
            : [...definition.text(result, scenario), warningLines(warnings)],
        );
        if (records && warnings.length > 0) terminal.note(warningLines(warnings));
        await plotIfAsked(flags, () => definition.charts?.(result) ?? []);
        if (definition.failed?.(result)) process.exitCode = 1;
      },
    );
  };
