import { dirname } from 'node:path';
import type { Command } from 'commander';
import { filesNamedIn, watchReads, withFilesRead } from '@gmxb/files';
import { InputError } from '@gmxb/model';
import {
  bookCharts,
  bookYearTable,
  policyTable,
  portfolioRecords,
  portfolioTotals,
  shockTable,
  textTable,
} from '@gmxb/report';
import { portfolio, type PortfolioResult } from '@gmxb/workbench';
import { checkDestinations, writeOrRescue } from '../destinations.ts';
import {
  baseScenarioFrom,
  optionsFrom,
  repeatable,
  withMethodFlags,
  withSetFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { withOutFlag, writeIfAsked, type OutFlags } from '../output.ts';
import { plotIfAsked, withPlotFlag, type PlotFlags } from '../plot.ts';
import { withPluginFlags } from '../plugins.ts';
import { policiesFrom, printable, withPolicyFlags, type PolicyFlags } from '../policy-flags.ts';
import { onQueueOrThreads, withQueueFlag, type QueueFlags } from '../queue.ts';
import { resumable } from '../resume.ts';
import { warningLines, type Terminal } from '../terminal.ts';

interface Flags extends ScenarioFlags, OutFlags, PlotFlags, QueueFlags, PolicyFlags {
  readonly scenario: string;
  readonly greeks?: boolean;
  readonly split?: boolean;
  readonly shock?: readonly string[];
}

const MOST_SHOWN = 50;

function summary(result: PortfolioResult, written: boolean): (string | false | undefined)[] {
  const { totals, years, shocks, warnings } = result;
  const [header, rows] = policyTable(result, written ? 0 : MOST_SHOWN);
  const shown = rows.map(([id, ...rest]) => [printable(id as string), ...rest]);
  return [
    !written && textTable(header, shown),
    !written &&
      "A policy's delta is per unit of its account, and its vega and rho per unit of the parameter.",
    !written &&
      totals.policies > MOST_SHOWN &&
      `These are the first ${MOST_SHOWN}. Add --out FILE for all of them.`,
    years && 'Expected by year, undiscounted, from risk-neutral paths, with 95% errors:',
    years && textTable(...bookYearTable(years)),
    textTable(undefined, portfolioTotals(result)),
    shocks && textTable(...shockTable(result)),
    warningLines(warnings.map(printable)),
  ];
}

async function run(path: string, flags: Flags, terminal: Terminal): Promise<void> {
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

  const saved = await resumable(flags, terminal);
  const asked = { ...optionsFrom(flags, terminal), policies, greeks, split, shocks };
  const result = await onQueueOrThreads(flags, terminal, (options) =>
    saved.run(options, (where) =>
      portfolio(scenario, { ...asked, ...where }, (each) => withFilesRead(each, dirname(path))),
    ),
  );
  const options = { ...result.run.options, set, map, sheet, date, dateOrder, decimal };
  const document = { ...result, run: { ...result.run, options, files: reads.stop() }, reading };
  await writeIfAsked(flags, document, () => portfolioRecords(result), terminal);
  if (record)
    await writeOrRescue(record, `${JSON.stringify({ ...document, rows: undefined }, null, 2)}\n`);
  await terminal.longResult(flags.json, document, () => [
    description,
    ...summary(result, out !== undefined),
  ]);
  await plotIfAsked(flags, () => bookCharts(result.years ?? []));
  saved.cleanUp();

  const problems = result.rows.filter(({ problem }) => problem);
  for (const { line, id, problem } of problems.slice(0, MOST_SHOWN))
    terminal.note(printable(`${path}, line ${line}, policy ${id}: ${problem}`));
  if (problems.length > MOST_SHOWN)
    terminal.note(`And ${problems.length - MOST_SHOWN} more, which --out FILE lists.`);
  if ([result, ...(result.shocks ?? [])].some(({ totals }) => totals.failed > 0))
    process.exitCode = 1;
}

export function addPortfolio(program: Command, terminal: Terminal): void {
  const command = program
    .command('portfolio')
    .description('value a file of policies in force')
    .argument('<policies>', 'a CSV or xlsx with id, age, time, account and benefitBase')
    .requiredOption('--scenario <scenario>', 'the terms and the market that the policies share');
  withMethodFlags(withSetFlags(withPluginFlags(withPolicyFlags(command))));
  withQueueFlag(withOutFlag(withPlotFlag(command)))
    .option('--tolerance <error>', "the error to aim for, on the scenario's premium")
    .option('--greeks', 'add vega and rho, which takes about five times as long')
    .option('--split', 'add the claims, fees and charges in each guarantee, and cash flows by year')
    .option(
      '--shock <key=change>',
      'also value under a change such as account=-20% or market.rate=+1%; may be repeated',
      repeatable,
    )
    .action((path: string, flags: Flags) => run(path, flags, terminal));
}
