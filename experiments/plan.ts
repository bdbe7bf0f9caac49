/** What a run is to do: its jobs, each under a key by which a worker finds it and its result is saved. */
import { InputError, matchWord, suggest } from '@gmxb/model';
import { coverageJobs } from './coverage/index.ts';
import { byMethod, cell } from './framework/cell.ts';
import type { Job, Paper } from './framework/experiment.ts';
import { comparisonJobs, speedJobs } from './methods/index.ts';
import { PAPERS } from './papers.ts';

export interface Selection {
  readonly papers: readonly Paper[];
  /** The cross-validation matrix, and error against time. */
  readonly methods?: boolean;
  /** The study of errors on random scenarios, which is long and so never part of the default. */
  readonly coverage?: boolean;
  readonly count?: number;
}

/** What `PAPER`, `PAPER/TABLE`, `PAPER/figure-N`, `methods` or `coverage` names. Nothing names the default run. */
export function select(wanted: string | undefined): Selection {
  if (wanted === undefined) return { papers: PAPERS, methods: true };
  const [name, ...rest] = wanted.split('/');
  const names = [...PAPERS.map((paper) => paper.id), 'methods', 'coverage'];
  const found = matchWord(name, names);
  if (!found)
    throw new InputError(`"${name}" is neither a paper nor a file. ${suggest(name, names)}`);
  const paper = PAPERS.find(({ id }) => id === found);
  if (!paper) return { papers: [], [found]: true };
  const part = rest.join('/').toLowerCase();
  return { papers: [partOf(paper, part.replace(/^table-?/, ''))] };
}

function partOf(paper: Paper, part: string): Paper {
  if (part === '') return paper;
  const { tables, figures = {} } = paper;
  const parts = new Map<string, Paper>();
  for (const table of tables) parts.set(table.id, { ...paper, tables: [table], figures: {} });
  for (const [id, figure] of Object.entries(figures))
    parts.set(`figure-${id}`, { ...paper, tables: [], figures: { [id]: figure } });
  const found = parts.get(part);
  if (found) return found;
  throw new InputError(
    `${paper.id} has no table or figure "${part}". The choices are ${[...parts.keys()].join(', ')}.`,
  );
}

export type Jobs = ReadonlyMap<string, Job<unknown>>;

/** A `method` takes the place of the papers' own, wherever another method can check a number. */
export function jobsOf({ papers, methods, coverage, count }: Selection, method?: string): Jobs {
  const jobs = new Map<string, Job<unknown>>();
  function add(group: string, some: readonly Job<unknown>[]): void {
    for (const job of some) jobs.set(`${group}: ${job.name}`, job);
  }
  const instead = ({ claim, ...job }: Job): Job[] =>
    method && claim ? [{ ...job, ...cell(byMethod(claim, method)) }] : [];

  for (const { id: paper, tables, figures = {} } of papers) {
    for (const [id, { shares, draw }] of method ? [] : Object.entries(figures))
      add(`${paper}/figure-${id}`, [{ name: '', shares, run: draw }]);
    for (const table of tables)
      add(`${paper}/${table.id}`, method ? table.jobs.flatMap(instead) : table.jobs);
  }
  if (methods && !method) {
    add('comparisons', comparisonJobs);
    add('speeds', speedJobs);
  }
  if (coverage) add('coverage', coverageJobs(count, method));
  return jobs;
}

/** The jobs to run. `only` keeps those whose names contain it, in any letter case. */
export function jobsNamed(all: Jobs, full = false, only = ''): Jobs {
  const named = [...all].filter(([key]) => key.toLowerCase().includes(only.toLowerCase()));
  const jobs = named.filter(([, job]) => full || !job.full);
  if (jobs.length > 0) return new Map(jobs);
  if (all.size === 0)
    throw new InputError('method: this has no value or fee for another method to check.');
  throw new InputError(
    named.length > 0
      ? `only: "${only}" names cells that run only with --full.`
      : `only: no cell has "${only}" in its name. A name looks like "${[...all.keys()][0]}".`,
  );
}
