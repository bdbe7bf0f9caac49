/** Do the stated errors hold? Each method is set against a far tighter run of a different one. */
import { hasRandomRate, InputError, loadOwn, type Scenario } from '@gmxb/model';
import { quantile } from '@gmxb/numerics';
import { inThisThread, type RunOptions } from '@gmxb/pricer';
import type { Coverage } from '@gmxb/report';
import { METHODS, price, type PriceOptions } from '@gmxb/workbench';
import type { Job } from '../framework/experiment.ts';
import { each } from '../framework/figure.ts';
import { feeTrials, greekTrials, hasLevels, portfolioTrials, quickMethods } from './derived.ts';
import { drawScenario } from './draw.ts';
import { isMiss, methodTrial, verdictOn } from './one-method.ts';
import { contracts, drawOwn } from './own-contracts.ts';
import {
  asReference,
  byError,
  isSharp,
  overshoot,
  QUANTITIES,
  trialAgainst,
  unlessRefused,
  type Result,
  type Trial,
} from './trial.ts';

export { overshoot, type Trial };

const SCENARIOS = { value: 500, fee: 100, greeks: 100, portfolio: 100, own: 100, ofOneMethod: 50 };
/** The errors were tuned on earlier draws. Once one of the study's has shaped them, move this on. */
const FIRST_FRESH_DRAW = 30_000;
/** The reference aims for this share of the error that it judges. */
const TIGHTER = 0.2;
const FINEST = 2e-6;

/** The trials of one scenario. A method has none if nothing can judge it. */
export async function trialsOf(
  index: number,
  run: RunOptions,
  scenario: Scenario = drawScenario(index),
): Promise<Trial[]> {
  const priced = (method: string, options: PriceOptions) =>
    price(scenario, { ...run, ...options, method }).catch(unlessRefused);
  const outcomes = await each(quickMethods(scenario), (name) =>
    priced(name, name === 'lsmc' ? { seed: index } : {}),
  );
  const results = outcomes.filter((result) => result !== undefined);
  const references = results.map(asReference);
  const exhausted = new Set(['lsmc']);
  const finest = hasLevels(scenario) ? 1e-3 : hasRandomRate(scenario) ? 3e-4 : FINEST;

  /** The best result among some methods, after tightening the most promising. */
  async function bestOf(among: (reference: Result) => boolean, stated: number) {
    const best = () => references.filter(among).sort(byError).at(0);
    const [first, tolerance] = [best(), Math.max(TIGHTER * stated, finest)];
    if (first && first.error > 1.5 * tolerance && !exhausted.has(first.method)) {
      const tighter = await priced(first.method, { tolerance });
      if (!tighter || tighter.error > tolerance) exhausted.add(first.method);
      if (tighter) references.push(tighter);
    }
    return best();
  }

  const trials = await each(results, async (result) => {
    const other = await bestOf(({ method }) => method !== result.method, result.error);
    const finer = isSharp(result.error, other?.error)
      ? undefined
      : await bestOf(({ method }) => method === result.method, result.error);
    const reference = isSharp(result.error, finer?.error) ? finer : other;
    return trialAgainst({ scenario: index, quantity: 'value' }, result, reference);
  });
  return trials.flat();
}

/** The same for a random own contract, whose code no other thread has. */
export async function ownTrials(index: number, run: RunOptions): Promise<Trial[]> {
  const unload = loadOwn({ contracts });
  try {
    const trials = await trialsOf(index, { ...run, runner: inThisThread }, drawOwn(index));
    return trials.map((trial) => ({ ...trial, quantity: 'own contract' }));
  } finally {
    unload();
  }
}

const jobs = (prefix: string, count: number, trials: typeof trialsOf): Job<Trial[]>[] =>
  Array.from({ length: count }, (_, index) => ({
    name: `${prefix}${index}`,
    run: (run) => trials(index, run),
  }));

export function coverageJobs(count?: number, method?: string): Job<Trial[]>[] {
  if (method)
    return jobs('value ', count ?? SCENARIOS.ofOneMethod, (k, run) => methodTrial(method, k, run));
  const upTo = (usual: number): number => Math.min(count ?? usual, usual);
  if (upTo(SCENARIOS.value) < (count ?? 0))
    throw new InputError(`count: without a method, the study has ${SCENARIOS.value} scenarios.`);
  const parts = {
    value: trialsOf,
    fee: feeTrials,
    greeks: greekTrials,
    portfolio: portfolioTrials,
    own: ownTrials,
  };
  return (Object.keys(parts) as (keyof typeof parts)[]).flatMap((part) =>
    jobs(`${part} `, upTo(SCENARIOS[part]), (k, run) => parts[part](FIRST_FRESH_DRAW + k, run)),
  );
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
