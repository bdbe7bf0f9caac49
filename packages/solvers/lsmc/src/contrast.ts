import { emptyTally, halfInterval, record, Stream } from '@gmxb/numerics';
import { isExact, timelineOf } from '@gmxb/paths';
import type { Run, Solution, ValueFunction } from '@gmxb/pricer';
import { drawValue, type Sampling } from './follow.ts';

/** A contract with few time steps left gets more draws, for the same work. */
const DRAWS = { fewest: 4096, most: 32_768, steps: 131_072 };
/** The share of a difference allowed for the time step and for the policy's imperfection. */
const BIAS = 0.01;

function drawsFor({ scenario, datesPerYear, stepping }: Sampling): number {
  const perYear = isExact(scenario.market) ? 0 : stepping.stepsPerYear;
  const steps = timelineOf(scenario, datesPerYear).periods.reduce(
    (sum, { duration }) => sum + 1 + perYear * duration,
    0,
  );
  return Math.min(Math.max(Math.round(DRAWS.steps / steps), DRAWS.fewest), DRAWS.most);
}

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
    const [tally, draws] = [emptyTally(), drawsFor(sampling)];
    for (let draw = 0; draw < draws; draw++) {
      record(
        tally,
        samplers.reduce((sum, sampler, k) => sum + terms[k].weight * sampler(draw), 0),
      );
      await run.checkpoint(draw / draws);
    }
    return { value: tally.mean, error: halfInterval(tally) + BIAS * Math.abs(tally.mean) };
  };
}
