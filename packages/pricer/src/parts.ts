/**
 * Independent parts of one piece of work, such as blocks of paths. The caller's thread and its helpers
 * each claim the next part from a common counter. So nobody waits to be handed one, and a helper that
 * starts late is not missed.
 */
import type { Runner, Task } from './runner.ts';

interface Parts<Setting, Part> {
  readonly setting: Setting;
  readonly parts: readonly Part[];
  /** How many are claimed. */
  readonly claimed: Int32Array;
}

/** What a thread does once for all its parts. An output must not depend on the parts before it. */
type Prepare<Setting, Part, Output> = (
  setting: Setting,
  signal?: AbortSignal,
) => (part: Part) => Promise<Output>;

export interface PartsTask<Setting, Part, Output> extends Task<
  Parts<Setting, Part>,
  Map<number, Output>
> {
  readonly prepare: Prepare<Setting, Part, Output>;
}

/** A helper hands in its outputs after so many milliseconds, and so never holds many. */
const HAND_IN_AFTER = 1000;

export const partsTask = <Setting, Part, Output>(
  name: string,
  prepare: Prepare<Setting, Part, Output>,
): PartsTask<Setting, Part, Output> => ({
  name,
  prepare,
  async run({ setting, parts, claimed }, signal) {
    const [work, outputs] = [prepare(setting, signal), new Map<number, Output>()];
    for (const end = performance.now() + HAND_IN_AFTER; performance.now() < end;) {
      const k = Atomics.add(claimed, 0, 1);
      if (k >= parts.length) break;
      outputs.set(k, await work(parts[k]));
    }
    return outputs;
  },
});

/** Gives the outputs of a task's parts, in order. It asks for helpers only once they `areWanted`. */
export function partsOn(
  runner: Runner,
  areWanted: () => boolean,
  checkpoint: (fraction: number) => unknown,
  signal?: AbortSignal,
) {
  let helpers = 0;
  /** While there are parts to claim: asks a helper for some of them. */
  let askHelper: (() => Promise<void>) | undefined;
  async function help(): Promise<void> {
    helpers++;
    while (askHelper) await askHelper();
    helpers--;
  }

  return async <Setting, Part, Output>(
    task: PartsTask<Setting, Part, Output>,
    setting: Setting,
    parts: readonly Part[],
  ): Promise<Output[]> => {
    const claimed = new Int32Array(new (runner.width > 1 ? SharedArrayBuffer : ArrayBuffer)(4));
    const [work, outputs] = [task.prepare(setting, signal), new Map<number, Output>()];
    const failures: unknown[] = [];
    let wake = (): void => {};
    function stop(): void {
      Atomics.store(claimed, 0, parts.length);
      if (askHelper === askForThese) askHelper = undefined;
    }
    async function askForThese(): Promise<void> {
      try {
        const done = await runner.run(task, { setting, parts, claimed }, signal);
        for (const [k, output] of done) outputs.set(k, output);
      } catch (error) {
        failures.push(error);
      }
      if (failures.length > 0 || Atomics.load(claimed, 0) >= parts.length) stop();
      wake();
    }

    try {
      for (let k; (k = Atomics.add(claimed, 0, 1)) < parts.length;) {
        askHelper = askForThese;
        while (helpers < Math.min(runner.width, parts.length - k) - 1 && areWanted()) void help();
        outputs.set(k, await work(parts[k]));
        await checkpoint(k / parts.length);
      }
    } finally {
      stop();
    }
    while (outputs.size < parts.length) {
      if (failures.length > 0) throw failures[0];
      await new Promise<void>((resolve) => (wake = resolve));
    }
    return parts.map((_, k) => outputs.get(k) as Output);
  };
}
