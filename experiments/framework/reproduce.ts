import { InputError, matchWord, suggest, type RunOptions } from '@gmxb/core';
import { FORMAT_VERSION, type Cell, type Reproduction } from '@gmxb/report';
import type { Paper } from './experiment.ts';

/** The papers and tables that `PAPER` or `PAPER/TABLE` names. */
export function select(papers: readonly Paper[], selection: string | undefined): readonly Paper[] {
  if (selection === undefined) return papers;
  const [name, ...rest] = selection.split('/');
  const ids = papers.map((paper) => paper.id);
  const paper = papers.find(({ id }) => id === matchWord(name, ids));
  if (!paper) throw new InputError(`"${name}" is not a paper. ${suggest(name, ids)}`);
  const part = rest
    .join('/')
    .toLowerCase()
    .replace(/^table-?/, '');
  if (part === '') return [paper];
  const tables = paper.tables.filter(({ id }) => id === part);
  if (tables.length > 0) return [{ ...paper, tables }];
  throw new InputError(
    `${paper.id} has no table "${part}". The choices are ${paper.tables.map(({ id }) => id).join(', ')}.`,
  );
}

export async function reproduce(
  papers: readonly Paper[],
  { full, signal, onProgress }: RunOptions & { full?: boolean },
): Promise<Reproduction> {
  const tables = papers.flatMap((paper) =>
    paper.tables.map((table) => ({ paper: paper.id, table })),
  );
  const jobs = tables.flatMap(({ paper, table }) =>
    table.jobs.filter((job) => full || !job.full).map((job) => ({ paper, table: table.id, job })),
  );
  const cells: Cell[] = [];
  for (const [done, { paper, table, job }] of jobs.entries()) {
    onProgress?.({ stage: `${paper}, Table ${table}`, fraction: done / jobs.length });
    const entries = await job.run({ signal });
    cells.push(
      ...entries.map((entry) => ({
        paper,
        table,
        label: `${entry.row}, ${entry.column}`,
        ...entry,
      })),
    );
  }
  return {
    formatVersion: FORMAT_VERSION,
    papers: papers.map(({ id, citation }) => ({ paper: id, citation })),
    tables: tables.map(({ paper, table: { id, title, tolerance } }) => ({
      paper,
      table: id,
      title,
      tolerance,
    })),
    cells,
  };
}
