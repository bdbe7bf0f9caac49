/** The second pass in blocks, which may run on any thread. */
import { InputError, type Scenario } from '@gmxb/model';
import { halfInterval, pooled, standardError, type Tally } from '@gmxb/numerics';
import { isExact, timelineOf, usualSteps } from '@gmxb/paths';
import { partsTask, type Estimate, type Run, type ValueFunction } from '@gmxb/pricer';
import { ridgeValue, type RidgeFits } from './default/ridge-training.ts';
import { latticeValue, type Lattice } from './default/train.ts';
import { followBlock, withControlWeights, type Block, type Sampling } from './follow.ts';
import { heavyTail } from './heavy-tail.ts';
import { fittedMartingale, type ControlWeights } from './paper/controls.ts';
import { fittedValue, type Fit } from './paper/fit.ts';

/** A fitted value function, as plain data. */
export type Model =
  | { readonly lattice: Lattice }
  | { readonly ridges: RidgeFits }
  | { readonly fits: readonly (Fit | undefined)[]; readonly weights?: ControlWeights };

export function valueOf(model: Model, { scenario, datesPerYear }: Sampling): ValueFunction {
  if ('lattice' in model) return latticeValue(model.lattice);
  return 'ridges' in model
    ? ridgeValue(scenario, model.ridges)
    : fittedValue(model.fits, timelineOf(scenario, datesPerYear));
}

/** All that a thread needs to follow a policy. */
export interface Fitted {
  readonly sampling: Sampling;
  readonly model: Model;
}

export const followModel = partsTask('lsmc: second pass', ({ sampling, model }: Fitted, signal) => {
  const value = valueOf(model, sampling);
  const control = 'fits' in model && model.weights ? fittedMartingale(model.weights) : undefined;
  return (block: Block) => followBlock(sampling, value, block, signal, control);
});

const BLOCK_DRAWS = 2048;

/** `draws` cut into blocks, numbered from `first`. */
export function blocksOf(stream: string, draws: number, first = 0, size = BLOCK_DRAWS): Block[] {
  return Array.from({ length: Math.ceil(draws / size) }, (_, b) => ({
    stream: `${stream}/${first + b}`,
    draws: Math.min(size, draws - b * size),
  }));
}

export type Pass = (blocks: readonly Block[]) => Promise<Tally[]>;

export const passOf =
  (fitted: Fitted, run: Run): Pass =>
  (blocks) =>
    run.map(followModel, fitted, blocks);

/** Adds blocks until the error, as a share of its target, is at most 1; or the `most` draws are used. */
export async function sampleUntil(
  pass: Pass,
  stream: string,
  { block, most, fewest = 0 }: { block: number; most: number; fewest?: number },
  errorOf: (tally: Tally) => number,
): Promise<Tally> {
  const tallies: Tally[] = [];
  for (let done = 0, wanted = Math.max(Math.min(fewest, most), 2 * block); ;) {
    const blocks = blocksOf(stream, block * (Math.ceil(wanted / block) - done), done, block);
    tallies.push(...(await pass(blocks)));
    done += blocks.length;
    const tally = pooled(tallies);
    if (!(errorOf(tally) > 1) || tally.count >= most) return tally;
    wanted = Math.min(tally.count * Math.min(1.05 * errorOf(tally) ** 2, 8), most);
  }
}

/** Of the change from doubling the step: Euler's bias is about all of it, and the accurate schemes' is under half. */
export const biasShare = ({ stepping }: Sampling): number =>
  stepping.scheme === 'euler' ? 1 : 0.5;

/** A fixed number of draws, and the time step's bias from `biasDraws` more. */
export async function fixedPass(
  passOn: (sampling: Sampling) => Pass,
  sampling: Sampling,
  seed: string,
  draws: number,
  biasDraws: number,
): Promise<{ low: Tally; stepBias: number }> {
  const low = pooled(await passOn(sampling)(blocksOf(`${seed}/low`, Math.ceil(draws))));
  if (isExact(sampling.scenario.market)) return { low, stepBias: 0 };
  const changes = passOn({ ...sampling, stepChange: true });
  const change = pooled(await changes(blocksOf(`${seed}/steps`, Math.ceil(biasDraws))));
  return { low, stepBias: (Math.abs(change.mean) + standardError(change)) * biasShare(sampling) };
}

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
