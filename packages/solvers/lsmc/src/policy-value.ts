import { InputError, type Scenario } from '@gmxb/model';
import { halfInterval, type Tally } from '@gmxb/numerics';
import { usualSteps } from '@gmxb/paths';
import type { Estimate, Run, ValueFunction } from '@gmxb/pricer';
import { followBlock, withControlWeights, type Sampling } from './follow.ts';
import { heavyTail } from './heavy-tail.ts';
import { fixedPass, type Pass } from './second-pass.ts';

/**
 * What another method's policy earns on simulated paths, as in Lu and Dang (2023), Section 7.1.
 * Up to `error`, it is a lower bound on the true value. A value function is not plain data, so this
 * stays on one thread.
 */
export async function followPolicy(
  scenario: Scenario,
  value: ValueFunction,
  paths: number,
  seed: string,
  run: Run,
): Promise<Estimate> {
  const refusal = heavyTail(scenario);
  if (refusal) throw new InputError(`The policy cannot be simulated: ${refusal}`);
  const stepping = { scheme: 'accurate', stepsPerYear: usualSteps(scenario.market) } as const;
  const plain = { scenario, datesPerYear: run.keep?.dates?.perYear, stepping, reduced: true };
  const sampling = await withControlWeights(plain, value, seed, run.signal);
  const pass =
    (sampling: Sampling): Pass =>
    async (blocks) => {
      const tallies: Tally[] = [];
      for (const block of blocks) {
        tallies.push(await followBlock(sampling, value, block, run.signal));
        await run.checkpoint(tallies.length / blocks.length);
      }
      return tallies;
    };
  run.begin('following the policy');
  const { low, stepBias } = await fixedPass(pass, sampling, seed, paths / 2, paths / 8);
  return { value: low.mean, error: halfInterval(low) + stepBias };
}
