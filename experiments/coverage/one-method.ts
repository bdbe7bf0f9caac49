/** The stated errors of one method, such as a user's own, on random scenarios that it prices. */
import { InputError, type Scenario } from '@gmxb/model';
import { SolverFailure, type RunOptions } from '@gmxb/pricer';
import type { Coverage } from '@gmxb/report';
import { methodsFor, price, type PriceResult } from '@gmxb/workbench';
import { finestFor } from './derived.ts';
import { drawScenario } from './draw.ts';
import { asReference, overshoot, trialAgainst, type Trial } from './trial.ts';

export const MOST_SCENARIOS = 10_000;
/** The scenarios that are offered for each trial. */
const OFFERS = 1000;
const REFERENCE = { share: 0.1, finest: 2e-5 };

/** An error is held to be at least a 95% interval. More misses than chance explains, or one gross miss, refute it. */
const [MISS_RATE, CHANCE, GROSS] = [0.05, 0.01, 3];

async function referenceFor(scenario: Scenario, { method, error }: PriceResult, run: RunOptions) {
  const others = methodsFor(scenario).able.filter(({ name }) => name !== method);
  const other = others.find((each) => !each.isSlowOn?.(scenario)) ?? others.at(0);
  if (!other) return undefined;
  const tolerance = Math.max(REFERENCE.share * error, finestFor(scenario, REFERENCE.finest));
  const aim = other.name === 'lsmc' ? undefined : tolerance;
  return price(scenario, { ...run, method: other.name, tolerance: aim });
}

/** Draws scenarios until the method prices one. */
export async function methodTrial(method: string, k: number, run: RunOptions): Promise<Trial[]> {
  for (let index = k; index < OFFERS * MOST_SCENARIOS; index += MOST_SCENARIOS) {
    const scenario = drawScenario(index);
    const subject = { scenario: index, quantity: 'value' } as const;
    try {
      const result = await price(scenario, { ...run, method });
      const reference = await referenceFor(scenario, result, run);
      if (reference) return trialAgainst(subject, { ...result, method }, asReference(reference));
    } catch (error) {
      const none = { method, own: false, stated: 0, distance: 0, referenceError: 1 };
      if (error instanceof SolverFailure) return [{ ...subject, ...none, failure: error.message }];
      if (!(error instanceof InputError)) throw error;
    }
  }
  return [];
}

/** The chance of `misses` or more among `cases`. */
function chanceOf(misses: number, cases: number): number {
  let [logTerm, fewer] = [cases * Math.log1p(-MISS_RATE), 0];
  for (let k = 0; k < misses; k++) {
    fewer += Math.exp(logTerm);
    logTerm += Math.log(((cases - k) / (k + 1)) * (MISS_RATE / (1 - MISS_RATE)));
  }
  return 1 - fewer;
}

export const isMiss = (trial: Trial): boolean =>
  trial.failure !== undefined || overshoot(trial) > 1;

export function verdictOn(trials: readonly Trial[]): Pick<Coverage, 'holds' | 'misses'> {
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
