/** Huang and Kwok (2016), Section 3.3.2: the LSMC and the low-biased algorithms. */
import { halfInterval } from '@gmxb/numerics';
import { isExact, timelineOf } from '@gmxb/paths';
import { requireMemory, type Run } from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { estimatorOf, type Result } from '../result.ts';
import { blocksOf, fixedPass, passOf, valueOf } from '../second-pass.ts';
import { SHOCKS } from './controls.ts';
import { regress, type Sizes } from './regress.ts';
import { trainingPaths } from './training-paths.ts';

/** The step bias is measured on this share of the paths. */
const BIAS_SHARE = 0.1;

export async function paperAlgorithm(
  sampling: Sampling,
  settings: Sizes & { paths: number; seed: string },
  run: Run,
): Promise<Result> {
  const [{ scenario, datesPerYear, stepping }, { paths, seed, controlled }] = [sampling, settings];
  const bytes = (isExact(scenario.market) ? 8 : 16) + (controlled ? 4 * SHOCKS : 0);
  const { periods } = timelineOf(scenario, datesPerYear);
  requireMemory(paths * periods.length * bytes, `paths=${paths}`);

  // 1. Paths on which the holder takes the contractual amount.
  run.begin('training paths');
  const blocks = blocksOf(`${seed}/training`, paths);
  const crossings = await run.map(trainingPaths, { sampling, controlled }, blocks);

  // 2 and 3. Backward regression, (3.9) and (3.11), which ends in the high-biased estimate.
  const { fits, weights, estimate: high } = await regress(sampling, crossings, settings, run);

  // 4. The fitted policy on fresh paths.
  run.begin('low-biased paths');
  const model = { fits, weights: controlled ? weights : undefined };
  const pass = (sampling: Sampling) => passOf({ sampling, model }, run);
  const biasPaths = Math.max(BIAS_SHARE * paths, 50);
  const { low, stepBias } = await fixedPass(pass, sampling, seed, paths, biasPaths);

  // 5. The middle of the two.
  return {
    value: (low.mean + high.mean) / 2,
    error: Math.abs(high.mean - low.mean) / 2 + halfInterval(low) + stepBias,
    details: { low: estimatorOf(low), high: estimatorOf(high), stepBias, paths, ...stepping, seed },
    values: valueOf({ fits }, sampling),
    sampling,
  };
}
