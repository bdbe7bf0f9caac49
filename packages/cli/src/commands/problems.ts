import { problemRows, problemsTable, textTable } from '@gmxb/report';
import { problems, version } from '@gmxb/workbench';
import type { Command } from 'commander';
import { JSON_HELP } from '../flags.ts';
import type { Terminal } from '../terminal.ts';

export function addProblems(program: Command, terminal: Terminal): void {
  program
    .command('problems')
    .description('list the problems with trusted values, or show one with its evidence')
    .argument('[names]', 'tags or ids, with commas between them (default: all)')
    .option('--json', JSON_HELP)
    .addHelpText('after', '\nExample:\n  gmxb problems quick\n  gmxb price problem:glwb-optimal')
    .action((names: string | undefined, flags: { json?: boolean }) => {
      const set = problems(names);
      const [header, rows] = problemsTable(set.problems);
      terminal.result(flags.json, set, () => [
        set.problems.length === 1
          ? textTable(undefined, problemRows(set.problems[0]))
          : textTable(
              [...header, 'Tags'],
              rows.map((row, k) => [...row, set.problems[k].tags.join(' ')]),
            ),
        `Version ${set.version} of the problem set, in gmxb ${version}.`,
      ]);
    });
}
