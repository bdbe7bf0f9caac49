import type { Command } from 'commander';
import { readQuotes, type QuoteOptions } from '@gmxb/files';
import { duration, fixed, smileCharts, textTable } from '@gmxb/report';
import { calibrate, calibratedModels, TIME_LIMIT, type CalibrateResult } from '@gmxb/workbench';
import { checkDestinations } from '../destinations.ts';
import { assignments, JSON_HELP, numberFrom, repeatable } from '../flags.ts';
import { plotIfAsked, withPlotFlag, type PlotFlags } from '../plot.ts';
import { headingMap, printable } from '../policy-flags.ts';
import { warningLines, type Terminal } from '../terminal.ts';

interface Flags extends PlotFlags, Omit<QuoteOptions, 'map'> {
  readonly map?: readonly string[];
  readonly model: string;
  readonly regimes?: string;
  readonly start?: readonly string[];
  readonly json?: boolean;
}

const percent = (volatility: number): string => `${fixed(100 * volatility, 2)}%`;

function asYaml({ fund }: CalibrateResult): string {
  const inline = (value: unknown): string =>
    JSON.stringify(value).replaceAll('"', '').replace(/[,:]/g, '$& ');
  return [
    'fund:',
    ...Object.entries(fund).map(([key, value]) => `  ${key}: ${inline(value)}`),
  ].join('\n');
}

function errorsByMaturity({ quotes }: CalibrateResult): string {
  const maturities = [...new Set(quotes.map(({ maturity }) => maturity))].sort((a, b) => a - b);
  return textTable(
    ['Maturity', 'Quotes', 'RMSE', 'Largest error', 'At strike'],
    maturities.map((maturity) => {
      const misses = quotes
        .filter((quote) => quote.maturity === maturity)
        .map(({ strike, fitted, volatility }) => ({ strike, error: fitted - volatility }))
        .sort((a, b) => Math.abs(b.error) - Math.abs(a.error));
      const rmse = Math.sqrt(
        misses.reduce((sum, { error }) => sum + error ** 2, 0) / misses.length,
      );
      return [
        maturity.toFixed(3),
        String(misses.length),
        percent(rmse),
        percent(misses[0].error),
        String(misses[0].strike),
      ];
    }),
  );
}

export function addCalibrate(program: Command, terminal: Terminal): void {
  withPlotFlag(program.command('calibrate'))
    .description('fit a fund model to the quotes of European options')
    .argument(
      '<quotes>',
      'a CSV, TSV or xlsx file, or - for standard input: an exported option chain, or a table with maturity (years), strike, spot, rate and volatility',
    )
    .requiredOption('--model <name>', `${calibratedModels().join(', ')}, or a plugin's model`)
    .option('--date <YYYY-MM-DD>', 'the day of the quotes, if the file has none or several')
    .option('--expiry <YYYY-MM-DD>', 'the expiry, if the file has none, or to fit only one')
    .option('--spot <number>', "the underlying's price")
    .option('--rate <number>', 'the continuous rate, such as 3% (default: from put-call parity)')
    .option('--dividend <number>', 'the continuous yield (default: from put-call parity, or 0)')
    .option('--type <call|put>', 'what the options are, if the file does not say')
    .option('--underlying <symbol>', 'the underlying, if the file has several')
    .option('--map <field=heading>', 'read a field from this column; may be repeated', repeatable)
    .option('--sheet <name>', 'the sheet of a workbook, by name or by number from 1')
    .option('--date-order <dmy|mdy>', 'whether the day or the month comes first')
    .option('--regimes <count>', 'for regime-switching (default: 2)')
    .option(
      '--start <key=value>',
      'a value to search from, such as reversion=2; may be repeated',
      repeatable,
    )
    .option(
      '--plugin <file>',
      'a JavaScript module with your own models; may be repeated',
      repeatable,
    )
    .option('--time-limit <seconds>', `for loading a plugin (default: ${TIME_LIMIT})`)
    .option('--json', JSON_HELP)
    .addHelpText(
      'after',
      '\nExample:\n  gmxb examples quotes > dax.csv\n  gmxb calibrate dax.csv --model heston',
    )
    .action(async (path: string, flags: Flags) => {
      await checkDestinations(flags, [path]);
      const quotes = await readQuotes(
        path,
        { ...flags, map: headingMap(flags.map) },
        terminal.interruptible,
      );
      const result = await calibrate(quotes, {
        ...terminal.run,
        model: flags.model,
        regimes: numberFrom('--regimes', flags.regimes),
        start: assignments('--start', flags.start),
      });
      terminal.result(flags.json, result, () => [
        asYaml(result),
        errorsByMaturity(result),
        `RMSE ${fixed(100 * result.rmse, 4)}% of implied volatility over ${result.quotes.length} quotes, in ${duration(result.seconds)}`,
        result.notes.map(printable).join('\n'),
        warningLines(result.warnings.map(printable)),
      ]);
      await plotIfAsked(flags, () => smileCharts(result));
    });
}
