import type { RunOptions, Task } from '@gmxb/pricer';
import {
  FORMAT_VERSION,
  type Cell,
  type Chart,
  type Comparison,
  type Drawn,
  type Reproduction,
} from '@gmxb/report';
import { summarise, type Trial } from './coverage/index.ts';
import lastCoverage from './coverage/summary.json' with { type: 'json' };
import { forgetCalculations } from './framework/calculation.ts';
import type { Entry } from './framework/experiment.ts';
import { jobsOf, keysOf, runJobs, type Finished, type Store } from './framework/jobs.ts';
import { select } from './framework/select.ts';
import { PAPERS } from './papers.ts';

export interface ReproduceOptions extends Omit<RunOptions, 'tolerance'> {
  /** Adds the papers' finest grids and path counts. */
  readonly full?: boolean;
  /** Runs only the cells and figures whose names contain this text. */
  readonly only?: string;
  /** @internal Where finished jobs are kept. */
  readonly store?: Store;
  /** @internal Recorded in the result. */
  readonly origin?: { readonly version: string; readonly machine: string };
}

export const checkSelection = (selection: string | undefined): void =>
  void select(PAPERS, selection);

export const reproductionJob: Task<string, Finished> = {
  name: 'reproduce',
  async run(key, signal) {
    const job = jobsOf({ papers: PAPERS, methods: true, coverage: true }).get(key);
    if (!job) throw new Error(`No job is named ${key}.`);
    const started = performance.now();
    return { result: await job.run({ signal }), seconds: (performance.now() - started) / 1000 };
  },
};

const rounded = <Data>(data: Data, digits: number): Data =>
  JSON.parse(
    JSON.stringify(data, (key, value: unknown) =>
      typeof value === 'number' ? Number(value.toPrecision(key === 'seconds' ? 3 : digits)) : value,
    ),
  ) as Data;

/** Recomputes what `selection` names: a paper, one of its tables or figures, or by default everything. */
export async function reproduce(
  selection?: string,
  options: ReproduceOptions = {},
): Promise<Reproduction> {
  const { full = false, origin = { version: '', machine: '' } } = options;
  const selected = select(PAPERS, selection);
  const keys = keysOf(selected, full, options.only);
  forgetCalculations();
  const finished = await runJobs(keys, reproductionJob, options);
  const resultsOf = <Result>(group: string): Result[] =>
    keys
      .filter((key) => key.startsWith(`${group}: `))
      .map((key) => finished.get(key)?.result as Result);

  const tables = selected.papers.flatMap(({ id: paper, tables }) =>
    tables
      .filter(({ id }) => resultsOf(`${paper}/${id}`).length > 0)
      .map(({ id, title, tolerance }) => ({ paper, table: id, title, tolerance })),
  );
  const cells = tables.flatMap(({ paper, table }) =>
    resultsOf<Entry[]>(`${paper}/${table}`)
      .flat()
      .map((entry): Cell => ({ paper, table, label: `${entry.row}, ${entry.column}`, ...entry })),
  );
  const figures = selected.papers.flatMap(({ id: paper, figures }) =>
    figures.flatMap(({ id, title }) =>
      resultsOf<Pick<Drawn, 'charts' | 'checks'>>(`${paper}/figure-${id}`).map((drawn): Drawn => ({
        paper,
        figure: id,
        title,
        ...drawn,
      })),
    ),
  );
  const computeSeconds = Math.round(
    [...finished.values()].reduce((sum, { seconds }) => sum + seconds, 0),
  );
  return {
    formatVersion: FORMAT_VERSION,
    run: {
      ...origin,
      full,
      seed: '1',
      date: new Date().toISOString().slice(0, 10),
      computeSeconds,
    },
    papers: selected.papers.map(({ id, citation }) => ({ paper: id, citation })),
    tables,
    cells: rounded(cells, 10),
    figures: rounded(figures, 5),
    comparisons: rounded(resultsOf<Comparison>('comparisons'), 10),
    speeds: rounded(resultsOf<Chart>('speeds'), 3),
    coverage: selected.coverage
      ? summarise(resultsOf<Trial[]>('coverage').flat())
      : selection === undefined
        ? lastCoverage
        : [],
  };
}
