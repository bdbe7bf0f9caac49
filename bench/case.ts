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
