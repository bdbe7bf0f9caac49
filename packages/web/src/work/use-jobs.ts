import { useLayoutEffect, useReducer } from 'preact/hooks';
import type { Call } from './calls.ts';
import { jobFor, keyOf, onChange, want, type Job, type Wanted } from './jobs.ts';

/** Has this work done, for as long as the component wants it, and draws it again whenever any job changes. */
export function useJobs<Name extends Call>(all: readonly Wanted<Name>[]): Job<Name>[] {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  useLayoutEffect(() => onChange(redraw), []);
  useLayoutEffect(() => {
    const releases = all.map(want);
    return () => releases.forEach((release) => release());
  }, [all.map(keyOf).join()]);
  return all.map(jobFor);
}

export const useJob = <Name extends Call>(wanted?: Wanted<Name>): Job<Name> | undefined =>
  useJobs(wanted ? [wanted] : []).at(0);
