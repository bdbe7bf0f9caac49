import { join } from 'node:path';
import { ensureFolder, writeAtomically } from '@gmxb/files';
import { reproductionMarkdown, reproductionText } from '@gmxb/report';
import type { Command } from 'commander';
import { JSON_HELP } from '../flags.ts';
import type { Terminal } from '../terminal.ts';

export function addReproduce(program: Command, terminal: Terminal): void {
  program
    .command('reproduce')
    .description("recompute the papers' numbers, with a verdict on each")
    .argument('[paper[/table]]', 'such as lu-dang or lu-dang/7.4 (default: everything)')
    .option('--full', "add the papers' finest grids")
    .option('--out <folder>', 'where to write the results', 'results')
    .option('--json', JSON_HELP)
    .action(
      async (
        selection: string | undefined,
        flags: { full?: boolean; out: string; json?: boolean },
      ) => {
        const { PAPERS, reproduce, select } = await import('@gmxb/experiments');
        const papers = select(PAPERS, selection);
        await ensureFolder(flags.out);
        const result = await reproduce(papers, { full: flags.full, ...terminal.run });
        const stem = join(flags.out, selection?.toLowerCase().replace('/', '-') ?? 'report');
        await writeAtomically(`${stem}.json`, `${JSON.stringify(result, null, 1)}\n`);
        await writeAtomically(`${stem}.md`, reproductionMarkdown(result));
        terminal.result(flags.json, result, () => [
          ...reproductionText(result),
          `Written to ${stem}.md and ${stem}.json.`,
        ]);
        if (result.cells.some((cell) => cell.verdict === 'fail')) process.exitCode = 1;
      },
    );
}
