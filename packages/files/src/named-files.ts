import { withCurveRead } from './curves/rate-file.ts';
import { withMortalityRead } from './mortality/holder-files.ts';
import type { Folder } from './source.ts';

/** A scenario with every file that it names, relative to `folder`, replaced by what that file holds. */
export const withFilesRead = async (scenario: unknown, folder: Folder): Promise<unknown> =>
  withCurveRead(await withMortalityRead(scenario, folder), folder);
