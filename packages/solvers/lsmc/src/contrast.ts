/** Sums of values on nearby scenarios, all on the same random numbers and under one policy. */
import { emptyTally, halfInterval, record, Stream, type Tally } from '@gmxb/numerics';
import { isExact, timelineOf } from '@gmxb/paths';
import type { Run, Solution, ValueFunction } from '@gmxb/pricer';
import { drawValue } from './follow.ts';
import type { Result } from './result.ts';

/** A path with few time steps and choices gets more draws, for the same work. */
const DRAWS = { fewest: 4096, most: 32_768, steps: 131_072 };
/** The share of a sum allowed for the time step. */
const BIAS = 0.01;

function drawsFor({ sampling: { scenario, datesPerYear, stepping }, values }: Result): number {
  const perYear = isExact(scenario.market) ? 0 : stepping.stepsPerYear;
  const steps = timelineOf(scenario, datesPerYear).periods.reduce(
    (sum, { duration }) => sum + (values.guarantees?.length ?? 1) + perYear * duration,
    0,
  );
  return Math.min(Math.max(Math.round(DRAWS.steps / steps), DRAWS.fewest), DRAWS.most);
}

/**
 * Where two actions are worth about the same, the wrong one costs little value and may have quite
 * another slope. So the error takes in the change from the policy of the coarser fit. A fault that both
 * share still shows in the dual gap: the policy's loss is never negative, so where it is at most the
 * gap and curves by C, its slope is at most √(2 C gap). A slope is taken to change by its own size over `scale`.
 */
export function contrastOf(result: Result, run: Run): Solution['contrast'] {
  const { sampling, values, details } = result;
  let coarser: Promise<ValueFunction> | undefined;
  return async (terms, scale = Infinity) => {
    async function under(policy: ValueFunction): Promise<Tally> {
      const stream = new Stream(`${details.seed}/contrast`);
      const samplers = terms.map(({ scenario }) =>
        drawValue({ ...sampling, scenario }, policy, stream),
      );
      const [tally, draws] = [emptyTally(), drawsFor(result)];
      for (let draw = 0; draw < draws; draw++) {
        record(
          tally,
          samplers.reduce((sum, sampler, k) => sum + terms[k].weight * sampler(draw), 0),
        );
        await run.checkpoint(draw / draws);
      }
      return tally;
    }
    const tally = await under(values);
    coarser ??= result.coarser?.();
    const change = coarser ? Math.abs((await under(await coarser)).mean - tally.mean) : 0;
    const [size, gap] = [Math.abs(tally.mean), Math.abs(details.high.value - details.low.value)];
    const ofPolicy = Math.max(change, Math.sqrt((2 * gap * size) / scale));
    return { value: tally.mean, error: halfInterval(tally) + ofPolicy + BIAS * size };
  };
}
