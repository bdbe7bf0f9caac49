/** The work that the page wants, shared among its workers. Work that nothing on the page wants any more is cancelled. */
import type { Progress } from '@gmxb/pricer';
import type { Call, ResultOf } from './calls.ts';
import type { Ending, Request } from './messages.ts';
import { Thread } from './thread.ts';

export interface Wanted<Name extends Call = Call> extends Request<Name> {
  /** It starts at once, on a worker that is kept for such work. Other work waits until edits pause. */
  readonly urgent?: boolean;
  /** It goes to the one worker that holds what earlier such work has solved. */
  readonly followsOn?: boolean;
}

export interface Job<Name extends Call = Call> {
  readonly wanted: Wanted<Name>;
  state: 'waiting' | 'running' | 'done' | 'failed' | 'cancelled' | 'timed out';
  result?: ResultOf<Name>;
  problem?: string;
  progress?: Progress;
}

interface Entry extends Job {
  users: number;
  since: number;
  thread?: Thread;
  /** Set once the user has asked for it by name. */
  unlimited?: boolean;
}

/** What starts by itself, as on opening a link, stops after this long. */
export const TIME_LIMIT_SECONDS = 30;
const PAUSE_MILLISECONDS = 250;
const MOST_KEPT = 100;

const urgentThread = new Thread();
const threads = Array.from(
  { length: Math.min(Math.max(navigator.hardwareConcurrency - 1 || 0, 2), 4) },
  () => new Thread(),
);
const jobs = new Map<string, Entry>();
const listeners = new Set<() => void>();
let wakeUp: ReturnType<typeof setTimeout> | undefined;

export const isUnfinished = ({ state }: Job): boolean => state === 'waiting' || state === 'running';

/** A file counts by its id, and not by its bytes. */
export const keyOf = ({ call, input }: Request): string =>
  JSON.stringify([call, input], (key, value: unknown) =>
    value instanceof Uint8Array ? key : value,
  );

export function onChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export const unfinishedJobs = (): Job[] => [...jobs.values()].filter(isUnfinished);

export const jobFor = <Name extends Call>(wanted: Wanted<Name>): Job<Name> =>
  (jobs.get(keyOf(wanted)) as Job<Name> | undefined) ?? { wanted, state: 'waiting' };

/** Returns what to call once the result is no longer wanted. */
export function want(wanted: Wanted): () => void {
  const key = keyOf(wanted);
  const job = jobs.get(key) ?? { wanted, state: 'waiting', users: 0, since: performance.now() };
  jobs.delete(key);
  jobs.set(key, job);
  job.users++;
  update();
  return () => {
    job.users--;
    // Another part of the page may want it in the same turn.
    queueMicrotask(() => forgetUnused());
  };
}

function forgetUnused(): void {
  for (const [key, job] of jobs) {
    if (job.users > 0 || (job.state === 'done' && jobs.size <= MOST_KEPT)) continue;
    stop(job, 'cancelled');
    jobs.delete(key);
  }
  update();
}

function stop(job: Entry, state: 'cancelled' | 'timed out'): void {
  if (!isUnfinished(job)) return;
  job.thread?.cancel();
  [job.state, job.thread] = [state, undefined];
}

export function cancelAll(): void {
  for (const job of jobs.values()) stop(job, 'cancelled');
  update();
}

export function runAgain(job: Job): void {
  Object.assign(job, { state: 'waiting', unlimited: true, progress: undefined });
  update();
}

function start(job: Entry, thread: Thread): void {
  [job.state, job.thread] = ['running', thread];
  const limit = job.unlimited
    ? undefined
    : setTimeout(() => (stop(job, 'timed out'), update()), 1000 * TIME_LIMIT_SECONDS);
  const { call, input } = job.wanted;
  thread.run(
    { call, input },
    {
      onProgress(progress) {
        job.progress = progress;
        showSoon();
      },
      onEnd(ending: Ending) {
        clearTimeout(limit);
        if (job.thread === thread)
          Object.assign(job, ending, {
            state: 'result' in ending ? 'done' : 'failed',
            thread: undefined,
          });
        update();
      },
    },
  );
}

const show = (): void => listeners.forEach((listener) => listener());

let showing: ReturnType<typeof setTimeout> | undefined;
/** Progress comes far more often than an eye can follow it. */
function showSoon(): void {
  showing ??= setTimeout(() => ((showing = undefined), show()), 100);
}

function update(): void {
  clearTimeout(wakeUp);
  for (const job of jobs.values()) {
    if (job.state !== 'waiting' || job.users === 0) continue;
    const { urgent, followsOn } = job.wanted;
    const early = job.since + PAUSE_MILLISECONDS - performance.now();
    if (early > 0 && !urgent && !followsOn) {
      clearTimeout(wakeUp);
      wakeUp = setTimeout(update, early);
      continue;
    }
    const thread = (urgent ? [urgentThread] : followsOn ? threads.slice(-1) : threads).find(
      ({ busy }) => !busy,
    );
    if (thread) start(job, thread);
  }
  show();
}
