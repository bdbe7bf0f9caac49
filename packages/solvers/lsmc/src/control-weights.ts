/** The weights of the martingale's terms that leave the least variance, fitted on paths of their own. */
import { Stream } from '@gmxb/numerics';
import { timelineOf } from '@gmxb/paths';
import { pauseIfDue, type ValueFunction } from '@gmxb/pricer';
import { drawValue, type Sampling } from './follow.ts';
import { martingaleOf, PLAIN_WEIGHTS } from './martingale.ts';
import { onSums } from './regression.ts';

const DRAWS = 768;
/** An exact series has weights of one. A term that these paths hardly meet could be given any, and then blow up on others. */
const HIGHEST = 1.25;

export async function withControlWeights(
  sampling: Sampling,
  value: ValueFunction,
  seed: string,
  signal?: AbortSignal,
): Promise<Sampling> {
  const { scenario, datesPerYear } = sampling;
  const terms = 1 + PLAIN_WEIGHTS.length;
  const regression = onSums(terms, 1);
  const { row } = regression;
  const timeline = timelineOf(scenario, datesPerYear);
  const recording = martingaleOf(scenario, timeline, value, PLAIN_WEIGHTS, row.subarray(1));
  const valueOf = drawValue(sampling, value, new Stream(`${seed}/controls`), recording);
  for (let draw = 0; draw < DRAWS; draw++) {
    if (draw % 16 === 0) await pauseIfDue(signal);
    row.fill(0)[0] = 1;
    // The terms are summed over both paths of the pair.
    row[terms] = 2 * valueOf(draw);
    regression.add();
  }
  const [changes] = regression.solve();
  const weights = PLAIN_WEIGHTS.map((plain, k) =>
    Math.min(Math.max(plain + changes[k + 1], 0), HIGHEST),
  );
  return { ...sampling, weights };
}
