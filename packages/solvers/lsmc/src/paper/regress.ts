/**
 * Huang and Kwok (2016), steps 2 to 4: backward regression on the live paths. Only the cash flows
 * carry the survival probability, as in their (2.7); (3.11) applies it twice.
 */
import type { Phase } from '@gmxb/model';
import { emptyTally, record, type Tally } from '@gmxb/numerics';
import { survivingDiscounts, timelineOf, type ActionTimeline } from '@gmxb/paths';
import { copyPosition, startingPosition, type Run } from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { basisFor, type Basis } from './basis.ts';
import { CONTROLS, explained, writeControls, type ControlWeights } from './controls.ts';
import { fittedValue, termCount, termsAt, type Fit } from './fit.ts';
import { onSums, regressionOf, ROWS_PER_TERM, type Regression } from '../regression.ts';
import type { Crossing } from './training-paths.ts';

const TABLE = 2000;

export interface Sizes {
  readonly basis: number;
  readonly varianceBasis: number;
  /** With control variates. */
  readonly controlled: boolean;
}

type Outcome = (crossing: Crossing, row: number) => number;

/** `blocks` holds each block's crossings by period. `estimate` is the paper's high-biased one. */
export async function regress(
  { scenario, datesPerYear }: Sampling,
  blocks: Crossing[][],
  sizes: Sizes,
  run: Run,
): Promise<{ fits: (Fit | undefined)[]; weights: ControlWeights; estimate: Tally }> {
  const timeline = timelineOf(scenario, datesPerYear) as ActionTimeline;
  const { periods } = timeline;
  const discounts = survivingDiscounts(scenario.market, periods);
  const start = startingPosition(scenario);
  const at = copyPosition(start);
  const fits: (Fit | undefined)[] = [];
  const weights: ControlWeights = [];
  const value = fittedValue(fits, timeline);

  /** (3.11): what each path makes of period n, per unit of benefit base. `worth` is the maximum in (3.8). */
  function outcomesOf(n: number, phase: Phase, highest?: number): Outcome {
    const [{ paid }, discount] = [periods[n], discounts[n]];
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
      return paid * from[row] + later;
    };
  }

  // Step 3: (3.10) on each date, over the paths with money in the account.
  for (let n = periods.length - 2; n > 0; n--) {
    const crossings = blocks.map((block) => block[n]).filter(({ from }) => from.length > 0);
    const rows = crossings.reduce((sum, { from }) => sum + from.length, 0);
    if (rows < (sizes.controlled ? ROWS_PER_TERM : 1)) continue;
    const random = crossings[0].fromVariance.length > 0;
    const { basis, varianceBasis } = sizes.controlled ? sizesFor(rows, sizes, random) : sizes;
    const fit: Fit = {
      ratio: basisOn(crossings, 'from', basis),
      variance: random ? basisOn(crossings, 'fromVariance', varianceBasis) : undefined,
      coefficients: new Map(),
    };
    const phases = [...periods[n].actions.keys()];
    const terms = termCount(fit);
    const sums = sizes.controlled
      ? shrunkRegression(rows, terms + CONTROLS, phases.length)
      : regressionOf(rows, terms, phases.length);
    const highest = random ? undefined : fit.ratio.highest;
    const outcomes = phases.map((phase) => outcomesOf(n, phase, highest));
    for (const crossing of crossings) {
      gather(fit, crossing, outcomes, sums);
      await run.checkpoint(1 - n / periods.length);
    }
    const solved = sums.solve();
    phases.forEach((phase, p) => fit.coefficients.set(phase, solved[p].slice(0, terms)));
    weights[n] = new Map(phases.map((phase, p) => [phase, solved[p].slice(terms)]));
    fits[n] = fit;
  }

  // Step 4: the mean (3.12a).
  const estimate = emptyTally();
  const outcome = outcomesOf(0, start.phase);
  const firsts = periods.length > 1 ? blocks.map(([first]) => first) : [];
  const opening = sizes.controlled ? openingWeights(outcome, firsts) : undefined;
  if (opening) weights[0] = new Map([[start.phase, opening]]);
  for (const first of firsts) {
    first.from.forEach((ratio, row) => {
      const noise = opening ? explained(opening, first.shocks, row, ratio) : 0;
      record(estimate, start.benefitBase * (outcome(first, row) - noise));
    });
  }
  if (estimate.count === 0) record(estimate, value(0, start));
  return { fits, weights, estimate };
}

/**
 * Control variates allow few paths, and late in life so few of them are live that the whole basis
 * would fit them wildly. Those dates get fewer functions, first of the variance.
 */
function sizesFor(rows: number, sizes: Sizes, random: boolean): Omit<Sizes, 'controlled'> {
  const most = rows / ROWS_PER_TERM;
  const basis = Math.min(sizes.basis, Math.max(Math.floor(most), 3));
  const varianceBasis = random ? Math.min(sizes.varianceBasis, Math.floor(most / basis)) : 1;
  return { basis, varianceBasis: Math.max(varianceBasis, 1) };
}

/**
 * Shrinks every coefficient but the first, by one path's worth of its term's square. On few paths the
 * terms are all but dependent, and the fit would be wild where no path went, as at a high account with a high variance.
 */
const shrunkRegression = (rows: number, terms: number, targets: number): Regression =>
  onSums(terms, targets, (gram) => {
    for (let k = 1; k < terms; k++) gram[k * terms + k] *= 1 + 1 / rows;
  });

/** All paths start in one state, so in the first period a constant is the whole basis. */
function openingWeights(outcome: Outcome, crossings: readonly Crossing[]): Float64Array {
  const sums = onSums(1 + CONTROLS, 1);
  const controls = sums.row.subarray(1);
  sums.row[0] = 1;
  for (const crossing of crossings) {
    crossing.from.forEach((ratio, row) => {
      writeControls(crossing.shocks, row, ratio, controls);
      sums.row[1 + CONTROLS] = outcome(crossing, row);
      sums.add();
    });
  }
  return sums.solve()[0].slice(1);
}

/** Adds one block's paths to the sums of the regression. */
function gather(fit: Fit, crossing: Crossing, outcomes: readonly Outcome[], sums: Regression) {
  const { from, fromVariance, shocks } = crossing;
  const controls = sums.row.subarray(termCount(fit));
  const targets = controls.subarray(shocks.length > 0 ? CONTROLS : 0);
  for (let row = 0; row < from.length; row++) {
    if (from[row] > fit.ratio.highest) continue;
    termsAt(fit, from[row], fit.variance ? fromVariance[row] : 0, sums.row);
    if (shocks.length > 0) writeControls(shocks, row, from[row], controls);
    for (let p = 0; p < outcomes.length; p++) targets[p] = outcomes[p](crossing, row);
    sums.add();
  }
}

const SAMPLE = 2000;
/** Without a ratchet a few accounts grow huge, and their noise would swamp the fit. They are left out. */
const OUTLIERS = 0.002;

/** A basis that is near orthogonal on the data, from its first values. */
function basisOn(blocks: readonly Crossing[], column: keyof Crossing, size: number): Basis {
  const each = Math.ceil(SAMPLE / blocks.length);
  const sample = blocks.flatMap((block) => [...block[column].subarray(0, each)]);
  const sorted = new Float64Array(sample).sort();
  return basisFor(sorted.subarray(0, Math.ceil((1 - OUTLIERS) * sorted.length)), size);
}
