import { readFileSync } from 'node:fs';
import { readScenario } from '@gmxb/files';
import { textTable } from '@gmxb/report';
import { problemNamed } from '@gmxb/workbench';
import type { Command } from 'commander';
import { JSON_HELP } from '../flags.ts';
import { EXAMPLE_TABLES, examplePath, examples } from '../installation.ts';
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
      if (wanted === undefined) {
        const rows = [...examples()].map(([name, path]) => [name, descriptionOf(path)]);
        const listed = rows.map(([name, description]) => ({ name, description }));
        return terminal.result(flags.json, { examples: listed }, () => [
          textTable(undefined, rows),
        ]);
      }
      const problem = problemNamed(wanted);
      if (problem) return terminal.result(true, problem.scenario, () => []);
      const table = EXAMPLE_TABLES.get(wanted.toLowerCase());
      const path = table ?? examplePath(wanted, 'not an example');
      const text = readFileSync(path, 'utf8');
      const document = table ? { csv: text } : await readScenario(path);
      terminal.result(flags.json, document, () => [text.trimEnd()]);
    });
}
