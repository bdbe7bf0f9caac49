import { basename, join } from 'node:path';
import type { Command } from 'commander';
import {
  filesNamedIn,
  readReport,
  savedWork,
  selectionFrom,
  toCsv,
  writeAtomically,
} from '@gmxb/files';
import type { NamedSuite } from '@gmxb/model';
import {
  reproductionFiles,
  reproductionHtml,
  reproductionJunit,
  reproductionMarkdown,
  reproductionRows,
  reproductionText,
  type Reproduction,
} from '@gmxb/report';
import { checkDestinations, writeOrRescue } from '../destinations.ts';
import { JSON_HELP } from '../flags.ts';
import { fingerprint, origin } from '../installation.ts';
import { BOM_HELP } from '../output.ts';
import { withPluginFlags, type PluginFlags } from '../plugins.ts';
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

/** Writes every format, and returns the files of single tables and figures. */
export async function writeReport(stem: string, result: Reproduction, flags: Partial<Flags> = {}) {
  await writeOrRescue(`${stem}.json`, byLines(result));
  await writeAtomically(`${stem}.csv`, toCsv(reproductionRows(result), flags));
  await writeAtomically(`${stem}.md`, reproductionMarkdown(result, basename(stem)));
  await writeAtomically(`${stem}.html`, await reproductionHtml(result));
  if (flags.junit !== undefined) await writeAtomically(flags.junit, reproductionJunit(result));
  const files = await reproductionFiles(result);
  for (const file of files) await writeAtomically(join(stem, file.name), file.content);
  return files;
}

interface Flags extends QueueFlags, PluginFlags {
  readonly full?: boolean;
  readonly only?: string;
  readonly method?: string;
  readonly count?: string;
  readonly baseline?: string;
  readonly junit?: string;
  readonly out: string;
  readonly bom?: boolean;
  readonly json?: boolean;
}

/** A part of a run, or a run by another method, never replaces the report of the whole. */
function stemOf(selection: string | NamedSuite | undefined, { out, method, only }: Flags): string {
  const name = typeof selection === 'object' ? selection.id : (selection ?? 'report');
  const parts = [...name.split('/'), method, only === undefined ? '' : 'part'].filter(Boolean);
  return join(
    out,
    parts
      .join('-')
      .toLowerCase()
      .replace(/[^\p{L}\d.]+/gu, '-'),
  );
}

export function addReproduce(program: Command, terminal: Terminal): void {
  withPluginFlags(withQueueFlag(program.command('reproduce')))
    .description(
      "recompute the papers' tables and figures, or a suite of your own, and write a report",
    )
    .argument(
      '[paper[/table]]',
      'such as lu-dang, lu-dang/7.4 or lu-dang/figure-7.1; a suite file; or methods, or coverage (default: all papers, and methods)',
    )
    .option(
      '--full',
      "add the papers' finest grids and path counts; this takes an hour of processor time",
    )
    .option('--only <text>', 'run only the cells whose names contain the text')
    .option('--method <name>', 'compute every value and fee by this method, such as your own')
    .option('--count <scenarios>', 'for coverage: how many to draw (default with --method: 50)')
    .option('--baseline <report.json>', 'fail on any cell that has moved since that run')
    .option('--junit <file>', 'also write the verdicts as JUnit XML')
    .option(
      '--out <folder>',
      'where to write the report. A stopped run resumes from there',
      'results',
    )
    .option('--bom', BOM_HELP)
    .option('--json', JSON_HELP)
    .action(async (source: string | undefined, flags: Flags) => {
      const { checkSelection, reproduce } = await import('@gmxb/experiments');
      const selection = await selectionFrom(source);
      if (typeof selection !== 'object') checkSelection(selection);
      const baseline = flags.baseline === undefined ? undefined : await readReport(flags.baseline);
      const stem = stemOf(selection, flags);
      const inputs = [
        ...(typeof selection === 'object'
          ? [String(source), ...filesNamedIn(selection.given)]
          : []),
        ...[flags.baseline ?? [], flags.plugin ?? []].flat(),
      ];
      for (const kind of ['json', 'csv', 'md', 'html'])
        await checkDestinations({ out: `${stem}.${kind}`, junit: flags.junit }, inputs);
      // A plugin's code may change between runs, so nothing that it computes is kept.
      const store = flags.plugin
        ? undefined
        : await savedWork(join(flags.out, '.cache'), fingerprint());
      const { full, only, method, count } = flags;
      const result = await onQueueOrThreads(flags, terminal, (run) =>
        reproduce(selection, {
          full,
          only,
          method,
          count,
          baseline,
          store,
          origin: origin(),
          ...run,
        }),
      );

      const files = await writeReport(stem, result, flags);
      terminal.result(flags.json, result, () => [
        ...reproductionText(result),
        `The report is ${stem}.html, with .md, .csv and .json beside it.${files.length > 0 ? ` Its tables as LaTeX and its figures as SVG are in the folder ${stem}.` : ''}`,
      ]);
      if (!result.ok) process.exitCode = 1;
    });
}
