import { InputError, type Scenario } from '@gmxb/model';
import { Unsupported } from './errors.ts';
import { partsOn } from './parts.ts';
import { pauseIfDue } from './pause.ts';
import type { Pricer, SolverOptions, Valuation } from './pricer.ts';
import { inThisThread } from './runner.ts';

/** A new thread must load and compile the code. That pays only in a run that has lasted so many milliseconds, or expects so many simple operations. */
const WORTH_THREADS = { milliseconds: 1000, work: 1e9 };

/** One call of a pricer: its target, its clock and its line to the caller. */
export type Run = ReturnType<typeof startRun>;

type Method = Pick<Pricer, 'name' | 'tolerances' | 'supports'>;

/** Starts the clock, or refuses a scenario that the method does not support. */
export function startRun(method: Method, scenario: Scenario, options: SolverOptions) {
  const { signal, onProgress, runner = inThisThread } = options;
  signal?.throwIfAborted();
  const support = method.supports(scenario);
  if (!support.ok) throw new Unsupported(method.name, support.reason);

  const started = performance.now();
  let [stage, expected] = ['', 0];

  const checkpoint = (fraction: number): Promise<void> | undefined =>
    pauseIfDue(signal, onProgress && (() => onProgress({ stage, fraction })));
  const wantsThreads = (work = expected): boolean =>
    runner.started ||
    work > WORTH_THREADS.work ||
    performance.now() - started > WORTH_THREADS.milliseconds;

  return {
    tolerance: options.tolerance ?? method.tolerances.value * scenario.contract.premium,
    keep: options.keep,
    runner,
    /** For `pauseIfDue`, in loops that have no progress to report. */
    signal,
    /** Names the work that follows, for progress reports. */
    begin(next: string): void {
      stage = next;
      onProgress?.({ stage, fraction: 0 });
      signal?.throwIfAborted();
    },
    /** Await this in long loops. It throws once the run is cancelled. */
    checkpoint,
    /** Whether helpers are there, or are worth starting for so many simple operations. */
    wantsThreads,
    /** Tells `map` of the simple operations ahead. */
    expect: (work: number): void => void (expected = work),
    /** The outputs of a task's parts, in order, on as many threads as pay. */
    map: partsOn(runner, wantsThreads, checkpoint, signal),
    cache: options.cache ?? new Map<string, unknown>(),
    finish<Details>(result: Omit<Valuation<Details>, 'method' | 'seconds'>): Valuation<Details> {
      const { value, error, warnings, details, solution } = result;
      if (!Number.isFinite(value + error)) {
        throw new InputError(`${method.name} cannot price this: its arithmetic overflowed.`);
      }
      const seconds = (performance.now() - started) / 1000;
      return {
        value,
        error,
        method: method.name,
        seconds,
        warnings,
        details,
        ...(solution && { solution }),
      };
    },
  };
}

/** A run for work that belongs to no method, such as a simulation. */
export const plainRun = (scenario: Scenario, options: SolverOptions): Run =>
  startRun(
    { name: 'gmxb', tolerances: { value: 0, fee: 0 }, supports: () => ({ ok: true }) },
    scenario,
    options,
  );
