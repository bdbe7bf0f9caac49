/** A command that reads one scenario, computes one result and prints it. */
import { Option } from 'commander';
import type { Scenario } from '@gmxb/model';
import type { Chart, Records } from '@gmxb/report';
import type { PriceOptions } from '@gmxb/workbench';
import { defineCommand, numeric, type Command } from './command.ts';
import * as common from './flags.ts';
import { CSV_FLAG, PLOT_FLAG, present, type Paragraphs } from './output.ts';
import { PLUGIN_FLAGS } from './plugins.ts';

/** Each of its `flags` becomes the library's option of that name. */
interface Definition<Result> extends Pick<Command, 'name' | 'description' | 'example' | 'flags'> {
  /** It runs them all, so it has no --option. */
  readonly everyMethod?: boolean;
  run(scenario: Scenario, options: PriceOptions, flags: { plot?: string }): Promise<Result>;
  text(result: Result, scenario: Scenario): Paragraphs;
  /** For --csv. */
  records?(result: Result): Records;
  charts?(result: Result): readonly Chart[];
  failed?(result: Result): boolean;
}

export const TOLERANCE_FLAG = {
  '--tolerance <error>': numeric('the error to aim for (default: 0.0001 of the premium)'),
};

export const scenarioCommand = <Result extends object>(own: Definition<Result>): Command =>
  defineCommand({
    ...own,
    argument: ['<scenario>', common.SCENARIO_HELP],
    flags: {
      ...common.SET_FLAGS,
      ...(!own.everyMethod && common.METHOD_FLAGS),
      ...PLUGIN_FLAGS,
      ...(own.charts && PLOT_FLAG),
      ...(own.records && CSV_FLAG),
      ...own.flags,
    },
    async run(flags, terminal, source: string) {
      const keys = Object.keys(own.flags).map((usage) => new Option(usage).attributeName());
      const options = Object.fromEntries(
        Object.entries(flags).filter(([key]) => keys.includes(key)),
      );
      const scenario = await common.scenarioFrom(source, flags);
      const asked = { ...common.optionsFrom(flags, terminal), ...options };
      const result = await own.run(scenario, asked, flags);
      await present(result, flags, terminal, {
        text: () => own.text(result, scenario),
        records: () => own.records?.(result) ?? [],
        charts: () => own.charts?.(result) ?? [],
        failed: own.failed?.(result),
      });
    },
  });
