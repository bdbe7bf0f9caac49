/** The default: the true value between a low-biased estimate and a dual bound. */
import {
  fundProcess,
  hasChoices,
  hasRandomRate,
  isContinuous,
  rulesOf,
  type Scenario,
} from '@gmxb/model';
import { halfInterval, pooled, standardError, tallyOf, type Tally } from '@gmxb/numerics';
import { isExact, timelineOf, type Stepping } from '@gmxb/paths';
import { startingPosition, type Run, type ValueFunction } from '@gmxb/pricer';
import { followBlock, withControlWeights, type Sampling } from '../follow.ts';
import { fewestDraws, unseenShare } from '../heavy-tail.ts';
import { flowBias } from '../limit-of-dates.ts';
import { estimatorOf, type Result } from '../result.ts';
import { biasShare, blocksOf, passOf, sampleUntil, valueOf, type Model } from '../second-pass.ts';
import { dualPass } from './dual.ts';
import { trainRidges } from './ridge-training.ts';
import { train } from './train.ts';

interface Settings {
  /** Whether the steps may be shortened, if their bias is too large. */
  readonly adaptSteps: boolean;
  readonly seed: string;
  /** Fixes the number of paths in the second pass. */
  readonly paths?: number;
}

/** The share of the tolerance that half the gap may use, and that the step bias and its noise each may. */
const SHARE = 0.3;
/** Of the fit, and of the time step. */
const REFINEMENTS = 2;
/** From each variance and rate of the first lattice. A policy loses only the square of its fit's noise. */
const TRAINING_PAIRS = 2000;
/** A block of the dual bound: its paths, or fewer to keep within so many choices; the pairs of moves in a penalty; and the first beam. */
const DUAL = { paths: 64, choices: 16_000, pairs: 12, width: 4, doubt: 0.005 };
/** Draws in a block of the low estimate, and of the step bias, where each is followed twice. */
const BLOCK = { low: 1024, steps: 256 };
/** Time steps in the second pass: under a minute on one core. */
const MOST_STEPS = 4e8;

export async function defaultAlgorithm(
  plain: Sampling,
  settings: Settings,
  run: Run,
): Promise<Result> {
  const [{ scenario }, { seed, paths }] = [plain, settings];

  // 1 to 3. Regression, and the gap to the dual bound.
  const allowed = 2 * SHARE * run.tolerance;
  const { model, coarser, fitted, gap } = await fitPolicy(plain, seed, allowed, run);
  const gapError = highest(gap);
  const forSteps = Math.max(run.tolerance - gapError, allowed) / 2;
  const { sampling, stepBias, stepNoise } = await chooseSteps(
    fitted,
    model,
    settings,
    forSteps,
    run,
  );

  // 4. The fitted policy on fresh paths, with its own slopes as control variates.
  run.begin('low-biased paths');
  const left = Math.max(run.tolerance - gapError / 2 - stepBias, 0);
  const target = Math.sqrt(
    Math.max(left ** 2 - stepNoise ** 2, ((1 - 2 * SHARE) * run.tolerance) ** 2),
  );
  const unseen = unseenShare(scenario);
  const samplingError = (low: Tally): number =>
    Math.hypot(halfInterval(low), (unseen * low.mean) / low.count);
  const pass = passOf({ sampling, model }, run);
  // Where paths are cheap, twice the least sample is drawn.
  const isCheap = 'lattice' in model && !fundProcess(scenario.market.fund).stochasticVariance;
  const fewest = Math.max(fewestDraws(scenario), isCheap ? 4 * BLOCK.low : 0);
  const sizes = { block: BLOCK.low, fewest, most: mostDraws(sampling) };
  const low = paths
    ? pooled(await pass(blocksOf(`${seed}/low`, Math.ceil(paths / 2))))
    : await sampleUntil(pass, `${seed}/low`, sizes, (low) => samplingError(low) / target);

  // 5. The middle of the two bounds. Biases add up, and independent noises add in squares.
  const high = {
    value: low.mean + gap.mean,
    standardError: Math.hypot(standardError(low), standardError(gap)),
  };
  return {
    value: low.mean + gapError / 2,
    error: Math.hypot(samplingError(low), stepNoise) + gapError / 2 + stepBias,
    details: {
      low: estimatorOf(low),
      high,
      stepBias,
      paths: 2 * low.count,
      ...sampling.stepping,
      seed,
    },
    values: valueOf(model, sampling),
    coarser,
    sampling,
  };
}

const highest = (gap: Tally): number => gap.mean + halfInterval(gap);

/** Whether the states are known in advance, and few enough to lay out. */
function suitsLattice(scenario: Scenario): boolean {
  const rules = rulesOf(scenario);
  return rules.form === 'withdrawals' || (rules.form === 'actions' && rules.secondBases.length < 2);
}

/** Trains on denser states and more moves until the gap is within what is `allowed`. `fitted` has the weights of its control variates. */
async function fitPolicy(plain: Sampling, seed: string, allowed: number, run: Run) {
  const [{ scenario, datesPerYear }, stream] = [plain, `${seed}/training`];
  const [chooses, exact] = [hasChoices(scenario), isExact(scenario.market)];

  /** `guide` is an earlier fit. A static holder's fit is only a control. */
  async function firstPass(refinement: number, guide?: ValueFunction): Promise<Model> {
    // With one variance, moves are cheap.
    const pairs = TRAINING_PAIRS * 4 ** refinement * (exact ? (chooses ? 32 : 8) : 1);
    return suitsLattice(scenario)
      ? { lattice: await train(plain, stream, pairs, refinement, run) }
      : { ridges: await trainRidges(plain, stream, chooses ? refinement : -1, run, guide) };
  }

  let value: ValueFunction | undefined;
  for (let refinement = 0; ; refinement++) {
    run.begin('training');
    const model = await firstPass(refinement, value);
    value = valueOf(model, plain);
    const fitted = await withControlWeights(plain, value, seed, run.signal);
    if (!chooses) return { model, fitted, gap: tallyOf([0]) };

    run.begin('dual bound');
    const choices =
      timelineOf(scenario, datesPerYear).periods.length * (value.guarantees?.length ?? 1);
    const block = Math.min(Math.max(Math.round(DUAL.choices / choices), 4), DUAL.paths);
    const more = 2 ** refinement;
    // Ridges may stay a poor fit, and a narrow beam then leaves much of the gap to rare searches.
    const beam =
      'ridges' in model
        ? { width: DUAL.width * more }
        : { width: DUAL.width, doubt: DUAL.doubt * more ** 2 };
    const searchBias = 'lattice' in model ? model.lattice.searchBias : 0;
    // Until it is clear on which side of what is allowed the gap lies.
    const name = `${seed}/dual/${refinement}`;
    const found = await sampleUntil(
      dualPass({ sampling: fitted, model, stream: name, pairs: DUAL.pairs * more, ...beam }, run),
      name,
      { block, most: 4 * block },
      (gap) => halfInterval(gap) / Math.abs(allowed - searchBias - gap.mean),
    );
    const gap = { ...found, mean: found.mean + searchBias };
    if (highest(gap) > allowed && refinement < REFINEMENTS) continue;
    const coarser = async () => valueOf(await firstPass(refinement - 1), plain);
    return { model, coarser, fitted, gap };
  }
}

const mostDraws = ({ scenario, datesPerYear, stepping }: Sampling): number =>
  MOST_STEPS /
  (2 *
    Math.max(25 * (stepping.stepsPerYear + 15), timelineOf(scenario, datesPerYear).periods.length));

/** Halves the time step until its bias is within what is `allowed`. `stepNoise` is the sampling error of that bias. */
async function chooseSteps(
  fitted: Sampling,
  model: Model,
  { seed, adaptSteps }: Settings,
  allowed: number,
  run: Run,
) {
  const [share, ofFlow] = [biasShare(fitted), flowBias(fitted.scenario, fitted.datesPerYear)];
  if (isExact(fitted.scenario.market)) return { sampling: fitted, stepBias: ofFlow, stepNoise: 0 };
  for (let halvings = 0; ; halvings++) {
    run.begin('step bias');
    const stepsPerYear = fitted.stepping.stepsPerYear * 2 ** halvings;
    const sampling = { ...fitted, stepping: { ...fitted.stepping, stepsPerYear } };
    const change = await sampleUntil(
      passOf({ sampling: { ...sampling, stepChange: true }, model }, run),
      `${seed}/steps`,
      { block: BLOCK.steps, most: mostDraws(sampling) / 8 },
      (change) => (share * halfInterval(change)) / (SHARE * run.tolerance),
    );
    // The square of a mean exceeds that of its expectation by its variance, which `stepNoise` counts.
    const size = Math.sqrt(Math.max(change.mean ** 2 - standardError(change) ** 2, 0));
    const stepBias = share * size + ofFlow;
    if (stepBias <= allowed || !adaptSteps || halvings === REFINEMENTS)
      return { sampling, stepBias, stepNoise: share * halfInterval(change) };
  }
}

/** The first pass alone, on few moves. Where that is not close enough, a few paths follow. */
export async function roughValue(
  scenario: Scenario,
  stepping: Stepping,
  run: Run,
): Promise<number> {
  // The stream's name is its seed, on which the last digits of a fair fee depend.
  const [stream, datesPerYear] = ['sketch', isContinuous(scenario) ? 2 : undefined];
  const sampling = { scenario, datesPerYear, stepping, reduced: true };
  const model = suitsLattice(scenario)
    ? { lattice: await train(sampling, stream, TRAINING_PAIRS, 0, run) }
    : { ridges: await trainRidges(sampling, stream, -1, run) };
  const value = valueOf(model, sampling);
  if ('lattice' in model && !hasRandomRate(scenario) && !datesPerYear)
    return value(0, startingPosition(scenario));
  return (await followBlock(sampling, value, { stream, draws: 1000 }, run.signal)).mean;
}
