/**
 * Huang and Kwok (2016), steps 2 to 4: backward regression on the live paths. Only the cash flows
 * carry the survival probability, as in their (2.7); (3.11) applies it twice.
 */
import {
  glwbSchedule,
  startingPosition,
  glwbTimeline,
  type Phase,
  type Run,
  type Glwb,
  type Scenario,
} from '@gmxb/core';
import {
  emptyTally,
  record,
  regressionSums,
  type RegressionSums,
  type Tally,
} from '@gmxb/numerics';
import { leastSquares } from '../least-squares.ts';
import { basisFor, type Basis } from './basis.ts';
import { fittedValue, termCount, termsAt, type Fit } from './fit.ts';
import type { Crossing } from './training-paths.ts';

const TABLE = 2000;

export interface Sizes {
  readonly basis: number;
  readonly varianceBasis: number;
}

/** `blocks` holds each block's crossings by period. `estimate` is the paper's high-biased one. */
export async function regress(
  scenario: Scenario<Glwb>,
  blocks: Crossing[][],
  sizes: Sizes,
  run: Run,
): Promise<{ fits: (Fit | undefined)[]; estimate: Tally }> {
  const timeline = glwbTimeline(scenario);
  const { periods } = glwbSchedule(scenario);
  const start = startingPosition(scenario);
  const at = { ...start };
  const fits: (Fit | undefined)[] = [];
  const value = fittedValue(fits, timeline);

  /** (3.11): what each path makes of period n, per unit of benefit base. */
  function outcomesOf(
    n: number,
    phase: Phase,
    highest?: number,
  ): (crossing: Crossing, row: number) => number {
    const { survival, duration, deathBenefit } = periods[n];
    const discount = survival * Math.exp(-start.rate * duration);
    function worth(ratio: number, variance: number): number {
      at.account = ratio;
      at.benefitBase = 1;
      at.phase = phase;
      at.variance = variance;
      return discount * timeline.worth(n, at, value);
    }
    // With a constant variance the worth depends on the ratio alone, and a fine table of it is far quicker.
    const table = highest
      ? Float64Array.from({ length: TABLE + 1 }, (_, k) => worth((k * highest) / TABLE, 0))
      : undefined;
    return ({ from, to, toVariance }, row) => {
      const position = (to[row] * TABLE) / (highest ?? 0);
      const k = Math.floor(position);
      const later =
        table && k < TABLE
          ? table[k] + (position - k) * (table[k + 1] - table[k])
          : worth(to[row], toVariance.length > 0 ? toVariance[row] : 0);
      return deathBenefit * from[row] + later;
    };
  }

  for (let n = periods.length - 2; n > 0; n--) {
    const crossings = blocks.map((block) => block[n]).filter(({ from }) => from.length > 0);
    if (crossings.length === 0) continue;
    const random = crossings[0].fromVariance.length > 0;
    const fit: Fit = {
      ratio: basisOn(
        crossings.map(({ from }) => from),
        sizes.basis,
      ),
      variance: random
        ? basisOn(
            crossings.map(({ fromVariance }) => fromVariance),
            sizes.varianceBasis,
          )
        : undefined,
      coefficients: new Map(),
    };
    const phases = [...periods[n].actions.keys()];
    const sums = regressionSums(termCount(fit), phases.length);
    const outcomes = phases.map((phase) =>
      outcomesOf(n, phase, random ? undefined : fit.ratio.highest),
    );
    for (const crossing of crossings) {
      gather(fit, crossing, outcomes, sums);
      await run.checkpoint(1 - n / periods.length);
    }
    const { gram, moments } = sums.finish();
    phases.forEach((phase, p) => fit.coefficients.set(phase, leastSquares(gram, moments[p])));
    fits[n] = fit;
  }

  const estimate = emptyTally();
  const outcome = outcomesOf(0, start.phase);
  for (const [first] of periods.length > 1 ? blocks : []) {
    first.from.forEach((_, row) => record(estimate, start.benefitBase * outcome(first, row)));
  }
  if (estimate.count === 0) record(estimate, value(0, start));
  return { fits, estimate };
}

/** Adds one block's paths to the sums of the regression. */
function gather(
  fit: Fit,
  crossing: Crossing,
  outcomes: readonly ((crossing: Crossing, row: number) => number)[],
  sums: RegressionSums,
): void {
  const { from, fromVariance } = crossing;
  const terms = termCount(fit);
  for (let row = 0; row < from.length; row++) {
    if (from[row] > fit.ratio.highest) continue;
    termsAt(fit, from[row], fit.variance ? fromVariance[row] : 0, sums.row);
    for (let p = 0; p < outcomes.length; p++) sums.row[terms + p] = outcomes[p](crossing, row);
    sums.add();
  }
}

const SAMPLE = 2000;
/** Without a ratchet a few accounts grow huge, and their noise would swamp the fit. They are left out. */
const OUTLIERS = 0.002;

/** A basis that is near orthogonal on the data, from its first values. */
function basisOn(blocks: readonly Float32Array[], size: number): Basis {
  const each = Math.ceil(SAMPLE / blocks.length);
  const sample = new Float64Array(each * blocks.length);
  let count = 0;
  for (const block of blocks) {
    sample.set(block.subarray(0, each), count);
    count += Math.min(each, block.length);
  }
  const sorted = sample.subarray(0, count).sort();
  return basisFor(sorted.subarray(0, Math.ceil((1 - OUTLIERS) * count)), size);
}
