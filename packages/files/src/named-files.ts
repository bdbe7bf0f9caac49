import { withCurveRead } from './curves/rate-file.ts';
import { withMortalityRead } from './mortality/holder-files.ts';

/** A scenario with every file that it names, relative to `folder`, replaced by what that file holds. */
export const withFilesRead = async (scenario: unknown, folder: string): Promise<unknown> =>
  withCurveRead(await withMortalityRead(scenario, folder), folder);
