import { dirname } from 'node:path';
import type { Command } from 'commander';
import { withFilesRead } from '@gmxb/files';
import { capitalised, textTable, toError, withError } from '@gmxb/report';
import { MARKET_SLOPES, portfolio, type PortfolioResult } from '@gmxb/workbench';
import { checkDestinations, filesNamedIn } from '../destinations.ts';
import {
  baseScenarioFrom,
  optionsFrom,
  withMethodFlags,
  withSetFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { withOutFlag, writeIfAsked, type OutFlags } from '../output.ts';
import { withPluginFlags } from '../plugins.ts';
import { policiesFrom, printable, withPolicyFlags, type PolicyFlags } from '../policy-flags.ts';
import { onQueueOrThreads, withQueueFlag, type QueueFlags } from '../queue.ts';
import { resumable } from '../resume.ts';
import { warningLines, type Terminal } from '../terminal.ts';

const COLUMNS = ['id', 'value', 'guaranteeValue', 'delta', 'error', 'problem'] as const;
const MOST_SHOWN = 50;

const hasCounts = ({ rows }: PortfolioResult): boolean =>
  rows.some(({ count }) => count !== undefined);

function csvRows(result: PortfolioResult): (string | number | undefined)[][] {
  const columns = [
    ...COLUMNS,
    ...(hasCounts(result) ? (['count'] as const) : []),
    'deltaError' as const,
    ...(result.totals.vega === undefined ? [] : MARKET_SLOPES),
  ];
  return [
    columns,
    ...result.rows.map((row) =>
      columns.map((column) =>
        column === 'problem' && row.problem ? `line ${row.line}: ${row.problem}` : row[column],
      ),
    ),
  ];
}

function summary(result: PortfolioResult, written: boolean): (string | false)[] {
  const { rows, totals, warnings } = result;
  const counted = hasCounts(result);
  const valued = rows.filter(({ problem }) => !problem).slice(0, MOST_SHOWN);
  const slopes = totals.vega === undefined ? [] : (['vega', 'rho'] as const);
  const header = [
    'Policy',
    ...(counted ? ['Count'] : []),
    'Value',
    'Guarantee',
    'Delta',
    ...slopes.map(capitalised),
    'Error',
  ];
  const lines = valued.map(
    ({
      id,
      count = 1,
      value = 0,
      guaranteeValue = 0,
      delta = 0,
      error = 0,
      deltaError = 0,
      ...row
    }) => [
      printable(id),
      ...(counted ? [count] : []),
      { value, error },
      { value: guaranteeValue, error },
      { value: delta, error: deltaError },
      ...slopes.map((name) => ({ value: row[name] ?? 0, error: row[`${name}Error`] ?? 0 })),
      { value: error, error, show: 'error' as const },
    ],
  );
  return [
    !written && textTable(header, lines),
    !written &&
      totals.policies > MOST_SHOWN &&
      `These are the first ${MOST_SHOWN}. Add --out FILE for all of them.`,
    textTable(undefined, [
      [
        'Policies',
        `${totals.policies} valued in ${totals.cohorts} cohort${totals.cohorts === 1 ? '' : 's'}, ${totals.failed} failed`,
      ],
      ...(counted
        ? [['Count', `${Number(totals.count.toPrecision(12))}, by which the totals are weighted`]]
        : []),
      ['Value', withError(totals.value, totals.error)],
      ['Guarantee', toError(totals.guaranteeValue, totals.error)],
      [
        'Delta',
        `${withError(totals.delta / 100, totals.deltaError / 100)} for a rise of 1% in every account`,
      ],
      ...slopes.map((name) => [
        capitalised(name),
        `${withError((totals[name] ?? 0) / 100, (totals[`${name}Error`] ?? 0) / 100)} for a rise of 0.01 in the ${name === 'rho' ? 'rate' : "volatility, or in today's variance if that is random"}`,
      ]),
    ]),
    warningLines(warnings.map(printable)),
  ];
}

export function addPortfolio(program: Command, terminal: Terminal): void {
  const command = program
    .command('portfolio')
    .description('value a file of policies in force')
    .argument('<policies>', 'a CSV or xlsx with id, age, time, account and benefitBase')
    .requiredOption('--scenario <scenario>', 'the terms and the market that the policies share');
  withQueueFlag(
    withOutFlag(withMethodFlags(withSetFlags(withPluginFlags(withPolicyFlags(command))))),
  )
    .option('--tolerance <error>', "the error to aim for, on the scenario's premium")
    .option('--greeks', 'add vega and rho, which takes about five times as long')
    .action(
      async (
        path: string,
        flags: ScenarioFlags &
          OutFlags &
          QueueFlags &
          PolicyFlags & { scenario: string; greeks?: boolean },
      ) => {
        const scenario = await baseScenarioFrom(flags.scenario, flags);
        await checkDestinations(flags, [path]);
        const { policies, reading, description } = await policiesFrom(
          path,
          flags,
          scenario,
          terminal,
        );
        if (flags.out !== undefined)
          await checkDestinations(
            flags,
            await terminal.interruptible(() => filesNamedIn(policies, dirname(path))),
          );

        const saved = await resumable(flags, terminal);
        const result = await onQueueOrThreads(flags, terminal, (options) =>
          saved.run(options, (run) =>
            portfolio(
              scenario,
              { ...optionsFrom(flags, terminal), ...run, policies, greeks: flags.greeks },
              (each) => withFilesRead(each, dirname(path)),
            ),
          ),
        );
        const problems = result.rows.filter(({ problem }) => problem);
        const document = { ...result, reading };
        await writeIfAsked(flags, document, () => csvRows(result), terminal);
        saved.cleanUp();
        await terminal.longResult(flags.json, document, () => [
          description,
          ...summary(result, flags.out !== undefined),
        ]);
        for (const { line, id, problem } of problems.slice(0, MOST_SHOWN))
          terminal.note(printable(`${path}, line ${line}, policy ${id}: ${problem}`));
        if (problems.length > MOST_SHOWN)
          terminal.note(`And ${problems.length - MOST_SHOWN} more, which --out FILE lists.`);
        if (problems.length > 0) process.exitCode = 1;
      },
    );
}
