import { basename, join } from 'node:path';
import * as files from '@gmxb/files';
import type { NamedSuite } from '@gmxb/model';
import * as report from '@gmxb/report';
import type { Reproduction } from '@gmxb/report';
import { defineCommand, type Given } from '../command.ts';
import { checkDestinations, writeOrRescue } from '../destinations.ts';
import { fingerprint, origin } from '../installation.ts';
import { inParts, queueFlag } from '../long-run.ts';
import { BOM_HELP, JSON_FLAG, present } from '../output.ts';
import { PLUGIN_FLAGS } from '../plugins.ts';

const FLAGS = {
  ...queueFlag(),
  ...PLUGIN_FLAGS,
  '--full': "add the papers' finest grids and path counts; this takes an hour of processor time",
  '--only <text>': 'run only the cells whose names contain the text',
  '--method <name>': 'compute every value and fee by this method, such as your own',
  '--count <scenarios>': 'for coverage: how many to draw (default with --method: 50)',
  '--baseline <report.json>': 'fail on any cell that has moved since that run',
  '--junit <file>': 'also write the verdicts as JUnit XML',
  '--out <folder>': {
    help: 'where to write the report. A stopped run resumes from there',
    default: 'results',
  },
  '--bom': BOM_HELP,
  ...JSON_FLAG,
};
type Flags = Given<typeof FLAGS>;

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
  const write = files.writeAtomically;
  await writeOrRescue(`${stem}.json`, byLines(result));
  await write(`${stem}.csv`, files.toCsv(report.reproductionRows(result), flags));
  await write(`${stem}.md`, report.reproductionMarkdown(result, basename(stem)));
  await write(`${stem}.html`, await report.reproductionHtml(result));
  if (flags.junit !== undefined) await write(flags.junit, report.reproductionJunit(result));
  const singles = await report.reproductionFiles(result);
  for (const { name, content } of singles) await write(join(stem, name), content);
  return singles;
}

/** A part of a run, or a run by another method, never replaces the report of the whole. */
function stemOf(selection: string | NamedSuite | undefined, { out, method, only }: Flags): string {
  const name = typeof selection === 'object' ? selection.id : (selection ?? 'report');
  const parts = [...name.split('/'), method, only === undefined ? '' : 'part'].filter(Boolean);
  const stem = parts.join('-').toLowerCase();
  return join(out, stem.replace(/[^\p{L}\d.]+/gu, '-'));
}

export const reproduce = defineCommand({
  name: 'reproduce',
  description:
    "recompute the papers' tables and figures, or a suite of your own, and write a report",
  argument: [
    '[paper[/table]]',
    'such as lu-dang, lu-dang/7.4 or lu-dang/figure-7.1; a suite file; or methods, or coverage (default: all papers, and methods)',
  ],
  flags: FLAGS,
  async run(flags, terminal, source?: string) {
    const { full, only, method, count, baseline: earlier, plugin, junit, out } = flags;
    const experiments = await import('@gmxb/experiments');
    const selection = await files.selectionFrom(source);
    const isSuite = typeof selection === 'object';
    if (!isSuite) experiments.checkSelection(selection);
    const baseline = earlier === undefined ? undefined : await files.readReport(earlier);
    const stem = stemOf(selection, flags);
    const ofSuite = isSuite ? [String(source), ...files.filesNamedIn(selection.given)] : [];
    const inputs = [ofSuite, earlier ?? [], plugin ?? []].flat();
    for (const kind of ['json', 'csv', 'md', 'html'])
      await checkDestinations({ out: `${stem}.${kind}`, junit }, inputs);
    // A plugin's code may change between runs, so nothing that it computes is kept.
    const store = plugin ? undefined : await files.savedWork(join(out, '.cache'), fingerprint());
    const asked = { full, only, method, count, baseline, store, origin: origin() };
    const result = await inParts({ queue: flags.queue }, terminal, (runner) =>
      experiments.reproduce(selection, { ...asked, ...terminal.run, runner }),
    );

    const singles = await writeReport(stem, result, flags);
    await present(result, flags, terminal, {
      text: () => [
        ...report.reproductionText(result),
        `The report is ${stem}.html, with .md, .csv and .json beside it.${singles.length > 0 ? ` Its tables as LaTeX and its figures as SVG are in the folder ${stem}.` : ''}`,
      ],
      failed: !result.ok,
    });
  },
});
