/** Steps 1 to 3 of the default: a policy from regression, and what it may lose. */
import { hasChoices, rulesOf, type Scenario } from '@gmxb/model';
import { halfInterval, tallyOf, type Tally } from '@gmxb/numerics';
import { isExact, timelineOf } from '@gmxb/paths';
import type { Run, ValueFunction } from '@gmxb/pricer';
import { withControlWeights } from '../control-weights.ts';
import type { Sampling } from '../follow.ts';
import type { Result } from '../result.ts';
import { sampleUntil, valueOf, type Model, type Pass } from '../second-pass.ts';
import { dualGap } from './dual.ts';
import { trainRidges } from './ridge-training.ts';
import { train } from './train.ts';

/** Of the fit, and of the time step. */
export const REFINEMENTS = 2;
const TRAINING_PAIRS = 8000;
/** A block of the dual bound: its paths, or fewer to keep within so many choices; the pairs of moves in a penalty; and the first beam's width. */
const DUAL = { paths: 64, choices: 16_000, pairs: 12, width: 4 };

interface FittedPolicy {
  readonly model: Model;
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

/** Whether the states are known in advance, and few enough to lay out. */
export function suitsLattice(scenario: Scenario): boolean {
  const rules = rulesOf(scenario);
  return rules.form === 'withdrawals' || (rules.form === 'actions' && rules.secondBases.length < 2);
}

/** The first pass. `guide` is the value function of an earlier one. */
async function firstPass(
  sampling: Sampling,
  stream: string,
  refinement: number,
  run: Run,
  guide?: ValueFunction,
): Promise<{ model: Model; searchBias: number }> {
  const { scenario, datesPerYear, stepping } = sampling;
  if (!suitsLattice(scenario)) {
    const level = hasChoices(scenario) ? refinement : -1;
    const ridges = await trainRidges(sampling, stream, level, run, guide);
    return { model: { ridges }, searchBias: 0 };
  }
  const sample = { stepping, stream, pairs: trainingPairs(scenario, refinement) };
  const { lattice, searchBias } = await train(scenario, datesPerYear, sample, refinement, run);
  return { model: { lattice }, searchBias };
}

/** Trains on denser states and more moves until the gap is within what is `allowed`. */
export async function fitPolicy(
  plain: Sampling,
  seed: string,
  allowed: number,
  run: Run,
): Promise<FittedPolicy> {
  const [{ scenario, datesPerYear }, stream] = [plain, `${seed}/training`];
  let value: ValueFunction | undefined;
  for (let refinement = 0; ; refinement++) {
    run.begin('training');
    const { model, searchBias } = await firstPass(plain, stream, refinement, run, value);
    value = valueOf(model, plain);
    const fitted = await withControlWeights(plain, value, seed, run.signal);
    if (!hasChoices(scenario)) return { model, fitted, gap: tallyOf([0]) };

    run.begin('dual bound');
    const choices =
      timelineOf(scenario, datesPerYear).periods.length * (value.guarantees?.length ?? 1);
    const block = Math.min(Math.max(Math.round(DUAL.choices / choices), 4), DUAL.paths);
    // Ridges may stay a poor fit, and a narrow beam then leaves much of the gap to rare searches.
    const width = DUAL.width * ('ridges' in model ? 2 ** refinement : 1);
    const input = { sampling: fitted, model, pairs: DUAL.pairs * 2 ** refinement, width };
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
    const coarser = async () =>
      valueOf((await firstPass(plain, stream, refinement - 1, run)).model, plain);
    return { model, coarser, fitted, gap };
  }
}
