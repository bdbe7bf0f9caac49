import { readQuotes, type QuoteOptions } from '@gmxb/files';
import { duration, fitTable, inline, percent, smileCharts } from '@gmxb/report';
import * as workbench from '@gmxb/workbench';
import { defineCommand, numeric, repeated } from '../command.ts';
import { checkDestinations } from '../destinations.ts';
import { assignments } from '../flags.ts';
import { JSON_FLAG, PLOT_FLAG, present } from '../output.ts';
import { headingMap } from '../policy-flags.ts';
import { printable } from '../terminal.ts';

export const calibrate = defineCommand({
  name: 'calibrate',
  description: 'fit a fund model to the quotes of European options',
  argument: [
    '<quotes>',
    'a CSV, TSV or xlsx file, or - for standard input: an exported option chain, or a table with maturity (years), strike, spot, rate and volatility',
  ],
  flags: {
    ...PLOT_FLAG,
    '--model <name>': {
      // Other commands do not wait for this list.
      get help() {
        return `${workbench.calibratedModels().join(', ')}, or a plugin's model`;
      },
      required: true,
    },
    '--date <YYYY-MM-DD>': 'the day of the quotes, if the file has none or several',
    '--expiry <YYYY-MM-DD>': 'the expiry, if the file has none, or to fit only one',
    '--spot <number>': "the underlying's price",
    '--rate <number>': 'the continuous rate, such as 3% (default: from put-call parity)',
    '--dividend <number>': 'the continuous yield (default: from put-call parity, or 0)',
    '--type <call|put>': 'what the options are, if the file does not say',
    '--underlying <symbol>': 'the underlying, if the file has several',
    '--map <field=heading>': repeated('read a field from this column'),
    '--sheet <name>': 'the sheet of a workbook, by name or by number from 1',
    '--date-order <dmy|mdy>': 'whether the day or the month comes first',
    '--regimes <count>': numeric('for regime-switching (default: 2)'),
    '--start <key=value>': repeated('a value to search from, such as reversion=2'),
    '--plugin <file>': repeated('a JavaScript module with your own models'),
    '--time-limit <seconds>': numeric(`for loading a plugin (default: ${workbench.TIME_LIMIT})`),
    ...JSON_FLAG,
  },
  example: 'examples quotes > dax.csv\n  gmxb calibrate dax.csv --model heston',
  async run(flags, terminal, path: string) {
    await checkDestinations(flags, [path]);
    const reading = { ...flags, map: headingMap(flags.map) } as QuoteOptions;
    const quotes = await readQuotes(path, reading, terminal.interruptible);
    const [{ model, regimes }, start] = [flags, assignments('--start', flags.start)];
    const result = await workbench.calibrate(quotes, { ...terminal.run, model, regimes, start });
    const keys = Object.entries(result.fund).map(([key, value]) => `  ${key}: ${inline(value)}`);
    await present(result, flags, terminal, {
      text: () => [
        ['fund:', ...keys].join('\n'),
        fitTable(result),
        `RMSE ${percent(result.rmse, 4)} of implied volatility over ${result.quotes.length} quotes, in ${duration(result.seconds)}`,
        result.notes.map(printable).join('\n'),
      ],
      warnings: result.warnings.map(printable),
      charts: () => smileCharts(result),
    });
  },
});
