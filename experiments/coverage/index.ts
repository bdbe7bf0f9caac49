/** Do the stated errors hold? Each method is set against a far tighter run of a different one. */
import { positionOf, type RunOptions } from '@gmxb/core';
import { quantile } from '@gmxb/numerics';
import type { Computed, Coverage } from '@gmxb/report';
import { METHODS, methodsFor } from '@gmxb/workbench';
import { compute } from '../framework/cell.ts';
import type { Job } from '../framework/experiment.ts';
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
/** The reference aims for this share of the default tolerance. */
const TIGHTER = 0.1;

/** The trials of one scenario. Where only one method prices it, the reference is that method's own tighter run. */
export async function trialsOf(index: number, run: RunOptions): Promise<Trial[]> {
  const claim = { scenario: drawScenario(index), quantity: 'value' } as const;
  const { able } = methodsFor(claim.scenario);
  const results: Computed[] = [];
  for (const { name } of able)
    results.push(
      await compute(claim, { ...run, method: name, seed: name === 'lsmc' ? index : undefined }),
    );
  if (results.length === 0) throw new Error(`No method prices scenario ${index}.`);

  const references = new Map<string, Computed>();
  const trials: Trial[] = [];
  for (const { method, computed, error } of results) {
    const others = results.filter((other) => other.method !== method && other.method !== 'lsmc');
    const best = [
      ...others,
      ...results.filter(
        (other) => other.method === (method === 'lsmc' ? 'lsmc' : others.length > 0 ? '' : method),
      ),
    ].reduce((a, b) => (b.error < a.error ? b : a));
    if (!references.has(best.method)) {
      const tolerance =
        TIGHTER *
        Math.max(
          Math.min(best.error, 1e-4 * claim.scenario.contract.premium),
          1e-6 * positionOf(claim.scenario).account,
        );
      references.set(
        best.method,
        await compute(claim, {
          ...run,
          method: best.method,
          tolerance: best.method === 'lsmc' ? best.error / 4 : Math.max(tolerance, 2e-4),
        }),
      );
    }
    const reference = references.get(best.method) as Computed;
    trials.push({
      scenario: index,
      method,
      stated: error,
      distance: Math.abs(computed - reference.computed),
      referenceError: reference.error,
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
      inside: own.filter((trial) => overshoot(trial) <= 1).length,
      worst: short(Math.max(...own.map(overshoot))),
      medianPadding: short(quantile(paddings, 0.5)),
    };
  });
}
