/** How stated errors held, from their trials. */
import { InputError } from '@gmxb/model';
import { quantile } from '@gmxb/numerics';
import type { Coverage } from '@gmxb/report';
import { METHODS } from '@gmxb/workbench';
import { drawScenario } from './draw.ts';

const QUANTITIES = [
  'value',
  'fee',
  'delta',
  'gamma',
  'vega',
  'rho',
  'portfolio value',
  'portfolio delta',
  'own contract',
] as const;

/** One stated error, set against a reference. */
export interface Trial {
  readonly scenario: number;
  readonly quantity: (typeof QUANTITIES)[number];
  readonly method: string;
  readonly stated: number;
  /** The distance from the reference, and the reference's own error. */
  readonly distance: number;
  readonly referenceError: number;
  /** Whether the reference is the same method on finer grids, because no other came close enough. */
  readonly own: boolean;
  /** For a user's own method that gave no answer. */
  readonly failure?: string;
}

/** A reference is sharp if it has at most half the error that it judges. */
export const isSharp = (stated: number, referenceError = Infinity): boolean =>
  referenceError <= stated / 2;

/** The true error over the stated one, as far as the reference can tell. */
export const overshoot = ({ stated, distance, referenceError }: Trial): number =>
  Math.max(distance - referenceError, 0) / (stated || 1e-300);

/** An error is held to be at least a 95% interval. More misses than chance explains, or one gross miss, refute it. */
const [MISS_RATE, CHANCE, GROSS] = [0.05, 0.01, 3];

/** The chance of `misses` or more among `cases`. */
function chanceOf(misses: number, cases: number): number {
  let [logTerm, fewer] = [cases * Math.log1p(-MISS_RATE), 0];
  for (let k = 0; k < misses; k++) {
    fewer += Math.exp(logTerm);
    logTerm += Math.log(((cases - k) / (k + 1)) * (MISS_RATE / (1 - MISS_RATE)));
  }
  return 1 - fewer;
}

const isMiss = (trial: Trial): boolean => trial.failure !== undefined || overshoot(trial) > 1;

function verdictOn(trials: readonly Trial[]): Pick<Coverage, 'holds' | 'misses'> {
  const missed = trials.filter(isMiss).sort((a, b) => overshoot(b) - overshoot(a));
  const gross = missed.some((trial) => trial.failure !== undefined || overshoot(trial) > GROSS);
  return {
    holds: !gross && chanceOf(missed.length, trials.length) >= CHANCE,
    misses: missed.map(({ scenario, stated, distance, failure }) => ({
      note:
        failure ??
        `${distance.toPrecision(3)} from the reference, with a stated error of ${stated.toPrecision(3)}.`,
      scenario: drawScenario(scenario),
    })),
  };
}

/** A row for each quantity and method. That of a `chosen` method has a verdict. */
export function summarise(trials: readonly Trial[], chosen?: string): Coverage[] {
  if (chosen && trials.length === 0)
    throw new InputError(
      `method: ${chosen} prices none of the random scenarios, so there is nothing to judge.`,
    );
  const names = chosen ? [chosen] : METHODS.map(({ name }) => name);
  const rows = QUANTITIES.flatMap((quantity) => names.map((method) => ({ quantity, method })));
  return rows.flatMap(({ quantity, method }) => {
    const all = trials.filter((trial) => trial.method === method && trial.quantity === quantity);
    if (all.length === 0) return [];
    const sharp = all.filter(({ stated, referenceError }) => isSharp(stated, referenceError));
    const paddings = sharp
      .map(({ stated, distance }) => stated / (distance || 1e-300))
      .sort((a, b) => a - b);
    const short = (x: number): number => Number(x.toPrecision(3));
    return {
      quantity,
      method,
      cases: all.length,
      sharp: sharp.filter(({ own }) => !own).length,
      sharpOwn: sharp.filter(({ own }) => own).length,
      inside: all.filter((trial) => !isMiss(trial)).length,
      worst: short(Math.max(...all.map(overshoot))),
      medianPadding: sharp.length > 0 ? short(quantile(paddings, 0.5)) : 0,
      ...(chosen && verdictOn(all)),
    };
  });
}
