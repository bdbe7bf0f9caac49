/**
 * Recomputes the committed report, or only the papers, tables and figures that are named, and puts
 * its scoreboard in the README. With --redraw alone, it only writes the formats again.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { PAPERS } from '../experiments/papers.ts';
import { writeReport } from '../packages/cli/src/commands/reproduce.ts';
import { outcomesOf, type Reproduction } from '../packages/report/src/index.ts';
import coverage from '../experiments/coverage/summary.json' with { type: 'json' };
import { root } from './install.js';

const stem = join(root, 'results', 'report');
const read = (path: string): string => readFileSync(path, 'utf8');

function computed(...selection: string[]): Reproduction {
  const [command, out] = [join(root, 'dist', 'gmxb.cjs'), join(root, 'results', '.cache', 'parts')];
  const words = [command, 'reproduce', ...selection, '--json', '--out', out];
  const { status, stdout } = spawnSync(process.execPath, words, {
    stdio: ['ignore', 'pipe', 'inherit'],
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  if (status !== 0 && status !== 1) process.exit(status ?? 1);
  return JSON.parse(stdout) as Reproduction;
}

type Placed = Readonly<{ paper: string; table?: string; figure?: string }>;
const placeOf = ({ paper, table, figure }: Placed): string => [paper, table, figure].join();

/** The order of a whole run. */
const PLACES = PAPERS.flatMap(({ id: paper, tables, figures = {} }) => [
  { paper },
  ...tables.flatMap(({ id }) => [
    { paper, table: id },
    { paper, figure: `table-${id}` },
  ]),
  ...Object.keys(figures).map((figure) => ({ paper, figure })),
]).map(placeOf);

function merged(whole: Reproduction, part: Reproduction): Reproduction {
  const replaced = <Entry extends Placed>(old: readonly Entry[], fresh: readonly Entry[]) =>
    PLACES.flatMap((place) => {
      const at = (entry: Entry): boolean => placeOf(entry) === place;
      return (fresh.some(at) ? fresh : old).filter(at);
    });
  const { comparisons, speeds } = part.comparisons.length > 0 ? part : whole;
  return {
    ...whole,
    run: { ...part.run, computeSeconds: whole.run.computeSeconds },
    papers: replaced(whole.papers, part.papers),
    tables: replaced(whole.tables, part.tables),
    cells: replaced(whole.cells, part.cells),
    figures: replaced(whole.figures, part.figures),
    comparisons,
    speeds,
  };
}

const names = process.argv.slice(2);
let report = names.length === 0 ? computed() : (JSON.parse(read(`${stem}.json`)) as Reproduction);
for (const name of names) if (name !== '--redraw') report = merged(report, computed(name));
const failures = outcomesOf(report).filter(({ failure }) => failure);
rmSync(stem, { recursive: true, force: true });
await writeReport(stem, { ...report, coverage, ok: failures.length === 0 });

const [readme, TABLE] = [join(root, 'README.md'), /^\| Paper +\| Values and fees.*\n(\|.*\n)+/m];
const text = read(readme).replace(TABLE, () => TABLE.exec(read(`${stem}.md`))?.[0] ?? '');
writeFileSync(readme, await format(text, { ...(await resolveConfig(readme)), filepath: readme }));
for (const { group, name, failure } of failures) console.error(`${group}: ${name}. ${failure}`);
process.exitCode = failures.length === 0 ? 0 : 1;
