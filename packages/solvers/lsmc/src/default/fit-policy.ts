/** Steps 1 to 3 of the default: a policy from regression on a lattice, and what it may lose. */
import { hasChoices, type Scenario } from '@gmxb/model';
import { halfInterval, tallyOf, type Tally } from '@gmxb/numerics';
import { isExact, timelineOf } from '@gmxb/paths';
import type { Run } from '@gmxb/pricer';
import { withControlWeights } from '../control-weights.ts';
import type { Sampling } from '../follow.ts';
import type { Result } from '../result.ts';
import { sampleUntil, type Pass } from '../second-pass.ts';
import { dualGap } from './dual.ts';
import { latticeValue, train, type Lattice } from './train.ts';

/** Of the lattice, and of the time step. */
export const REFINEMENTS = 2;
const TRAINING_PAIRS = 8000;
/** A block of the dual bound: its paths, or fewer to keep within so many choices; and the pairs of moves in a penalty. */
const DUAL = { paths: 64, choices: 16_000, pairs: 12 };

interface FittedPolicy {
  readonly lattice: Lattice;
  readonly coarser?: Result['coarser'];
  /** With the weights of its control variates. */
  readonly fitted: Sampling;
  /** From the policy's value to the dual bound. */
  readonly gap: Tally;
}

export const highest = (gap: Tally): number => gap.mean + halfInterval(gap);

/** With one variance, moves are cheap. A static holder's fit is only a control. */
const trainingPairs = (scenario: Scenario, refinement: number): number =>
  TRAINING_PAIRS *
  4 ** refinement *
  (isExact(scenario.market) ? 8 : 1) *
  (hasChoices(scenario) ? 1 : 1 / 4);

/** Trains on denser states and more moves until the gap is within what is `allowed`. */
export async function fitPolicy(
  plain: Sampling,
  seed: string,
  allowed: number,
  run: Run,
): Promise<FittedPolicy> {
  const { scenario, datesPerYear, stepping } = plain;
  function trainAt(refinement: number): ReturnType<typeof train> {
    const pairs = trainingPairs(scenario, refinement);
    const sample = { stepping, stream: `${seed}/training`, pairs };
    return train(scenario, datesPerYear, sample, refinement, run);
  }
  for (let refinement = 0; ; refinement++) {
    run.begin('training');
    const { lattice, searchBias } = await trainAt(refinement);
    const value = latticeValue(lattice);
    const fitted = await withControlWeights(plain, value, seed, run.signal);
    if (!hasChoices(scenario)) return { lattice, fitted, gap: tallyOf([0]) };

    run.begin('dual bound');
    const choices =
      timelineOf(scenario, datesPerYear).periods.length * (value.guarantees?.length ?? 1);
    const block = Math.min(Math.max(Math.round(DUAL.choices / choices), 4), DUAL.paths);
    const input = { sampling: fitted, lattice, pairs: DUAL.pairs * 2 ** refinement };
    const pass: Pass = (blocks) =>
      run.map(
        dualGap,
        blocks.map((block) => ({ ...input, block })),
      );
    // Until it is clear on which side of what is allowed the gap lies.
    const found = await sampleUntil(
      pass,
      `${seed}/dual/${refinement}`,
      1,
      { block, most: 4 * block },
      (gap) => halfInterval(gap) / Math.abs(allowed - searchBias - gap.mean),
    );
    const gap = { ...found, mean: found.mean + searchBias };
    if (highest(gap) > allowed && refinement < REFINEMENTS) continue;
    const coarser = async () => latticeValue((await trainAt(refinement - 1)).lattice);
    return { lattice, coarser, fitted, gap };
  }
}
