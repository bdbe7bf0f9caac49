/** Runs jobs on any threads, and keeps their results. */
import type { SuiteCell } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { inParallel, inThisThread, type RunOptions, type Task } from '@gmxb/pricer';
import { ownMethods, type MethodChoice } from '@gmxb/workbench';
import { MOST_SCENARIOS } from './coverage/trials.ts';
import { byMethod, cell } from './framework/cell.ts';
import { each, type Job } from './framework/experiment.ts';
import { claimOf } from './framework/suite.ts';
import { jobsOf, select, type Jobs } from './plan.ts';

/** What a thread is sent. */
export interface JobInput {
  readonly key: string;
  /** Takes the place of the paper's own methods. */
  readonly method?: string;
  readonly cell?: SuiteCell;
}

export const bundledJobs = once((method?: string) => {
  const count = method ? MOST_SCENARIOS : undefined;
  return jobsOf({ ...select(undefined), coverage: true, count }, method);
});

function jobFor({ key, method, cell: given }: JobInput): Job<unknown> | undefined {
  if (!given) return bundledJobs(method).get(key);
  const claim = claimOf(given);
  return cell(method ? byMethod(claim, method) : claim);
}

interface Finished {
  readonly result: unknown;
  readonly seconds: number;
}

const runBatch = (batch: readonly JobInput[], run: RunOptions & MethodChoice) =>
  each(batch, async (input): Promise<Finished> => {
    const job = jobFor(input);
    if (!job) throw new Error('There is no such job.');
    const started = performance.now();
    return { result: await job.run(run), seconds: (performance.now() - started) / 1000 };
  });

export const reproductionJob: Task<readonly JobInput[], Finished[]> = {
  name: 'reproduce',
  run: (batch, signal) => runBatch(batch, { signal }),
};

export interface Store {
  load(key: string): Promise<unknown>;
  save(key: string, value: unknown): Promise<void>;
}

/** The results by key. Saved ones are not run again. Jobs that share work go to one thread together. */
export async function runJobs(
  jobs: Jobs,
  method: string | undefined,
  options: RunOptions & MethodChoice & { store?: Store },
): Promise<Map<string, Finished>> {
  const { signal, onProgress, plugins, timeLimit } = options;
  // Own methods live in this thread, and their code may change, so their results are never saved.
  const isOwn = ownMethods(options).length > 0;
  const { runner = inThisThread, store } = isOwn ? {} : options;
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
    const results = isOwn
      ? await runBatch(batch, { signal, plugins, timeLimit })
      : await runner.run(reproductionJob, batch, signal);
    for (const [k, input] of batch.entries()) {
      finished.set(input.key, results[k]);
      await store?.save(JSON.stringify(input), results[k]);
    }
    done++;
  });
  return finished;
}
