/** Hands the portable functions what they need from Node: threads, files, and the models of any plugins. */
import { withFilesRead } from '@gmxb/files';
import { loadOwn } from '@gmxb/model';
import { inThisThread, type RunOptions } from '@gmxb/pricer';
import { offeredBy, type FileReader, type PluginOptions } from '@gmxb/workbench';
import { runnerWith } from './threads.ts';

export const readFiles: FileReader = (scenario) => withFilesRead(scenario, '.');

/** Runs `work` with a runner in place of `threads`. A plugin's models are known for that long, in this thread alone. */
export async function prepared<Options extends RunOptions & PluginOptions, Result>(
  given: Options | undefined,
  work: (options: Options) => Promise<Result>,
): Promise<Result> {
  const { threads, ...options } = { ...given } as Options;
  const { models } = offeredBy(options);
  const runner = runnerWith(threads);
  const unload = loadOwn({ models });
  try {
    return await work({ runner: models.length > 0 ? inThisThread : runner, ...options } as Options);
  } finally {
    unload();
  }
}

export const onScenario =
  <Options extends RunOptions & PluginOptions, Result>(
    call: (scenario: unknown, options: Options) => Promise<Result>,
  ) =>
  (scenario: unknown, given?: Options): Promise<Result> =>
    prepared(given, async (options) => call(await readFiles(scenario), options));

/** For a function whose rows may name files of their own. */
export const onRows =
  <Options extends RunOptions & PluginOptions, Result>(
    call: (scenario: unknown, options: Options, read: FileReader) => Promise<Result>,
  ) =>
  (scenario: unknown, given: Options): Promise<Result> =>
    prepared(given, (options) => call(scenario, options, readFiles));
