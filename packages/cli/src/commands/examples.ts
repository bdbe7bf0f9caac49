import { readFileSync } from 'node:fs';
import { readScenario } from '@gmxb/files';
import { InputError, suggest } from '@gmxb/model';
import { textTable } from '@gmxb/report';
import { problemNamed } from '@gmxb/workbench';
import type { Command } from 'commander';
import { JSON_HELP } from '../flags.ts';
import { EXAMPLE_TABLES, examples } from '../installation.ts';
import type { Terminal } from '../terminal.ts';

/** An example's first line is a comment that describes it. */
const descriptionOf = (path: string): string =>
  readFileSync(path, 'utf8').split('\n')[0].replace(/^# /, '');

export function addExamples(program: Command, terminal: Terminal): void {
  program
    .command('examples')
    .description('list the bundled scenarios, or print one to start from')
    .argument(
      '[name]',
      'the example to print, "policies" for a file that "gmxb portfolio" reads, or "quotes" for "gmxb calibrate"',
    )
    .option('--json', JSON_HELP)
    .addHelpText('after', '\nExample:\n  gmxb examples glwb-heston > mine.yaml')
    .action(async (wanted: string | undefined, flags: { json?: boolean }) => {
      const all = examples();
      if (wanted === undefined) {
        const listed = all.map(({ name, path }) => ({ name, description: descriptionOf(path) }));
        terminal.result(flags.json, { examples: listed }, () => [
          textTable(
            undefined,
            listed.map(({ name, description }) => [name, description]),
          ),
        ]);
        return;
      }
      const problem = problemNamed(wanted);
      if (problem) {
        terminal.result(true, problem.scenario, () => []);
        return;
      }
      const table = EXAMPLE_TABLES.get(wanted.toLowerCase());
      if (table) {
        const text = readFileSync(table, 'utf8');
        terminal.result(flags.json, { csv: text }, () => [text.trimEnd()]);
        return;
      }
      const example = all.find(({ name }) => name === wanted.toLowerCase());
      if (!example)
        throw new InputError(
          `"${wanted}" is not an example. ${suggest(
            wanted,
            all.map(({ name }) => name),
          )}`,
        );
      terminal.result(flags.json, await readScenario(example.path), () => [
        readFileSync(example.path, 'utf8').trimEnd(),
      ]);
    });
}
