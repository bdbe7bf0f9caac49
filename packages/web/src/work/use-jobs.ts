import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import type { Call, ResultOf } from './calls.ts';
import { isUnfinished, jobFor, keyOf, onChange, want, type Job, type Wanted } from './jobs.ts';

/** Draws a component again whenever any job changes. */
export function useJobChanges(): void {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => onChange(redraw), []);
}

/** Has this work done, for as long as the component wants it. */
export function useJobs<Name extends Call>(all: readonly Wanted<Name>[]): Job<Name>[] {
  useJobChanges();
  useLayoutEffect(() => {
    const releases = all.map(want);
    return () => releases.forEach((release) => release());
  }, [all.map(keyOf).join()]);
  return all.map(jobFor);
}

export interface Work<Name extends Call> {
  readonly job?: Job<Name>;
  /** The job's result or, while it runs, the one before, so that the page does not flicker. */
  readonly shown?: ResultOf<Name>;
}

export function useJob<Name extends Call>(wanted: Wanted<Name> | undefined): Work<Name> {
  const job = useJobs(wanted ? [wanted] : []).at(0);
  const shown = useRef<ResultOf<Name> | undefined>(undefined);
  if (!job || !isUnfinished(job)) shown.current = job?.result;
  return { job, shown: shown.current };
}
