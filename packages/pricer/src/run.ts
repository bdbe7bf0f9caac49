import { InputError, type Scenario } from '@gmxb/model';
import { Unsupported } from './errors.ts';
import { pauseIfDue } from './pause.ts';
import type { Cache, Pricer, SolverOptions, Valuation } from './pricer.ts';
import { inParallel, inThisThread, type Runner, type Task } from './runner.ts';
import type { SolutionRequest } from './solution.ts';

/** A new thread must load and compile the code. That pays only after so many milliseconds of a run, and with so many still to come. */
const WORTH_THREADS = { done: 300, left: 2000 };

/** One call of a pricer: its target, its clock and its line to the caller. */
export interface Run {
  readonly tolerance: number;
  readonly keep?: SolutionRequest;
  readonly runner: Runner;
  /** For `pauseIfDue`, in loops that have no progress to report. */
  readonly signal?: AbortSignal;
  /** Names the work that follows, for progress reports. */
  begin(stage: string): void;
  /** Await this in long loops. It throws once the run is cancelled. */
  checkpoint(fraction: number): Promise<void> | undefined;
  /**
   * The results of a task on each input, in order, wherever the caller has them run. `progress`
   * turns the share done of these into that of the stage.
   */
  map<Input, Output>(
    task: Task<Input, Output>,
    inputs: readonly Input[],
    progress?: (fraction: number) => number,
  ): Promise<Output[]>;
  readonly cache: Cache;
  finish<Details>(result: Omit<Valuation<Details>, 'method' | 'seconds'>): Valuation<Details>;
}

type Method = Pick<Pricer, 'name' | 'tolerances' | 'supports'>;

/** Starts the clock, or refuses a scenario that the method does not support. */
export function startRun(method: Method, scenario: Scenario, options: SolverOptions): Run {
  const { signal, onProgress, runner = inThisThread } = options;
  signal?.throwIfAborted();
  const support = method.supports(scenario);
  if (!support.ok) throw new Unsupported(method.name, support.reason);

  const started = performance.now();
  let stage = '';

  const checkpoint: Run['checkpoint'] = (fraction) =>
    pauseIfDue(signal, onProgress && (() => onProgress({ stage, fraction })));

  return {
    tolerance: options.tolerance ?? method.tolerances.value * scenario.contract.premium,
    keep: options.keep,
    runner,
    signal,
    begin(next) {
      stage = next;
      onProgress?.({ stage, fraction: 0 });
      signal?.throwIfAborted();
    },
    checkpoint,
    async map<Input, Output>(
      task: Task<Input, Output>,
      inputs: readonly Input[],
      progress = (fraction: number) => fraction,
    ) {
      const outputs: Output[] = [];
      async function runOn(place: Runner, index: number): Promise<void> {
        outputs[index] = await place.run(task, inputs[index], signal);
        await checkpoint(progress(index / inputs.length));
      }
      const begun = performance.now();
      let done = 0;
      function isShort(): boolean {
        const now = performance.now();
        const left = done && ((now - begun) * (inputs.length - done)) / done;
        // The stages still to come are taken to last as long as those before this one did.
        return now - started < WORTH_THREADS.done || begun - started + left < WORTH_THREADS.left;
      }
      while (done < inputs.length && !runner.started && isShort())
        await runOn(inThisThread, done++);
      await inParallel(inputs.length - done, runner.width, (k) => runOn(runner, done + k));
      return outputs;
    },
    cache: options.cache ?? new Map<string, unknown>(),
    finish({ value, error, warnings, details, solution }) {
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
