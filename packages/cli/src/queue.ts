import type { RunOptions } from '@gmxb/pricer';
import { loadQueue } from '@gmxb/runner';
import { Option, type Command } from 'commander';
import { exactVersion } from './installation.ts';
import type { Terminal } from './terminal.ts';

export interface QueueFlags {
  readonly queue?: string;
}

/** Other users of a machine can read a command line, so a password is safer in the environment. */
export function queueOption(description: string): Option {
  const option = new Option(
    '--queue <redis://host:port>',
    `${description} (default: the variable GMXB_QUEUE)`,
  );
  return process.env.GMXB_QUEUE ? option.env('GMXB_QUEUE') : option;
}

export const withQueueFlag = (command: Command): Command =>
  command.addOption(queueOption('run on "gmxb worker" processes, in place of threads'));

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
  { queue }: QueueFlags,
  terminal: Terminal,
  work: (run: RunOptions) => Promise<Result>,
): Promise<Result> {
  if (queue === undefined) return work(terminal.run);
  const { queueRunner } = await loadQueue();
  const runner = await queueRunner(queueSettings(queue, terminal));
  return work({ ...terminal.run, runner }).finally(() => runner.close());
}
