/**
 * The page's work, shared among its workers. A job is found only by its whole request, scenario
 * included, so a result cannot be drawn under another. It runs while the page shows it, or if the user asked for it.
 */
import { useLayoutEffect, useReducer } from 'preact/hooks';
import type { Progress } from '@gmxb/pricer';
import type { Call, Request, ResultOf } from './calls.ts';
import { Thread } from './thread.ts';

/**
 * Work in a lane starts at once, on a worker of its own: `value` heads the page, and `policy` holds
 * the solve that every date's map comes from. Other work waits until edits pause.
 */
const LANES = { value: new Thread(), policy: new Thread() };

export interface Wanted<Name extends Call = Call> extends Request<Name> {
  /** New work takes the place of any that has its title. */
  readonly title: string;
  /** The view that shows it. */
  readonly view: string;
  readonly asked?: boolean;
  readonly lane?: keyof typeof LANES;
}

export interface Job<Name extends Call = Call> {
  readonly wanted: Wanted<Name>;
  state: 'waiting' | 'running' | 'done' | 'failed' | 'cancelled' | 'timed out';
  /** It has no time limit, and goes on out of sight. That ends once the user has seen how it ended. */
  asked?: boolean;
  /** Until it is done, the rows that have finished. */
  result?: ResultOf<Name>;
  progress?: Progress;
  problem?: string;
  fault?: boolean;
}

interface Entry extends Job {
  /** How many parts of the page show it, and since when. */
  users: number;
  since: number;
  thread?: Thread;
}

/** What starts by itself, as on opening a link, stops after this long. */
export const TIME_LIMIT_SECONDS = 30;
const PAUSE_MILLISECONDS = 250;
const MOST_KEPT = 100;
/** Work that was asked for comes on top of these, so that it never holds up what is in view. */
const MOST_AT_ONCE = Math.min(Math.max(navigator.hardwareConcurrency - 1 || 0, 2), 4);

const pool: Thread[] = [];
const jobs = new Map<string, Entry>();
const listeners = new Set<() => void>();
let wakeUp: ReturnType<typeof setTimeout> | undefined;

export const isUnfinished = ({ state }: Job): boolean => state === 'waiting' || state === 'running';

const keyOf = ({ call, scenario, options }: Request): string =>
  JSON.stringify([call, scenario, options]);

export const currentJobs = (): Job[] => [...jobs.values()].filter((job) => job.users || job.asked);

/** Returns what to call once the result is no longer shown. */
function want(wanted: Wanted): () => void {
  const key = keyOf(wanted);
  const job = jobs.get(key) ?? { wanted, state: 'waiting', users: 0, since: 0 };
  jobs.delete(key);
  for (const other of jobs.values()) if (other.wanted.title === wanted.title) other.asked = false;
  jobs.set(key, job);
  if (job.users++ === 0) job.since = performance.now();
  job.asked ||= wanted.asked;
  // Another part of the page may take over a job in the same turn.
  queueMicrotask(update);
  return () => {
    job.users--;
    queueMicrotask(update);
  };
}

/** Has this work done, for as long as the component wants it, and draws it again whenever any job changes. */
export function useJobs<Name extends Call>(all: readonly Wanted<Name>[]): Job<Name>[] {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => {
    const releases = [...all.map(want), () => listeners.delete(redraw)];
    listeners.add(redraw);
    return () => releases.forEach((release) => release());
  }, [all.map(keyOf).join()]);
  return all.map(
    (wanted) => (jobs.get(keyOf(wanted)) ?? { wanted, state: 'waiting' }) as Job<Name>,
  );
}

export const useJob = <Name extends Call>(wanted?: Wanted<Name> | false): Job<Name> | undefined =>
  useJobs(wanted ? [wanted] : []).at(0);

/** An edit ends even the work that was asked for. Its finished rows are kept, for an Undo. */
export function leaveAllBut(scenario: unknown): void {
  for (const job of jobs.values())
    job.asked &&= JSON.stringify(job.wanted.scenario) === JSON.stringify(scenario);
  queueMicrotask(update);
}

function stop(job: Entry, state: Job['state']): void {
  job.thread?.cancel();
  Object.assign(job, { state, thread: undefined, progress: undefined, asked: false });
}

export function cancel(some: readonly Job[]): void {
  for (const job of some) if (isUnfinished(job)) stop(job as Entry, 'cancelled');
  update();
}

export function runToTheEnd(job: Job): void {
  if (job.state !== 'running' && job.state !== 'done') job.state = 'waiting';
  job.asked = true;
  update();
}

function start(job: Entry, thread: Thread): void {
  [job.state, job.thread] = ['running', thread];
  const limit = setTimeout(() => {
    if (job.thread === thread && !job.asked) stop(job, 'timed out');
    update();
  }, 1000 * TIME_LIMIT_SECONDS);
  thread.run({ ...job.wanted, soFar: job.result }, (message) => {
    const isOwn = job.thread === thread;
    if (isOwn) Object.assign(job, message);
    if (message.state === 'running') return showSoon();
    if (isOwn) job.thread = undefined;
    clearTimeout(limit);
    update();
  });
}

const show = (): void => listeners.forEach((listener) => listener());

let showing: ReturnType<typeof setTimeout> | undefined;
/** Progress comes far more often than an eye can follow it. */
function showSoon(): void {
  showing ??= setTimeout(() => ((showing = undefined), show()), 100);
}

function freeThreadFor({ wanted: { lane }, asked }: Entry): Thread | undefined {
  if (lane) return LANES[lane].busy ? undefined : LANES[lane];
  const ofAsked = [...jobs.values()].map((job) => job.asked && job.thread);
  const taken = pool.filter((thread) => thread.busy && !ofAsked.includes(thread));
  if (!asked && taken.length >= MOST_AT_ONCE) return undefined;
  if (pool.every(({ busy }) => busy)) pool.push(new Thread());
  return pool.find(({ busy }) => !busy);
}

function update(): void {
  clearTimeout(wakeUp);
  let soonest = Infinity;
  for (const [key, job] of jobs) {
    if (job.users > 0 && !isUnfinished(job)) job.asked = false;
    if (job.users === 0 && !job.asked) {
      if (job.state !== 'done') stop(job, 'waiting');
      if (job.result === undefined || jobs.size > MOST_KEPT) jobs.delete(key);
    } else if (job.state === 'waiting') {
      const early = job.wanted.lane ? 0 : job.since + PAUSE_MILLISECONDS - performance.now();
      const thread = early > 0 ? undefined : freeThreadFor(job);
      if (thread) start(job, thread);
      if (early > 0) soonest = Math.min(soonest, early);
    }
  }
  if (soonest < Infinity) wakeUp = setTimeout(update, soonest);
  show();
}
