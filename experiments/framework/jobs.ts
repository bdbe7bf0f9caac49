/** Every job of a selection under a key, by which a worker finds it and its result is saved. */
import { InputError } from '@gmxb/model';
import { inParallel, inThisThread, type RunOptions, type Task } from '@gmxb/pricer';
import { coverageJobs } from '../coverage/index.ts';
import { comparisonJobs, speedJobs } from '../methods/index.ts';
import type { Job } from './experiment.ts';
import type { Selection } from './select.ts';

export function jobsOf({ papers, methods, coverage }: Selection): Map<string, Job<unknown>> {
  const groups: (readonly [string, readonly Job<unknown>[]])[] = [
    ...papers.flatMap(({ id, tables, figures }) => [
      ...figures.map(
        (figure) =>
          [
            `${id}/figure-${figure.id}`,
            [{ name: '', run: (options: RunOptions) => figure.draw(options) }],
          ] as const,
      ),
      ...tables.map((table) => [`${id}/${table.id}`, table.jobs] as const),
    ]),
    ['comparisons', methods ? comparisonJobs : []],
    ['speeds', methods ? speedJobs : []],
    ['coverage', coverage ? coverageJobs : []],
  ];
  return new Map(
    groups.flatMap(([group, jobs]) => jobs.map((job) => [`${group}: ${job.name}`, job])),
  );
}

/** The keys of the jobs to run. `only` keeps those whose names contain it, in any letter case. */
export function keysOf(selection: Selection, full: boolean, only = ''): string[] {
  const all = [...jobsOf(selection)];
  const named = all.filter(([key]) => key.toLowerCase().includes(only.toLowerCase()));
  const keys = named.filter(([, job]) => full || !job.full).map(([key]) => key);
  if (keys.length > 0) return keys;
  throw new InputError(
    named.length > 0
      ? `only: "${only}" names cells that run only with --full.`
      : `only: no cell has "${only}" in its name. A name looks like "${all[0][0]}".`,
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

/** The results by key. Saved ones are not run again. */
export async function runJobs(
  keys: readonly string[],
  task: Task<string, Finished>,
  options: RunOptions & { store?: Store },
): Promise<Map<string, Finished>> {
  const { runner = inThisThread, signal, onProgress, store } = options;
  const finished = new Map<string, Finished>();
  for (const key of keys) {
    const saved = await store?.load(key);
    if (saved) finished.set(key, saved as Finished);
  }
  // Stepping through the list in strides mixes short jobs with long ones, so the time left can be estimated.
  const todo = keys
    .map((key, i) => ({ key, turn: (i * 0.618034) % 1 }))
    .filter(({ key }) => !finished.has(key))
    .sort((a, b) => a.turn - b.turn);
  const started = performance.now();
  let done = 0;
  await inParallel(todo.length, runner.width, async (index) => {
    signal?.throwIfAborted();
    const { key } = todo[index];
    const minutes = ((performance.now() - started) * (todo.length - done)) / done / 60_000;
    const left =
      done < 4
        ? ''
        : `, about ${minutes < 1 ? `${Math.ceil(60 * minutes)} s` : `${Math.ceil(minutes)} min`} left`;
    onProgress?.({
      stage: `${finished.size} of ${keys.length}${left}: ${key.split(':')[0]}`,
      fraction: finished.size / keys.length,
    });
    finished.set(key, await runner.run(task, key, signal));
    await store?.save(key, finished.get(key));
    done++;
  });
  return finished;
}
