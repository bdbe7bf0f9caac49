/** Each method's time to a given true error on the problem set, and whether its stated errors held. */
import { validateScenario } from '@gmxb/model';
import {
  methodNamed,
  METHODS,
  methodsFor,
  nameOf,
  namesOne,
  namingOnly,
  ownMethods,
  type Skipped,
} from '../methods/methods.ts';
import { CALL_OPTIONS, optionsBut, readOptions } from '../methods/request.ts';
import {
  budgetOf,
  runTrials,
  type Outcome,
  type TimedRun,
  type TrialOptions,
} from '../price/trials.ts';
import { version } from '../version.ts';
import { problems, type Problem } from './problem-set.ts';

export const ACCURACIES = [0.01, 0.001, 0.0001] as const;
export type Accuracy = (typeof ACCURACIES)[number];

export interface ScoreOptions extends TrialOptions {
  /** Seconds for the whole run; 5 for each problem by default. */
  readonly budget?: number;
}

export interface Score {
  readonly problem: string;
  readonly method: string;
  /** To reach each true error, or null if it did not. */
  readonly seconds: Readonly<Record<Accuracy, number | null>>;
  /** Whether every run was within its stated error, and the problem's own. */
  readonly held: boolean;
  /** The seconds after which a run was stopped, if the budget ended this trial. */
  readonly stoppedAfter?: number;
  /** The last run's distance from the problem's delta, if both have one. */
  readonly deltaError?: number;
  readonly runs: readonly TimedRun[];
}

/** After Dolan and Moré (2002). */
export interface Profile {
  readonly accuracy: Accuracy;
  /** How many of the problems have a value that is sharp enough to judge it. */
  readonly problems: number;
  /** For each method, in rising order: its time over the best time, on each problem where it reached the accuracy. */
  readonly ratios: Readonly<Record<string, readonly number[]>>;
}

export interface ScoreResult {
  /** Of gmxb. */
  readonly version: string;
  readonly setVersion: number;
  readonly budget: number;
  readonly scores: readonly Score[];
  readonly profiles: readonly Profile[];
  /** Each refusal and each failure. */
  readonly skipped: readonly (Skipped & { readonly problem: string })[];
  readonly warnings: readonly string[];
}

const SECONDS_A_PROBLEM = 5;
/** A method that is still not accurate at this share of the accuracy is asked no further. */
const TIGHTEST = 0.01;

const judges = ({ error }: Problem, accuracy: number): boolean => 2 * error <= accuracy;

const isWithin = ({ trueError }: TimedRun, { error }: Problem, accuracy: number): boolean =>
  trueError + error <= accuracy;

/** One run may be close by luck. It stands if its own error says as much, or the run before was close too. */
function isSettled(runs: readonly TimedRun[], problem: Problem, accuracy: number): boolean {
  const [last, before] = runs.toReversed() as (TimedRun | undefined)[];
  if (!last || !isWithin(last, problem, accuracy)) return false;
  return last.error <= accuracy || (!!before && isWithin(before, problem, accuracy));
}

/** The least time among the runs from which every tighter one is within the accuracy. */
function secondsTo(accuracy: number, { runs, stoppedAfter }: Outcome, problem: Problem) {
  if (!judges(problem, accuracy)) return null;
  if (stoppedAfter !== undefined && !isSettled(runs, problem, accuracy)) return null;
  const close = runs.slice(runs.findLastIndex((run) => !isWithin(run, problem, accuracy)) + 1);
  return close.length > 0 ? Math.min(...close.map(({ seconds }) => seconds)) : null;
}

function scoreOf(problem: Problem, method: string, outcome: Outcome): Score {
  const { runs, stoppedAfter } = outcome;
  const seconds = ACCURACIES.map((accuracy) => [accuracy, secondsTo(accuracy, outcome, problem)]);
  const deltaError = Math.abs((runs.at(-1)?.delta ?? NaN) - (problem.delta ?? NaN));
  return {
    problem: problem.id,
    method,
    seconds: Object.fromEntries(seconds) as Score['seconds'],
    held: runs.every(({ trueError, error }) => trueError <= error + problem.error),
    ...(stoppedAfter !== undefined && { stoppedAfter }),
    ...(deltaError >= 0 && { deltaError }),
    runs,
  };
}

/** A solver's own clock may read zero. */
const SHORTEST = 1e-6;

function profileOf(accuracy: Accuracy, scores: readonly Score[], chosen: readonly Problem[]) {
  const timeOf = ({ seconds }: Score): number => Math.max(seconds[accuracy] ?? Infinity, SHORTEST);
  const bestOn = (id: string): number =>
    Math.min(...scores.filter(({ problem }) => problem === id).map(timeOf));
  const ratios = [...new Set(scores.map(({ method }) => method))].map((name) => [
    name,
    scores
      .filter((score) => score.method === name && score.seconds[accuracy] !== null)
      .map((score) => timeOf(score) / bestOn(score.problem))
      .sort((a, b) => a - b),
  ]);
  return {
    accuracy,
    problems: chosen.filter((problem) => judges(problem, accuracy)).length,
    ratios: Object.fromEntries(ratios) as Profile['ratios'],
  };
}

/** Scores every method, the user's own included, or else the one that `method` names. `selection` is as for `problems`. */
export async function scoreProblems(
  selection?: string,
  asked: ScoreOptions = {},
): Promise<ScoreResult> {
  const { budget: seconds, saving, ...given } = asked;
  const { version: setVersion, problems: chosen } = problems(selection);
  const budget = budgetOf(seconds, SECONDS_A_PROBLEM * chosen.length);
  const options = namingOnly(given);
  const own = ownMethods(options);
  const methods = namesOne(given) ? [methodNamed(nameOf(given), own)] : [...METHODS, ...own];
  // A wrong option is one mistake, and not a refusal of each problem.
  if (namesOne(given)) readOptions(methods[0], optionsBut(CALL_OPTIONS, given));

  const skipped: ScoreResult['skipped'][number][] = [];
  const trials = chosen.flatMap((problem) => {
    const scenario = validateScenario(problem.scenario);
    const finest = Math.min(...ACCURACIES.filter((accuracy) => judges(problem, accuracy)));
    const wants = (tolerance: number, runs: readonly TimedRun[]): boolean =>
      tolerance > TIGHTEST * finest && !isSettled(runs, problem, finest);
    const { able, skipped: refusals } = methodsFor(scenario, methods);
    skipped.push(...refusals.map((refusal) => ({ problem: problem.id, ...refusal })));
    return able.map((pricer) => ({ scenario, pricer, reference: problem, wants }));
  });

  const scores = (await runTrials(trials, budget, { ...options, saving })).flatMap((outcome, k) => {
    const { reference: problem, pricer } = trials[k];
    if (outcome.skipped) skipped.push({ problem: problem.id, ...outcome.skipped });
    const refused = outcome.skipped && outcome.runs.length === 0;
    return refused ? [] : [scoreOf(problem, pricer.name, outcome)];
  });
  const warnings = methods.flatMap(({ name }) => {
    const missed = scores.filter(({ method, held }) => method === name && !held);
    const ids = missed.map(({ problem }) => problem).join(', ');
    return ids ? `${name} was outside its stated error on ${ids}.` : [];
  });
  const profiles = ACCURACIES.map((accuracy) => profileOf(accuracy, scores, chosen));
  return { version, setVersion, budget, scores, profiles, skipped, warnings };
}
