/** Methods timed against a known value, each at tighter and tighter tolerances, within one budget. */
import { fields, type Scenario } from '@gmxb/model';
import { inThisThread, type Estimate, type Pricer, type Runner } from '@gmxb/pricer';
import { skippedFor, type Skipped } from '../methods/methods.ts';
import { CALL_OPTIONS, optionsBut, type PriceOptions } from '../methods/request.ts';
import { now, within } from '../methods/time-limit.ts';
import { price } from './price.ts';

export interface TimedRun {
  readonly tolerance: number;
  readonly value: number;
  /** As the method states it. */
  readonly error: number;
  /** The distance from the reference. */
  readonly trueError: number;
  /** On one thread: the median of `runs`. */
  readonly seconds: number;
  readonly runs: number;
  /** Set if `seconds` is what a user's solver says of itself. */
  readonly ownClock?: true;
  /** If a user's solver gives it. */
  readonly delta?: number;
}

/** One method on one scenario. */
export interface Trial {
  readonly scenario: Scenario;
  readonly pricer: Pricer;
  readonly reference: Estimate;
  /** Whether these runs leave it worth going on to `tolerance`. */
  wants(tolerance: number, runs: readonly TimedRun[]): boolean;
}

export interface Outcome {
  readonly runs: TimedRun[];
  /** The seconds after which a run was stopped, if the budget ended this trial. */
  stoppedAfter?: number;
  /** The refusal or the failure that ended it. */
  skipped?: Skipped;
}

export interface TrialOptions extends Omit<PriceOptions, 'tolerance'> {
  /** @internal Runs in this thread, and may answer with what an earlier call saved. */
  readonly saving?: Runner;
}

/** As a share of the premium: the first tolerance. */
const LOOSEST = 1e-2;
/** Each tolerance is this share of the error last stated, so that every run is a new one. */
const TIGHTER = 1 / 3;
/** A valuation that is quicker than `quick` is timed `repeats` times. Beyond `cold`, compiling is a small part of its time. */
const TIMING = { quick: 0.05, repeats: 5, cold: 1 };

export const budgetOf = (seconds: unknown, usual: number): number =>
  fields.read(fields.number({ above: 0, max: 1e5 }).default(usual), seconds, 'budget');

/** What one more run of a trial is asked, and the seconds that it may take. */
interface Step {
  readonly tolerance: number;
  readonly first: boolean;
  /** For an untimed run before it, which starts a user's solver and lets it compile. */
  readonly warmUp?: number;
  readonly share: number;
  /** Of the whole budget. */
  readonly left: number;
}

async function nextRun(
  { scenario, pricer, reference }: Trial,
  { tolerance, first, warmUp, share, left }: Step,
  options: PriceOptions,
): Promise<Partial<Omit<Outcome, 'runs'>> & { run?: TimedRun; warmedIn?: number }> {
  const started = now();
  const by = (allowed: number, asked = tolerance) =>
    within(allowed, options.signal, (signal) =>
      price(scenario, { ...options, method: pricer.name, tolerance: asked, signal }),
    );
  let warmedIn: number | undefined;
  try {
    if (warmUp !== undefined) {
      if (!(await by(warmUp, LOOSEST * scenario.contract.premium))) return { stoppedAfter: warmUp };
      warmedIn = now() - started;
    }
    const begun = now();
    const seconds = Math.max(Math.min(share, started + left - begun), 0);
    const result = await by(seconds);
    if (!result) return { stoppedAfter: seconds, warmedIn };
    const took = now() - begun;
    const cold = first && warmUp === undefined && took < TIMING.cold;
    const times: number[] = [];
    for (let more = took < TIMING.quick ? TIMING.repeats : Number(cold); more > 0; more--) {
      const again = await by(begun + seconds - now());
      if (again) times.push(again.seconds);
    }
    if (times.length === 0) times.push(result.seconds);
    const { value, error, details } = result;
    const own = pricer.family === 'own';
    const run: TimedRun = {
      ...{ tolerance, value, error, trueError: Math.abs(value - reference.value) },
      seconds: times.sort((a, b) => a - b)[times.length >> 1],
      runs: times.length,
      ...(own && 'seconds' in details && { ownClock: true }),
      ...(own && 'delta' in details && { delta: details.delta as number }),
    };
    return { run, warmedIn };
  } catch (error) {
    return { skipped: skippedFor(pricer.name, error), warmedIn: warmedIn ?? now() - started };
  }
}

/** The most of the stopped trials that can share `seconds`, so that each has twice what it had. */
function worthAnotherTry<Each extends { outcome: Outcome }>(all: readonly Each[], seconds: number) {
  const had = ({ outcome }: Each): number => outcome.stoppedAfter ?? Infinity;
  return all
    .toSorted((a, b) => had(a) - had(b))
    .filter((each, k) => 2 * had(each) * (k + 1) < seconds);
}

/**
 * The trial that has had the least time goes next, and its run may take an equal share of what is
 * left. Trials that were stopped then share what the others did not need.
 */
export async function runTrials(
  trials: readonly Trial[],
  budget: number,
  asked: TrialOptions,
): Promise<Outcome[]> {
  const { saving = inThisThread, onProgress, ...given } = asked;
  const options = { ...given, runner: undefined };
  const methodOptions = optionsBut(CALL_OPTIONS, given);
  const all = trials.map((trial) => {
    const outcome: Outcome = { runs: [] };
    return { trial, outcome, tolerance: LOOSEST * trial.scenario.contract.premium, spent: 0 };
  });
  const open = new Set(all);
  const methods = new Set(trials.map(({ pricer }) => pricer.name)).size;
  /** Of users' solvers: how long each took to start, and which are running. Stopping a run ends its program. */
  const [startUps, running] = [new Map<string, number>(), new Set<string>()];
  let left = budget;

  while (open.size > 0) {
    const next = [...open].reduce((a, b) => (b.spent < a.spent ? b : a));
    const { trial, outcome, tolerance } = next;
    const [{ name, family }, last] = [trial.pricer, outcome.runs.at(-1)];
    onProgress?.({ stage: name, fraction: 1 - left / budget });

    const share = left / open.size;
    const startUp = running.has(name) ? 0 : (startUps.get(name) ?? left / methods);
    const warms = family === 'own' && !(last && running.has(name));
    const warmUp = warms ? Math.max(Math.min(startUp + share, left), 0) : undefined;
    const step = { tolerance, first: !last, warmUp, share, left };
    async function run() {
      const started = now();
      return { ...(await nextRun(trial, step, options)), took: now() - started };
    }
    // A user's code may have changed since its run was saved.
    const runner = family === 'own' ? inThisThread : saving;
    const key = [trial.scenario, name, methodOptions, tolerance, budget, outcome.stoppedAfter];
    const result = await runner.run({ name: 'timed run', run }, key);
    const { run: made, stoppedAfter, skipped, warmedIn = 0, took } = result;
    next.spent += took;
    left -= took;
    if (!startUps.has(name)) startUps.set(name, warmedIn);
    if (stoppedAfter === undefined && !skipped?.failed) running.add(name);
    else running.delete(name);

    Object.assign(outcome, { stoppedAfter, skipped });
    if (made && (!last || made.error < last.error || made.value !== last.value)) {
      outcome.runs.push(made);
      next.tolerance = TIGHTER * Math.min(tolerance, made.error || tolerance);
      if (made.error <= 2 * tolerance && trial.wants(next.tolerance, outcome.runs)) continue;
    }
    open.delete(next);
    if (open.size === 0) for (const each of worthAnotherTry(all, left)) open.add(each);
  }
  return all.map(({ outcome }) => outcome);
}
