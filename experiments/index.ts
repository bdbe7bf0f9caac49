import { fields, InputError, matchWord, type NamedSuite } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import type { RunOptions, Task } from '@gmxb/pricer';
import {
  FORMAT_VERSION,
  outcomesOf,
  type Cell,
  type Chart,
  type Comparison,
  type Drawn,
  type Reproduction,
} from '@gmxb/report';
import {
  methodNamed,
  nameOf,
  namingOnly,
  ownMethods,
  problems,
  version,
  type MethodChoice,
} from '@gmxb/workbench';
import { summarise } from './coverage/index.ts';
import { MOST_SCENARIOS } from './coverage/one-method.ts';
import lastCoverage from './coverage/summary.json' with { type: 'json' };
import type { Trial } from './coverage/trial.ts';
import { againstBaseline, readBaseline } from './framework/baseline.ts';
import { forgetCalculations } from './framework/calculation.ts';
import { byMethod, cell } from './framework/cell.ts';
import type { Entry, Job } from './framework/experiment.ts';
import { each } from './framework/figure.ts';
import {
  jobsNamed,
  jobsOf,
  runJobs,
  type Finished,
  type JobInput,
  type Jobs,
  type Store,
} from './framework/jobs.ts';
import { select, type Selection } from './framework/select.ts';
import { claimOf, paperOf } from './framework/suite.ts';
import { PAPERS } from './papers.ts';

export interface ReproduceOptions extends Omit<RunOptions, 'tolerance'>, MethodChoice {
  /** Adds the papers' finest grids and path counts. */
  readonly full?: boolean;
  /** Runs only the cells and figures whose names contain this text. */
  readonly only?: string;
  /** For `coverage`: how many random scenarios to draw. */
  readonly count?: number | string;
  /** The data of an earlier report. */
  readonly baseline?: unknown;
  /** @internal Where finished jobs are kept. */
  readonly store?: Store;
  /** @internal Recorded in the result. */
  readonly origin?: Pick<Reproduction['run'], 'version' | 'commit' | 'machine'>;
}

export type { JobInput };
export { recomputeCell, scenarioOfCell, type CellPlace } from './one-cell.ts';

export const checkSelection = (selection: string | undefined): void =>
  void select(PAPERS, selection);

async function timed(job: Job<unknown> | undefined, run: RunOptions): Promise<Finished> {
  if (!job) throw new Error('There is no such job.');
  const started = performance.now();
  return { result: await job.run(run), seconds: (performance.now() - started) / 1000 };
}

const bundledJobs = once((method?: string) => {
  const coverage = { count: method ? MOST_SCENARIOS : undefined };
  return jobsOf({ papers: PAPERS, methods: true, coverage }, method);
});

function jobFor({ key, method, cell: given }: JobInput): Job<unknown> | undefined {
  if (!given) return bundledJobs(method).get(key);
  const claim = claimOf(given);
  return cell(method ? byMethod(claim, method) : claim);
}

export const reproductionJob: Task<readonly JobInput[], Finished[]> = {
  name: 'reproduce',
  run: (batch, signal) => each(batch, (input) => timed(jobFor(input), { signal })),
};

/** Own methods live in this thread, and their code may change, so their results are never saved. */
function runAll(jobs: Jobs, method: string | undefined, options: ReproduceOptions) {
  if (ownMethods(options).length === 0) return runJobs(jobs, method, reproductionJob, options);
  const { plugins, timeLimit, signal, onProgress } = options;
  const here: typeof reproductionJob = {
    name: 'own',
    run: (batch) =>
      each(batch, ({ key }) => timed(jobs.get(key), { signal, ...{ plugins, timeLimit } })),
  };
  return runJobs(jobs, method, here, { signal, onProgress });
}

const countField = fields.number({ min: 1, max: MOST_SCENARIOS, whole: true }).optional();

async function selectionOf(
  given: string | NamedSuite | undefined,
  options: ReproduceOptions,
): Promise<Selection> {
  const selection =
    typeof given === 'object'
      ? { papers: [await paperOf(given, options)], methods: false }
      : select(PAPERS, given);
  const count = fields.read(countField, options.count, 'count');
  if (selection.coverage) return { ...selection, coverage: { count } };
  if (count === undefined) return selection;
  throw new InputError(
    'count: this is the number of random scenarios, and goes only with "coverage".',
  );
}

function methodIn(options: ReproduceOptions): string | undefined {
  if (options.method === undefined) return undefined;
  return (
    matchWord(nameOf(options), ['auto']) ?? methodNamed(nameOf(options), ownMethods(options)).name
  );
}

const rounded = <Data>(data: Data, digits: number): Data =>
  JSON.parse(
    JSON.stringify(data, (key, value: unknown) =>
      typeof value === 'number' ? Number(value.toPrecision(key === 'seconds' ? 3 : digits)) : value,
    ),
    (key, value: unknown) =>
      value === null && (key === 'computed' || key === 'error') ? NaN : value,
  ) as Data;

const BY_METHOD =
  'In this run, one method is refined for every number. Where the paper prints the result of one grid, the tolerance is tripled.';
const ONE_SCHEME = "It is a figure, or about one of the paper's own grids.";

/** Recomputes a suite, or what `selection` names: a paper, one of its tables or figures, or by default everything. */
export async function reproduce(
  selection?: string | NamedSuite,
  given: ReproduceOptions = {},
): Promise<Reproduction> {
  const options = namingOnly(given);
  const { full = false, only, origin = { version, machine: '' } } = options;
  const [selected, method] = [await selectionOf(selection, options), methodIn(options)];
  const earlier = options.baseline === undefined ? undefined : readBaseline(options.baseline);
  const jobs = jobsNamed(jobsOf(selected, method), full, only);
  forgetCalculations();
  const finished = await runAll(jobs, method, options);
  const resultsOf = <Result>(group: string): Result[] =>
    [...jobs.keys()]
      .filter((key) => key.startsWith(`${group}: `))
      .map((key) => finished.get(key)?.result as Result);

  const skipped: Reproduction['skipped'][number][] = [];
  if (method && !selected.coverage)
    for (const name of jobsNamed(jobsOf({ ...selected, methods: false }), full, only).keys())
      if (!jobs.has(name)) skipped.push({ name: name.replace(/: $/, ''), reason: ONE_SCHEME });
  const tables: Reproduction['tables'][number][] = [];
  const [cells, figures]: [Cell[], Drawn[]] = [[], []];
  for (const { id: paper, ...parts } of selected.papers) {
    for (const { id: table, title, tolerance, plot } of parts.tables) {
      const own: Cell[] = [];
      for (const { refused, ...entry } of resultsOf<Entry>(`${paper}/${table}`)) {
        const label = `${entry.row}, ${entry.column}`;
        const reason = `${method} does not price it: ${refused}`;
        if (refused === undefined || entry.method !== method)
          own.push(rounded({ paper, table, label, ...entry }, 10));
        else skipped.push({ name: `${paper}/${table}: ${label}`, reason });
      }
      const rule = method ? `${tolerance} ${BY_METHOD}` : tolerance;
      if (own.length > 0) tables.push({ paper, table, title, tolerance: rule });
      cells.push(...own);
      if (plot && only === undefined && !method)
        figures.push({ paper, figure: `table-${table}`, checks: [], ...plot(own) });
    }
    for (const { id: figure, title } of parts.figures)
      for (const drawn of resultsOf<Drawn>(`${paper}/figure-${figure}`))
        figures.push({ ...{ paper, figure, title }, ...drawn });
  }
  if (method && !selected.coverage && cells.length === 0)
    throw new InputError(
      `method: there is nothing to judge. ${skipped[skipped.length - 1].reason}`,
    );
  const seconds = [...finished.values()].reduce((sum, job) => sum + job.seconds, 0);
  const [setVersion, date] = [problems().version, new Date().toISOString().slice(0, 10)];
  const reproduction = {
    formatVersion: FORMAT_VERSION,
    run: { ...origin, setVersion, full, seed: '1', date, computeSeconds: Math.round(seconds) },
    papers: selected.papers.map(({ id: paper, citation, reference }) => ({
      paper,
      citation,
      reference,
    })),
    tables,
    cells,
    figures: rounded(figures, 5),
    comparisons: rounded(resultsOf<Comparison>('comparisons'), 10),
    speeds: rounded(resultsOf<Chart>('speeds'), 3),
    coverage: selected.coverage
      ? summarise(resultsOf<Trial[]>('coverage').flat(), method)
      : selection === undefined && !method
        ? lastCoverage
        : [],
    skipped,
    ...(earlier && { baseline: againstBaseline(cells, earlier) }),
  };
  return { ...reproduction, ok: outcomesOf(reproduction).every(({ failure }) => !failure) };
}
