/** Do the stated errors hold? Each method is set against a far tighter run of a different one. */
import { searchesAmounts, type RunOptions, type Scenario } from '@gmxb/core';
import { quantile } from '@gmxb/numerics';
import type { Coverage } from '@gmxb/report';
import { METHODS, methodsFor } from '@gmxb/workbench';
import { compute } from '../framework/cell.ts';
import type { Job } from '../framework/experiment.ts';
import { each } from '../framework/figure.ts';
import { drawScenario } from './draw.ts';

export interface Trial {
  readonly scenario: number;
  readonly method: string;
  readonly stated: number;
  /** The distance from the reference, and the reference's own error. */
  readonly distance: number;
  readonly referenceError: number;
}

const SCENARIOS = 500;
/** The reference aims for this share of the error that it judges. */
const TIGHTER = 0.2;

/** Whether a far tighter run takes about a second. Elsewhere the reference is another method's default run. */
function isQuick(scenario: Scenario, method: string): boolean {
  const { fund, rate } = scenario.market;
  const oneFactor = 'volatility' in fund && typeof rate === 'number';
  return (
    method !== 'lsmc' &&
    !searchesAmounts(scenario) &&
    (oneFactor || (method === 'fourier-transform' && scenario.holder.behaviour === 'static'))
  );
}

/** The trials of one scenario. A method that alone prices it has none. */
export async function trialsOf(index: number, run: RunOptions): Promise<Trial[]> {
  const claim = { scenario: drawScenario(index), quantity: 'value' } as const;
  const { able } = methodsFor(claim.scenario);
  if (able.length === 0) throw new Error(`No method prices scenario ${index}.`);
  const results = await each(able, ({ name }) =>
    compute(claim, { ...run, method: name, seed: name === 'lsmc' ? index : undefined }),
  );

  const trials: Trial[] = [];
  const references = [...results];
  for (const { method, computed, error } of results.length > 1 ? results : []) {
    let best = references
      .filter((other) => other.method !== method)
      .reduce((a, b) => (b.error < a.error ? b : a));
    const tolerance = Math.max(TIGHTER * error, 2e-5);
    if (best.error > tolerance && isQuick(claim.scenario, best.method))
      references.push((best = await compute(claim, { ...run, method: best.method, tolerance })));
    trials.push({
      scenario: index,
      method,
      stated: error,
      distance: Math.abs(computed - best.computed),
      referenceError: best.error,
    });
  }
  return trials;
}

export const coverageJobs = Array.from({ length: SCENARIOS }, (_, index): Job<Trial[]> => ({
  name: String(index),
  run: (run) => trialsOf(index, run),
}));

/** The true error over the stated one, as far as the reference can tell. */
export const overshoot = ({ stated, distance, referenceError }: Trial): number =>
  Math.max(distance - referenceError, 0) / (stated || 1e-300);

export function summarise(trials: readonly Trial[]): Coverage[] {
  return METHODS.map(({ name: method }) => {
    const own = trials.filter((trial) => trial.method === method);
    const paddings = own
      .map(({ stated, distance }) => stated / (distance || 1e-300))
      .sort((a, b) => a - b);
    const short = (x: number): number => Number(x.toPrecision(3));
    return {
      method,
      cases: own.length,
      sharp: own.filter(({ stated, referenceError }) => referenceError <= stated / 2).length,
      inside: own.filter((trial) => overshoot(trial) <= 1).length,
      worst: short(Math.max(...own.map(overshoot))),
      medianPadding: short(quantile(paddings, 0.5)),
    };
  });
}
