import { pathToFileURL } from 'node:url';
import { readScenario } from '@gmxb/files';
import type * as Library from '../src/index.ts';

/** The bundle that users run, not the sources. */
export const gmxb = (await import(pathToFileURL('dist/index.js').href)) as typeof Library;

export interface Case {
  readonly name: string;
  /** The targets, if any. */
  readonly seconds?: number;
  readonly megabytes?: number;
  /** Whether to warm up and repeat it. By default, only if its target is 10 s or less. */
  readonly repeated?: boolean;
  /** Returns a remark on what was reached. */
  run(): Promise<string>;
}

export const example = (name: string, changes = {}): Promise<Library.ValidScenario> =>
  readScenario(`examples/${name}.yaml`, changes);

/** Runs two pieces of work in turn, and describes the median over all runs of the second's time over the first's. */
export function comparing(
  first: () => Promise<unknown>,
  second: () => Promise<unknown>,
  describe: (ratio: number, firstSeconds: number) => string,
): Case['run'] {
  const [ratios, firsts]: number[][] = [[], []];
  const median = (all: number[]): number => all.toSorted((a, b) => a - b)[all.length >> 1];
  return async () => {
    const times = [performance.now()];
    for (const work of [first, second]) times.push((await work(), performance.now()));
    ratios.push((times[2] - times[1]) / (times[1] - times[0]));
    firsts.push((times[1] - times[0]) / 1000);
    return describe(median(ratios), median(firsts));
  };
}
