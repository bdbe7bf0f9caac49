/** Ctrl-C. Node hears it only between turns of the event loop, unless a script is run to break on it. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';

export function listenForInterruption() {
  const controller = new AbortController();
  const { signal } = controller;
  process.once('SIGINT', () => controller.abort());
  const aborted = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));

  /** For work that has no pauses and is safe to abandon, such as parsing or formatting a million rows. */
  async function interruptible<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    // The script sets the listener aside, so a signal that is waiting must be heard first. That takes a whole turn.
    await nextTurn();
    await nextTurn();
    signal.throwIfAborted();
    try {
      const started = runInNewContext(
        'work()',
        { work },
        { breakOnSigint: true, displayErrors: false },
      ) as Promise<Result>;
      await Promise.race([started, aborted]);
      signal.throwIfAborted();
      return await started;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED')
        controller.abort();
      throw error;
    }
  }
  return { signal, interruptible };
}
