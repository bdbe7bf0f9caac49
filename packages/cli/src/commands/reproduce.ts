import { basename, join } from 'node:path';
import { checkWritable, savedWork, toCsv, writeAtomically } from '@gmxb/files';
import {
  reproductionFiles,
  reproductionHtml,
  reproductionMarkdown,
  reproductionRows,
  reproductionText,
  type Reproduction,
} from '@gmxb/report';
import type { Command } from 'commander';
import { writeOrRescue } from '../destinations.ts';
import { JSON_HELP } from '../flags.ts';
import { fingerprint, origin } from '../installation.ts';
import { onQueueOrThreads, withQueueFlag, type QueueFlags } from '../queue.ts';
import type { Terminal } from '../terminal.ts';

/** JSON with each entry of a list on a line of its own, so that a changed cell is a changed line. */
function byLines(reproduction: Reproduction): string {
  const part = (value: unknown): string =>
    Array.isArray(value)
      ? `[\n${value.map((entry) => JSON.stringify(entry)).join(',\n')}\n]`
      : JSON.stringify(value);
  return `{\n${Object.entries(reproduction)
    .map(([key, value]) => `"${key}": ${part(value)}`)
    .join(',\n')}\n}\n`;
}

export function addReproduce(program: Command, terminal: Terminal): void {
  withQueueFlag(program.command('reproduce'))
    .description("recompute the papers' tables and figures, and write a report")
    .argument(
      '[paper[/table]]',
      'such as lu-dang, lu-dang/7.4 or lu-dang/figure-7.1; or methods, or coverage (default: all papers, and methods)',
    )
    .option('--full', "add the papers' finest grids and path counts; this takes hours")
    .option('--only <text>', 'run only the cells whose names contain the text')
    .option(
      '--out <folder>',
      'where to write the report. A stopped run resumes from there',
      'results',
    )
    .option('--json', JSON_HELP)
    .action(
      async (
        selection: string | undefined,
        flags: QueueFlags & { full?: boolean; only?: string; out: string; json?: boolean },
      ) => {
        const { checkSelection, reproduce } = await import('@gmxb/experiments');
        checkSelection(selection);
        const name = selection?.toLowerCase().split('/').filter(Boolean).join('-') ?? 'report';
        const stem = join(flags.out, flags.only === undefined ? name : `${name}-part`);
        for (const kind of ['json', 'csv', 'md', 'html']) await checkWritable(`${stem}.${kind}`);
        const store = await savedWork(join(flags.out, '.cache'), fingerprint());
        const result = await onQueueOrThreads(flags, terminal, (run) =>
          reproduce(selection, {
            full: flags.full,
            only: flags.only,
            store,
            origin: origin(),
            ...run,
          }),
        );

        await writeOrRescue(`${stem}.json`, byLines(result));
        await writeAtomically(`${stem}.csv`, toCsv(reproductionRows(result)));
        await writeAtomically(`${stem}.md`, reproductionMarkdown(result, basename(stem)));
        await writeAtomically(`${stem}.html`, await reproductionHtml(result));
        const files = await reproductionFiles(result);
        for (const file of files) await writeAtomically(join(stem, file.name), file.content);
        terminal.result(flags.json, result, () => [
          ...reproductionText(result),
          `The report is ${stem}.html, with .md, .csv and .json beside it.${files.length > 0 ? ` Its tables as LaTeX and its figures as SVG are in the folder ${stem}.` : ''}`,
        ]);
        if (
          result.cells.some(({ verdict }) => verdict === 'fail') ||
          result.comparisons.some(({ agree }) => !agree)
        )
          process.exitCode = 1;
      },
    );
}
