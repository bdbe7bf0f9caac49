import { dirname } from 'node:path';
import { filesNamedIn, watchReads, withFilesRead } from '@gmxb/files';
import { InputError } from '@gmxb/model';
import * as report from '@gmxb/report';
import * as workbench from '@gmxb/workbench';
import { defineCommand, numeric, repeated, type Given } from '../command.ts';
import { checkDestinations } from '../destinations.ts';
import { baseScenarioFrom, METHOD_FLAGS, optionsFrom, SET_FLAGS } from '../flags.ts';
import { inParts, queueFlag } from '../long-run.ts';
import { facts, OUT_FLAGS, PLOT_FLAG, present, type Paragraphs } from '../output.ts';
import { PLUGIN_FLAGS } from '../plugins.ts';
import { policiesFrom, POLICY_FLAGS } from '../policy-flags.ts';
import { printable, type Terminal } from '../terminal.ts';

const FLAGS = {
  '--scenario <scenario>': {
    help: 'the terms and the market that the policies share',
    required: true,
  },
  ...POLICY_FLAGS,
  ...PLUGIN_FLAGS,
  ...SET_FLAGS,
  ...METHOD_FLAGS,
  ...PLOT_FLAG,
  ...OUT_FLAGS,
  ...queueFlag(),
  '--tolerance <error>': numeric("the error to aim for, on the scenario's premium"),
  '--greeks': 'add vega and rho, which takes about five times as long',
  '--split': 'add the claims, fees and charges in each guarantee, and cash flows by year',
  '--shock <key=change>': repeated(
    'also value under a change such as account=-20% or market.rate=+1%',
  ),
} as const;

const MOST_SHOWN = 50;

function summary(result: workbench.PortfolioResult, written: boolean): Paragraphs {
  const { totals, years, shocks } = result;
  const [header, rows] = report.policyTable(result, written ? 0 : MOST_SHOWN);
  const shown = rows.map(([id, ...rest]) => [printable(id as string), ...rest]);
  return [
    !written && [header, shown],
    !written &&
      "A policy's delta is per unit of its account, and its vega and rho per unit of the parameter.",
    !written &&
      totals.policies > MOST_SHOWN &&
      `These are the first ${MOST_SHOWN}. Add --out FILE for all of them.`,
    years && 'Expected by year, undiscounted, from risk-neutral paths, with 95% errors:',
    years && report.bookYearTable(years),
    facts(report.portfolioTotals(result)),
    shocks && report.shockTable(result),
  ];
}

async function run(flags: Given<typeof FLAGS>, terminal: Terminal, path: string): Promise<void> {
  const { out, greeks, split, shock: shocks, set, map, sheet, date, dateOrder, decimal } = flags;
  if (flags.plot && !split)
    throw new InputError('--plot: it draws the cash flows by year, so add --split.');
  // A CSV has room only for the rows, so all else goes beside it.
  const record = out && /\.csv$/i.test(out) ? out.replace(/csv$/i, 'run.json') : undefined;
  const [reads, destinations] = [await watchReads(), { ...flags, record }];
  const scenario = await baseScenarioFrom(flags.scenario, destinations);
  await checkDestinations(destinations, [path]);
  const { policies, reading, description } = await policiesFrom(path, flags, scenario, terminal);
  if (out !== undefined || flags.plot)
    await checkDestinations(
      destinations,
      await terminal.interruptible(() => filesNamedIn(policies, dirname(path))),
    );

  const asked = { ...optionsFrom(flags, terminal), policies, greeks, split, shocks };
  const readFiles = (each: unknown) => withFilesRead(each, dirname(path));
  const problems = await inParts(flags, terminal, async (runner) => {
    const result = await workbench.portfolio(scenario, { ...asked, runner }, readFiles);
    const options = { ...result.run.options, set, map, sheet, date, dateOrder, decimal };
    const document = { ...result, run: { ...result.run, options, files: reads.stop() }, reading };
    await present(document, destinations, terminal, {
      text: () => [description, ...summary(result, out !== undefined)],
      warnings: result.warnings.map(printable),
      records: () => report.portfolioRecords(result),
      charts: () => report.bookCharts(result.years ?? []),
      failed: [result, ...(result.shocks ?? [])].some(({ totals }) => totals.failed > 0),
    });
    return result.rows.filter(({ problem }) => problem);
  });
  for (const { line, id, problem } of problems.slice(0, MOST_SHOWN))
    terminal.note(printable(`${path}, line ${line}, policy ${id}: ${problem}`));
  if (problems.length > MOST_SHOWN)
    terminal.note(`And ${problems.length - MOST_SHOWN} more, which --out FILE lists.`);
}

export const portfolio = defineCommand({
  name: 'portfolio',
  description: 'value a file of policies in force',
  argument: ['<policies>', 'a CSV or xlsx with id, age, time, account and benefitBase'],
  flags: FLAGS,
  run,
});
