import { emptyTally, halfInterval, record, Stream } from '@gmxb/numerics';
import type { Run, Solution, ValueFunction } from '@gmxb/pricer';
import { drawValue, type Sampling } from './follow.ts';

const DRAWS = 4096;
/** The share of a difference allowed for the time step and for the policy's imperfection. */
const BIAS = 0.01;

/** Sums of values on nearby scenarios, all on the same random numbers and under one policy. */
export function contrastOf(
  sampling: Sampling,
  value: ValueFunction,
  seed: string,
  run: Run,
): Solution['contrast'] {
  return async (terms) => {
    const stream = new Stream(`${seed}/contrast`);
    const samplers = terms.map(({ scenario }) =>
      drawValue({ ...sampling, scenario }, value, stream),
    );
    const tally = emptyTally();
    for (let draw = 0; draw < DRAWS; draw++) {
      record(
        tally,
        samplers.reduce((sum, sampler, k) => sum + terms[k].weight * sampler(draw), 0),
      );
      await run.checkpoint(draw / DRAWS);
    }
    return { value: tally.mean, error: halfInterval(tally) + BIAS * Math.abs(tally.mean) };
  };
}
