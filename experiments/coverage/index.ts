/** Do the stated errors hold? Each method is set against a far tighter run of a different one. */
import { InputError } from '@gmxb/model';
import type { Job } from '../framework/experiment.ts';
import type { Trial } from './summary.ts';
import * as trials from './trials.ts';

const SCENARIOS = { value: 500, eachOtherPart: 100, ofOneMethod: 50 };
/** The errors were tuned on earlier draws. Once one of the study's has shaped them, move this on. */
const FIRST_FRESH_DRAW = 30_000;

type TrialsOn = typeof trials.trialsOf;

const jobs = (part: string, count: number, trialsOn: TrialsOn, first = FIRST_FRESH_DRAW) =>
  Array.from({ length: count }, (_, k): Job<Trial[]> => ({
    name: `${part} ${k}`,
    run: (run) => trialsOn(first + k, run),
  }));

export function coverageJobs(count?: number, method?: string): Job<Trial[]>[] {
  if (method) {
    const trial: TrialsOn = (k, run) => trials.methodTrial(method, k, run);
    return jobs('value', count ?? SCENARIOS.ofOneMethod, trial, 0);
  }
  const values = count ?? SCENARIOS.value;
  if (values > SCENARIOS.value)
    throw new InputError(`count: without a method, the study has ${SCENARIOS.value} scenarios.`);
  const others = Math.min(values, SCENARIOS.eachOtherPart);
  return [
    ...jobs('value', values, trials.trialsOf),
    ...jobs('fee', others, trials.feeTrials),
    ...jobs('greeks', others, trials.greekTrials),
    ...jobs('portfolio', others, trials.portfolioTrials),
    ...jobs('own', others, trials.ownTrials),
  ];
}
