/** Hands the portable functions what they need from Node: threads, files, and what any plugins add to scenarios. */
import { withFilesRead } from '@gmxb/files';
import { loadOwn } from '@gmxb/model';
import { inThisThread, type RunOptions } from '@gmxb/pricer';
import { addsToScenarios, offeredBy, type FileReader, type PluginOptions } from '@gmxb/workbench';
import type { RowsFunction, ScenarioFunction } from './input-types.ts';
import { runnerWith } from './threads.ts';

const readFiles: FileReader = (scenario) => withFilesRead(scenario, '.');

type CallOptions = RunOptions & PluginOptions;

/** Runs `work` with a runner in place of `threads`. A plugin's models, contracts and behaviours are known for that long, in this thread alone. */
export async function prepared<Options extends CallOptions, Result>(
  given: Options | undefined,
  work: (options: Options) => Promise<Result>,
): Promise<Result> {
  const { threads, ...options } = { ...given } as Options;
  const [offered, runner] = [offeredBy(options), runnerWith(threads)];
  const unload = loadOwn(offered);
  try {
    return await work({
      runner: addsToScenarios(offered) ? inThisThread : runner,
      ...options,
    } as Options);
  } finally {
    unload();
  }
}

export const onScenario =
  <Options extends CallOptions | undefined, Result>(
    call: (scenario: unknown, options: Options) => Promise<Result>,
  ): ScenarioFunction<NonNullable<Options>, Result> =>
  (scenario: unknown, given?: NonNullable<Options>): Promise<Result> =>
    prepared(given, async (options) => call(await readFiles(scenario), options));

/** For a function whose rows may name files of their own. */
export const onRows =
  <Options extends CallOptions, Result>(
    call: (scenario: unknown, options: Options, read: FileReader) => Promise<Result>,
  ): RowsFunction<Options, Result> =>
  (scenario: unknown, given: Options): Promise<Result> =>
    prepared(given, (options) => call(scenario, options, readFiles));
