import { fields, InputError, matchWord, type NamedSuite, type Scenario } from '@gmxb/model';
import type { RunOptions } from '@gmxb/pricer';
import { FORMAT_VERSION, outcomesOf, type Cell, type Drawn, type Reproduction } from '@gmxb/report';
import {
  methodNamed,
  nameOf,
  namingOnly,
  ownMethods,
  problems,
  version,
  type MethodChoice,
} from '@gmxb/workbench';
import lastCoverage from './coverage/summary.json' with { type: 'json' };
import { summarise, type Trial } from './coverage/summary.ts';
import { MOST_SCENARIOS } from './coverage/trials.ts';
import { againstBaseline, readBaseline } from './framework/baseline.ts';
import { forgetCalculations } from './framework/calculation.ts';
import type { Drawing, Entry, Job } from './framework/experiment.ts';
import { usersPaper } from './framework/suite.ts';
import { jobsNamed, jobsOf, select, type Selection } from './plan.ts';
import { bundledJobs, runJobs, type Store } from './run.ts';

export { select as checkSelection } from './plan.ts';
export { reproductionJob, type JobInput } from './run.ts';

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

const countField = fields.number({ min: 1, max: MOST_SCENARIOS, whole: true }).optional();

async function selectionOf(given: string | NamedSuite | undefined, options: ReproduceOptions) {
  const selection: Selection =
    typeof given === 'object' ? { papers: [await usersPaper(given, options)] } : select(given);
  const count = fields.read(countField, options.count, 'count');
  if (selection.coverage || count === undefined) return { ...selection, count };
  throw new InputError(
    'count: this is the number of random scenarios, and goes only with "coverage".',
  );
}

function methodIn(options: ReproduceOptions): string | undefined {
  if (options.method === undefined) return undefined;
  const name = nameOf(options);
  return matchWord(name, ['auto']) ?? methodNamed(name, ownMethods(options)).name;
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
  const finished = await runJobs(jobs, method, options);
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
    for (const [figure, { title }] of Object.entries(parts.figures ?? {}))
      for (const drawing of resultsOf<Drawing>(`${paper}/figure-${figure}`)) {
        const checks = Object.entries(drawing.checks).map(([claim, holds]) => ({ claim, holds }));
        figures.push({ paper, figure, title, ...drawing, checks });
      }
  }
  if (method && !selected.coverage && cells.length === 0)
    throw new InputError(
      `method: there is nothing to judge. ${skipped[skipped.length - 1].reason}`,
    );
  const seconds = [...finished.values()].reduce((sum, job) => sum + job.seconds, 0);
  const [setVersion, date] = [problems().version, new Date().toISOString().slice(0, 10)];
  const reproduction: Omit<Reproduction, 'ok'> = {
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
    comparisons: rounded(resultsOf('comparisons'), 10),
    speeds: rounded(resultsOf('speeds'), 3),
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

export type CellPlace = Pick<Cell, 'paper' | 'table' | 'row' | 'column'>;

/** One cell of a bundled paper, found from its place in a report. */
function jobAt({ paper, table, row, column }: CellPlace): Job {
  const job = bundledJobs(undefined).get(`${paper}/${table}: ${row}, ${column}`);
  if (job) return job as Job;
  throw new InputError(`${paper}/${table} has no cell ${row}, ${column}.`);
}

export const scenarioOfCell = (place: CellPlace): Scenario => jobAt(place).scenario as Scenario;

export async function recomputeCell(place: CellPlace, run: RunOptions): Promise<Cell> {
  const { paper, table, row, column } = place;
  forgetCalculations();
  return { paper, table, label: `${row}, ${column}`, ...(await jobAt(place).run(run)) };
}
