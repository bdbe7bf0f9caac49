import type { RunOptions } from '@gmxb/pricer';
import { loadQueue } from '@gmxb/runner';
import { exactVersion } from './installation.ts';
import type { Terminal } from './terminal.ts';

/** Other users of a machine can read a command line, so a password is safer in the environment. */
export const queueFlag = (help: string) => ({
  '--queue <redis://host:port>': {
    help: `${help} (default: the variable GMXB_QUEUE)`,
    variable: 'GMXB_QUEUE',
  },
});

export const QUEUE_FLAG = queueFlag('run on "gmxb worker" processes, in place of threads');

/** For a message that may quote an address given in the wrong place. */
export const withoutPasswords = (message: string): string =>
  message.replace(/(rediss?:\/\/).*@/gi, '$1…@');

export const queueSettings = (address: string, { run, note }: Terminal) => ({
  address,
  version: exactVersion(),
  signal: run.signal,
  note,
});

/** Calls `work` with the terminal's run options, on the queue if one is named. */
export async function onQueueOrThreads<Result>(
  { queue }: { readonly queue?: string },
  terminal: Terminal,
  work: (run: RunOptions) => Promise<Result>,
): Promise<Result> {
  if (queue === undefined) return work(terminal.run);
  const { queueRunner } = await loadQueue();
  const runner = await queueRunner(queueSettings(queue, terminal));
  return work({ ...terminal.run, runner }).finally(() => runner.close());
}
