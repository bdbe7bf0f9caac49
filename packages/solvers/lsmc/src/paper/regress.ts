/**
 * Huang and Kwok (2016), steps 2 to 4: backward regression on the live paths. Only the cash flows
 * carry the survival probability, as in their (2.7); (3.11) applies it twice.
 */
import { emptyTally, record, type Tally } from '@gmxb/numerics';
import { timelineOf, type ActionTimeline } from '@gmxb/paths';
import { startingPosition, type Run } from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { leastSquares, onRows, onSums, ROWS_PER_TERM, suitsLibrary } from '../regression.ts';
import { basisFor, type Basis } from './basis.ts';
import { CONTROLS, explained, writeControls, type ControlWeights } from './controls.ts';
import { fittedValue, termCount, type Fit } from './fit.ts';
import { blockSums, gathering, outcomesOf, type DateRegression, type Outcome } from './outcomes.ts';
import type { Crossing } from './training-paths.ts';

export interface Sizes {
  readonly basis: number;
  readonly varianceBasis: number;
  /** With control variates. */
  readonly controlled: boolean;
}

/** `blocks` holds each block's crossings by period. `estimate` is the paper's high-biased one. */
export async function regress(
  sampling: Sampling,
  blocks: Crossing[][],
  sizes: Sizes,
  run: Run,
): Promise<{ fits: (Fit | undefined)[]; weights: ControlWeights; estimate: Tally }> {
  const timeline = timelineOf(sampling.scenario, sampling.datesPerYear) as ActionTimeline;
  const [{ periods }, start] = [timeline, startingPosition(sampling.scenario)];
  const fits: (Fit | undefined)[] = [];
  const weights: ControlWeights = [];

  // Step 3: (3.10) on each date, over the paths with money in the account.
  for (let n = periods.length - 2; n > 0; n--) {
    const crossings = blocks.map((block) => block[n]).filter(({ from }) => from.length > 0);
    const rows = crossings.reduce((sum, { from }) => sum + from.length, 0);
    if (rows < (sizes.controlled ? ROWS_PER_TERM : 1)) continue;
    run.begin(`regression on date ${n}`);
    await run.checkpoint(0);
    const random = crossings[0].fromVariance.length > 0;
    const { basis, varianceBasis } = sizes.controlled ? sizesFor(rows, sizes, random) : sizes;
    const fit: Fit = {
      ratio: basisOn(crossings, 'from', basis),
      variance: random ? basisOn(crossings, 'fromVariance', varianceBasis) : undefined,
      coefficients: new Map(),
    };
    const phases = [...periods[n].actions.keys()];
    const terms = termCount(fit);
    const date = {
      sampling,
      fits,
      n,
      fit,
      phases,
      terms: terms + (sizes.controlled ? CONTROLS : 0),
    };
    const solved =
      !sizes.controlled && suitsLibrary(rows, terms)
        ? byLibrary(date, crossings)
        : await bySums(date, crossings, sizes.controlled ? 1 / rows : 0, run);
    phases.forEach((phase, p) => fit.coefficients.set(phase, solved[p].slice(0, terms)));
    weights[n] = new Map(phases.map((phase, p) => [phase, solved[p].slice(terms)]));
    fits[n] = fit;
  }

  // Step 4: the mean (3.12a).
  const estimate = emptyTally();
  const outcome = outcomesOf({ sampling, fits, n: 0 }, start.phase);
  const firsts = periods.length > 1 ? blocks.map(([first]) => first) : [];
  const opening = sizes.controlled ? openingWeights(outcome, firsts) : undefined;
  if (opening) weights[0] = new Map([[start.phase, opening]]);
  for (const first of firsts) {
    first.from.forEach((ratio, row) => {
      const noise = opening ? explained(opening, first.shocks, row, ratio) : 0;
      record(estimate, start.benefitBase * (outcome(first, row) - noise));
    });
  }
  if (estimate.count === 0) record(estimate, fittedValue(fits, timeline)(0, start));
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

function byLibrary(date: DateRegression, crossings: readonly Crossing[]): Float64Array[] {
  const [regression, gather] = [onRows(date.terms, date.phases.length), gathering(date)];
  for (const crossing of crossings) gather(crossing, regression);
  return regression.solve();
}

/**
 * Every coefficient but the first is shrunk, by a `share` of its term's square. On few paths the terms are
 * all but dependent, and the fit would be wild where no path went, as at a high account with a high variance.
 */
async function bySums(date: DateRegression, crossings: Crossing[], share: number, run: Run) {
  const [{ gram, moments }, ...others] = await run.map(blockSums, date, crossings);
  function add(sums: Float64Array, more: Float64Array): void {
    for (let k = 0; k < sums.length; k++) sums[k] += more[k];
  }
  for (const other of others) {
    add(gram, other.gram);
    moments.forEach((moment, p) => add(moment, other.moments[p]));
  }
  for (let k = 1; k < date.terms; k++) gram[k * date.terms + k] *= 1 + share;
  return moments.map((moment) => leastSquares(gram, moment));
}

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
