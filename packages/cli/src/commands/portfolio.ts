import { toCsv } from '@gmxb/files';
import { showError, textTable, toError, withError } from '@gmxb/report';
import { portfolio, type PortfolioResult } from '@gmxb/workbench';
import type { Command } from 'commander';
import {
  optionsFrom,
  scenarioFrom,
  withMethodFlags,
  withSetFlags,
  type ScenarioFlags,
} from '../flags.ts';
import { checkOutput, withOutFlag, writeIfAsked, type OutFlags } from '../output.ts';
import { policiesFrom, withPolicyFlags, type PolicyFlags } from '../policy-flags.ts';
import { onQueueOrThreads, withQueueFlag, type QueueFlags } from '../queue.ts';
import type { Terminal } from '../terminal.ts';

const COLUMNS = ['id', 'value', 'guaranteeValue', 'delta', 'error', 'problem'] as const;
const MOST_SHOWN = 50;

/** A terminal must not obey the control characters in a user's file. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function summary({ rows, totals }: PortfolioResult, written: boolean): (string | false)[] {
  const valued = rows.filter(({ problem }) => !problem).slice(0, MOST_SHOWN);
  const lines = valued.map(({ id, value = 0, guaranteeValue = 0, delta = 0, error = 0 }) => [
    printable(id),
    toError(value, error),
    toError(guaranteeValue, error),
    delta.toFixed(4),
    showError(error),
  ]);
  return [
    !written && textTable(['Policy', 'Value', 'Guarantee', 'Delta', 'Error'], lines),
    !written &&
      totals.policies > MOST_SHOWN &&
      `These are the first ${MOST_SHOWN}. Add --out FILE for all of them.`,
    textTable(undefined, [
      [
        'Policies',
        `${totals.policies} valued in ${totals.cohorts} cohorts, ${totals.failed} failed`,
      ],
      ['Value', withError(totals.value, totals.error)],
      ['Guarantee', toError(totals.guaranteeValue, totals.error)],
      ['Delta', `${toError(totals.delta / 100, totals.error)} for a rise of 1% in every account`],
    ]),
  ];
}

export function addPortfolio(program: Command, terminal: Terminal): void {
  const command = program
    .command('portfolio')
    .description('value a file of policies in force')
    .argument('<policies>', 'a CSV or xlsx with id, age, time, account and benefitBase')
    .requiredOption('--scenario <scenario>', 'the terms and the market that the policies share');
  withQueueFlag(withOutFlag(withMethodFlags(withSetFlags(withPolicyFlags(command)))))
    .option('--tolerance <error>', "the error to aim for, on the scenario's premium")
    .action(
      async (
        path: string,
        flags: ScenarioFlags & OutFlags & QueueFlags & PolicyFlags & { scenario: string },
      ) => {
        const scenario = await scenarioFrom(flags.scenario, flags);
        await checkOutput(flags, path, flags.scenario);
        const { policies, reading, description } = await policiesFrom(path, flags, terminal);

        const result = await onQueueOrThreads(flags, terminal, (run) =>
          portfolio(scenario, { ...optionsFrom(flags, terminal), ...run, policies }),
        );
        const problems = result.rows.filter(({ problem }) => problem);
        await writeIfAsked(flags, { ...result, reading }, () =>
          toCsv([
            COLUMNS,
            ...result.rows.map((row) =>
              COLUMNS.map((column) =>
                column === 'problem' && row.problem
                  ? `line ${row.line}: ${row.problem}`
                  : row[column],
              ),
            ),
          ]),
        );
        terminal.result(flags.json, { ...result, reading }, () => [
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
