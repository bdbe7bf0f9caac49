/** The default: the true value between a low-biased estimate and a dual bound. */
import { hasRandomRate, isContinuous, type Scenario } from '@gmxb/model';
import { halfInterval, pooled, standardError, type Tally } from '@gmxb/numerics';
import { isExact, timelineOf, type Stepping } from '@gmxb/paths';
import { startingPosition, type Run } from '@gmxb/pricer';
import { followBlock, type Sampling } from '../follow.ts';
import { fewestDraws, unseenShare } from '../heavy-tail.ts';
import { estimatorOf, type Result } from '../result.ts';
import {
  biasShare,
  blocksOf,
  flowBias,
  passOf,
  sampleUntil,
  stepChanges,
  valueOf,
  type Model,
} from '../second-pass.ts';
import { fitPolicy, highest, REFINEMENTS, suitsLattice } from './fit-policy.ts';
import { trainRidges } from './ridge-training.ts';
import { train } from './train.ts';

interface Settings {
  readonly stepping: Stepping;
  /** Whether the steps may be shortened, if their bias is too large. */
  readonly adaptSteps: boolean;
  readonly seed: string;
  readonly datesPerYear?: number;
  /** Fixes the number of paths in the second pass. */
  readonly paths?: number;
}

/** The share of the tolerance that half the gap may use, and that the step bias and its noise each may. */
const SHARE = 0.3;
/** Draws in a block that measures the step bias. Each is followed twice. */
const STEP_BLOCK = 512;
/** Draws in a block of the low estimate, where rules and values cost more to ask. */
const RIDGE_BLOCK = 1024;
/** Time steps in the second pass: under a minute on one core. */
const MOST_STEPS = 4e8;

export async function defaultAlgorithm(
  scenario: Scenario,
  settings: Settings,
  run: Run,
): Promise<Result> {
  const { seed, datesPerYear, stepping } = settings;

  // 1 to 3. Regression, and the gap to the dual bound.
  const plain = { scenario, datesPerYear, stepping, reduced: true };
  const allowed = 2 * SHARE * run.tolerance;
  const { model, coarser, fitted, gap } = await fitPolicy(plain, seed, allowed, run);
  const gapError = highest(gap);
  const { sampling, stepBias, stepNoise } = await chooseSteps(
    fitted,
    model,
    settings,
    Math.max(run.tolerance - gapError, allowed) / 2,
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
  const pass = passOf(sampling, model, run);
  const low = settings.paths
    ? pooled(await pass(blocksOf(`${seed}/low`, Math.ceil(settings.paths / 2))))
    : await sampleUntil(
        pass,
        `${seed}/low`,
        target,
        {
          most: mostDraws(sampling),
          fewest: fewestDraws(scenario),
          block: 'ridges' in model ? RIDGE_BLOCK : undefined,
        },
        samplingError,
      );

  // 5. The middle of the two bounds. Biases add up, and independent noises add in squares.
  return {
    value: low.mean + gapError / 2,
    error: Math.hypot(samplingError(low), stepNoise) + gapError / 2 + stepBias,
    details: {
      low: estimatorOf(low),
      high: {
        value: low.mean + gap.mean,
        standardError: Math.hypot(standardError(low), standardError(gap)),
      },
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

const mostDraws = ({ scenario, datesPerYear, stepping }: Sampling): number =>
  MOST_STEPS /
  (2 *
    Math.max(25 * (stepping.stepsPerYear + 15), timelineOf(scenario, datesPerYear).periods.length));

/** Halves the time step until its bias is within what is `allowed`. `stepNoise` is the sampling error of that bias. */
async function chooseSteps(
  fitted: Sampling,
  model: Model,
  settings: Settings,
  allowed: number,
  run: Run,
): Promise<{ sampling: Sampling; stepBias: number; stepNoise: number }> {
  const { scenario } = fitted;
  for (let halvings = 0; ; halvings++) {
    const stepsPerYear = settings.stepping.stepsPerYear * 2 ** halvings;
    const sampling = { ...fitted, stepping: { ...settings.stepping, stepsPerYear } };
    if (isExact(scenario.market)) return { sampling, stepBias: flowBias(sampling), stepNoise: 0 };
    run.begin('step bias');
    const pass = stepChanges(passOf(sampling, model, run));
    const target = (SHARE * run.tolerance) / biasShare(sampling);
    const change = await sampleUntil(pass, `${settings.seed}/steps`, target, {
      most: mostDraws(sampling) / 8,
      block: STEP_BLOCK,
    });
    // The square of a mean exceeds that of its expectation by its variance, which `stepNoise` counts.
    const size = Math.sqrt(Math.max(change.mean ** 2 - standardError(change) ** 2, 0));
    const stepBias = biasShare(sampling) * size + flowBias(sampling);
    if (stepBias <= allowed || !settings.adaptSteps || halvings === REFINEMENTS)
      return { sampling, stepBias, stepNoise: biasShare(sampling) * halfInterval(change) };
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
  const sample = { stepping, stream, pairs: 2000 };
  const model = suitsLattice(scenario)
    ? await train(scenario, datesPerYear, sample, 0, run)
    : { ridges: await trainRidges(sampling, stream, -1, run) };
  const value = valueOf(model, sampling);
  if ('lattice' in model && !hasRandomRate(scenario) && !datesPerYear)
    return value(0, startingPosition(scenario));
  return (await followBlock(sampling, value, { stream, draws: 1000 }, run.signal)).mean;
}
