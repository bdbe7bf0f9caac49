import type { Command } from 'commander';
import { parseValue, toCsv, withFilesRead } from '@gmxb/files';
import { fields, InputError } from '@gmxb/model';
import { sweepChart, textTable } from '@gmxb/report';
import { MOST_SWEEP_ROWS, readQuantity, sweep } from '@gmxb/workbench';
import { checkDestinations, filesNamedIn } from '../destinations.ts';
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

/** `from:to:step`, or a list with commas. */
function valuesOf(key: string, text: string): unknown[] {
  // YAML would drop an empty entry at the end of a list.
  if (/(^|,)\s*(,|$)/.test(text.replace(/"[^"]*"|'[^']*'/g, 'quoted')))
    throw new InputError(
      `--vary ${key}: found "${text}", which has an empty entry. Give a value, or write null to remove the key.`,
    );
  if (!/^[^,[{"']*:[^,[{"']*$/.test(text))
    return (parseValue(`[${text}]`, `--vary ${key}`) as unknown[]).map((value) =>
      Number.isNaN(fields.readNumber(value)) ? value : fields.readNumber(value),
    );
  const [from, to, step, ...extra] = text.split(':').map(fields.readNumber);
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (!(count >= 1) || extra.length > 0 || step === 0)
    throw new InputError(
      `--vary ${key}: found "${text}"; expected from:to:step, with a step that leads from one to the other.`,
    );
  if (count > MOST_SWEEP_ROWS)
    throw new InputError(
      `--vary ${key}: this is ${count} rows, and the limit is ${MOST_SWEEP_ROWS}.`,
    );
  return Array.from({ length: count }, (_, k) => Number((from + k * step).toFixed(12)));
}

const shown = (value: unknown): string | number =>
  typeof value === 'string' || typeof value === 'number' ? value : JSON.stringify(value);

type Flags = ScenarioFlags &
  PlotFlags &
  QueueFlags &
  OutFlags & { vary: string[]; quantity?: string; csv?: boolean };

export function addSweep(program: Command, terminal: Terminal): void {
  withPluginFlags(
    withQueueFlag(
      withOutFlag(
        withPlotFlag(
          withMethodFlags(
            scenarioCommand(
              program,
              'sweep',
              'find values or fair fees over a grid of scenario keys',
            ),
          ),
        ),
      ),
    ),
  )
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
      '\nExample:\n  gmxb sweep glwb-gbm --vary contract.bonus=0:0.08:0.02 --vary market.rate=3%,4% --quantity fee',
    )
    .action(async (source: string, flags: Flags) => {
      const scenario = await baseScenarioFrom(source, flags);
      const quantity = readQuantity(flags.quantity);
      const vary = Object.fromEntries(
        flags.vary
          .map((text) => splitAssignment('--vary', text))
          .map(([key, text]) => [key, valuesOf(key, text)]),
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
      const header = [...keys, quantity, 'error', 'method', 'problem'];
      const csv = (): (string | number | undefined)[][] => [
        header,
        ...rows.map((row) => [
          ...keys.map((key) => shown(row[key])),
          row[quantity],
          row.error,
          row.method,
          row.problem,
        ]),
      ];
      const lines = () =>
        rows.map(({ error, ...row }) => [
          ...keys.map((key) => shown(row[key])),
          ...(error === undefined
            ? ['', '', `${row.problem}`]
            : [
                { value: row[quantity] ?? NaN, error },
                { value: error, error, show: 'error' as const },
                `${row.method}`,
              ]),
        ]);
      await writeIfAsked(flags, result, csv, terminal);
      await terminal.longResult(flags.json, result, () =>
        flags.csv
          ? [toCsv(csv()).trimEnd()]
          : [textTable(header.slice(0, -1), lines()), warningLines(result.warnings)],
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
