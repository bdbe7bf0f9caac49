/** Huang and Kwok (2016), (3.10) and (3.11): what each training path adds to the regression of one date. */
import type { Phase } from '@gmxb/model';
import { survivingDiscounts, timelineOf } from '@gmxb/paths';
import { partsTask, startingPosition } from '@gmxb/pricer';
import type { Sampling } from '../follow.ts';
import { onSums, type Regression } from '../regression.ts';
import { CONTROLS, writeControls } from './controls.ts';
import { fittedValue, termCount, termsAt, type Fit } from './fit.ts';
import type { Crossing } from './training-paths.ts';

const TABLE = 2000;

export type Outcome = (crossing: Crossing, row: number) => number;

/** Period n, and the `fits` of the dates after it. */
interface Step {
  readonly sampling: Sampling;
  readonly fits: readonly (Fit | undefined)[];
  readonly n: number;
}

/** What each path makes of the period, per unit of benefit base. `worth` is the maximum in (3.8). */
export function outcomesOf({ sampling, fits, n }: Step, phase: Phase, highest?: number): Outcome {
  const { scenario, datesPerYear } = sampling;
  const [timeline, at] = [timelineOf(scenario, datesPerYear), startingPosition(scenario)];
  const [value, { paid }] = [fittedValue(fits, timeline), timeline.periods[n]];
  const discount = survivingDiscounts(scenario.market, timeline.periods)[n];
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

/** One date's regression: its basis, and a target for each phase. `terms` counts any controls too. */
export interface DateRegression extends Step {
  readonly fit: Fit;
  readonly phases: readonly Phase[];
  readonly terms: number;
}

/** Adds one block's paths to a regression. */
export function gathering(date: DateRegression) {
  const { fit, phases } = date;
  const highest = fit.variance ? undefined : fit.ratio.highest;
  const outcomes = phases.map((phase) => outcomesOf(date, phase, highest));
  return (crossing: Crossing, sums: Regression): void => {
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
  };
}

/** The sums of one block, which may run on any thread. */
export const blockSums = partsTask('lsmc: regression', (date: DateRegression) => {
  const gather = gathering(date);
  return (crossing: Crossing) => {
    const sums = onSums(date.terms, date.phases.length);
    gather(crossing, sums);
    return Promise.resolve(sums.finish());
  };
});
