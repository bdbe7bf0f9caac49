import type { Command } from 'commander';
import { readQuotes } from '@gmxb/files';
import { duration, fixed, smileCharts, textTable } from '@gmxb/report';
import { calibrate, CALIBRATED_MODELS, TIME_LIMIT, type CalibrateResult } from '@gmxb/workbench';
import { checkDestinations } from '../destinations.ts';
import { assignments, JSON_HELP, numberFrom, repeatable } from '../flags.ts';
import { plotIfAsked, withPlotFlag, type PlotFlags } from '../plot.ts';
import { warningLines, type Terminal } from '../terminal.ts';

interface Flags extends PlotFlags {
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
      const rmse = Math.hypot(...misses.map(({ error }) => error)) / Math.sqrt(misses.length);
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
      'a CSV, TSV or xlsx file, or - for standard input, with maturity (years), strike, spot, rate, optionally dividend, and either volatility or price and type',
    )
    .requiredOption('--model <name>', `${CALIBRATED_MODELS.join(', ')}, or a plugin's model`)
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
      const result = await calibrate(await readQuotes(path), {
        ...terminal.run,
        model: flags.model,
        regimes: numberFrom('--regimes', flags.regimes),
        start: assignments('--start', flags.start),
      });
      terminal.result(flags.json, result, () => [
        asYaml(result),
        errorsByMaturity(result),
        `RMSE ${fixed(100 * result.rmse, 4)}% of implied volatility over ${result.quotes.length} quotes, in ${duration(result.seconds)}`,
        warningLines(result.warnings),
      ]);
      await plotIfAsked(flags, () => smileCharts(result));
    });
}
