/** Every job of a selection under a key, by which a worker finds it and its result is saved. */
import { InputError, type SuiteCell } from '@gmxb/model';
import { inParallel, inThisThread, type RunOptions, type Task } from '@gmxb/pricer';
import { coverageJobs } from '../coverage/index.ts';
import { comparisonJobs, speedJobs } from '../methods/index.ts';
import { byMethod, cell } from './cell.ts';
import type { Job } from './experiment.ts';
import type { Figure } from './figure.ts';
import type { Selection } from './select.ts';

/** What a thread is sent. */
export interface JobInput {
  readonly key: string;
  /** Takes the place of the paper's own methods. */
  readonly method?: string;
  readonly cell?: SuiteCell;
}

const figureJob = (figure: Figure): Job<unknown> => ({
  name: '',
  shares: figure.shares,
  async run(options) {
    const drawn = await figure.draw(options);
    const checks = Object.entries(drawn.checks).map(([claim, holds]) => ({ claim, holds }));
    return { ...drawn, checks };
  },
});

export type Jobs = ReadonlyMap<string, Job<unknown>>;

export function jobsOf({ papers, methods, coverage }: Selection, method?: string): Jobs {
  const groups: (readonly [string, readonly Job<unknown>[]])[] = [
    ...papers.flatMap(({ id, tables, figures }) => [
      ...figures.map((figure) => [`${id}/figure-${figure.id}`, [figureJob(figure)]] as const),
      ...tables.map((table) => [`${id}/${table.id}`, table.jobs] as const),
    ]),
    ['comparisons', methods ? comparisonJobs : []],
    ['speeds', methods ? speedJobs : []],
  ];
  const keyed = (group: string, jobs: readonly Job<unknown>[]) =>
    jobs.map((job) => [`${group}: ${job.name}`, job] as const);
  const instead = ({ claim, ...job }: Job<unknown>): Job<unknown>[] =>
    method && claim ? [{ ...job, ...cell(byMethod(claim, method)) }] : [];
  return new Map([
    ...groups.flatMap(([group, jobs]) => keyed(group, method ? jobs.flatMap(instead) : jobs)),
    ...keyed('coverage', coverage ? coverageJobs(coverage.count, method) : []),
  ]);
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

export interface Finished {
  readonly result: unknown;
  readonly seconds: number;
}

export interface Store {
  load(key: string): Promise<unknown>;
  save(key: string, value: unknown): Promise<void>;
}

/** The results by key. Saved ones are not run again. Jobs that share work go to one thread together. */
export async function runJobs(
  jobs: Jobs,
  method: string | undefined,
  task: Task<readonly JobInput[], Finished[]>,
  options: RunOptions & { store?: Store },
): Promise<Map<string, Finished>> {
  const { runner = inThisThread, signal, onProgress, store } = options;
  const finished = new Map<string, Finished>();
  const batches = new Map<string, JobInput[]>();
  for (const [key, { shares, scenario, cell }] of jobs) {
    const input = { key, method, cell };
    const saved = await store?.load(JSON.stringify(input));
    const batch = shares ?? (scenario ? JSON.stringify(scenario) : key);
    if (saved) finished.set(key, saved as Finished);
    else batches.set(batch, [...(batches.get(batch) ?? []), input]);
  }
  // Stepping through the list in strides mixes short jobs with long ones, so the time left can be estimated.
  // The largest batches go first, so that no thread is left with one at the end.
  const todo = [...batches.values()]
    .map((batch, i) => ({ batch, turn: batch.length > 1 ? -batch.length : (i * 0.618034) % 1 }))
    .sort((a, b) => a.turn - b.turn);
  const started = performance.now();
  let done = 0;
  await inParallel(todo.length, runner.width, async (index) => {
    signal?.throwIfAborted();
    const { batch } = todo[index];
    const minutes = ((performance.now() - started) * (todo.length - done)) / done / 60_000;
    const time = minutes < 1 ? `${Math.ceil(60 * minutes)} s` : `${Math.ceil(minutes)} min`;
    const left = done < 4 ? '' : `, about ${time} left`;
    onProgress?.({
      stage: `${finished.size} of ${jobs.size}${left}: ${batch[0].key.split(':')[0]}`,
      fraction: finished.size / jobs.size,
    });
    const results = await runner.run(task, batch, signal);
    for (const [k, input] of batch.entries()) {
      finished.set(input.key, results[k]);
      await store?.save(JSON.stringify(input), results[k]);
    }
    done++;
  });
  return finished;
}
