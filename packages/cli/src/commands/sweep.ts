import type { Command } from 'commander';
import { filesNamedIn, toCsv, valuesOf, withFilesRead } from '@gmxb/files';
import { InputError } from '@gmxb/model';
import { sweepChart, sweepRecords, sweepTable, textTable } from '@gmxb/report';
import { MOST_SWEEP_ROWS, readQuantity, sweep } from '@gmxb/workbench';
import { checkDestinations } from '../destinations.ts';
import {
  baseScenarioFrom,
  optionsFrom,
  repeatable,
  scenarioCommand,
  splitAssignment,
  withMethodFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { withOutFlag, writeIfAsked, type OutFlags } from '../output.ts';
import { plotIfAsked, withPlotFlag, type PlotFlags } from '../plot.ts';
import { withPluginFlags } from '../plugins.ts';
import { onQueueOrThreads, withQueueFlag, type QueueFlags } from '../queue.ts';
import { resumable } from '../resume.ts';
import { warningLines, type Terminal } from '../terminal.ts';

type Flags = ScenarioFlags &
  PlotFlags &
  QueueFlags &
  OutFlags & { vary: string[]; quantity?: string; csv?: boolean };

export function addSweep(program: Command, terminal: Terminal): void {
  const description = 'find values or fair fees over a grid of scenario keys';
  const command = withMethodFlags(scenarioCommand(program, 'sweep', description));
  withPluginFlags(withQueueFlag(withOutFlag(withPlotFlag(command))))
    .requiredOption(
      '--vary <key=values>',
      'from:to:step, or a list with commas; may be repeated',
      repeatable,
    )
    .option('--quantity <value|fee>', 'values (the default) or fair fees')
    .option('--tolerance <error>', 'the error to aim for in each row')
    .option('--csv', 'print CSV')
    .addHelpText(
      'after',
      '\nExample:\n  gmxb sweep glwb-gbm --vary contract.bonus=0:0.08:0.02 --vary "market.rate=3%,4%" --quantity fee',
    )
    .action(async (source: string, flags: Flags) => {
      const scenario = await baseScenarioFrom(source, flags);
      const quantity = readQuantity(flags.quantity);
      const vary = Object.fromEntries(
        flags.vary
          .map((text) => splitAssignment('--vary', text))
          .map(([key, text]) => [key, valuesOf(text, `--vary ${key}`, MOST_SWEEP_ROWS, key)]),
      );
      const keys = Object.keys(vary);
      if (keys.length < flags.vary.length) throw new InputError('--vary: a key is given twice.');
      const across = keys.find((key) => vary[key].every((value) => typeof value === 'number'));
      if (flags.plot && (keys.length > 2 || !across))
        throw new InputError(
          '--plot: a sweep is drawn over one or two keys, of which one must be numeric.',
        );
      await checkDestinations(flags, filesNamedIn(vary));

      const saved = await resumable(flags, terminal);
      const result = await onQueueOrThreads(flags, terminal, (options) =>
        saved.run(options, (run) =>
          sweep(scenario, { ...optionsFrom(flags, terminal), ...run, vary, quantity }, (each) =>
            withFilesRead(each, '.'),
          ),
        ),
      );
      const { rows } = result;
      const csv = () => sweepRecords(result, keys, quantity);
      await writeIfAsked(flags, result, csv, terminal);
      await terminal.longResult(flags.json, result, () =>
        flags.csv
          ? [toCsv(csv(), flags).trimEnd()]
          : [textTable(...sweepTable(result, keys, quantity)), warningLines(result.warnings)],
      );
      if (flags.csv && !flags.json && result.warnings.length > 0)
        terminal.note(warningLines(result.warnings));
      await plotIfAsked(flags, () => [
        sweepChart(
          result,
          quantity,
          across ?? '',
          keys.find((key) => key !== across),
        ),
      ]);
      saved.cleanUp();
      if (rows.some(({ problem }) => problem)) process.exitCode = 1;
    });
}
