import type { RunOptions } from '@gmxb/pricer';
import { loadQueue } from '@gmxb/runner';
import type { Command } from 'commander';
import { exactVersion } from './installation.ts';
import type { Terminal } from './terminal.ts';

export interface QueueFlags {
  readonly queue?: string;
}

export const withQueueFlag = (command: Command): Command =>
  command.option(
    '--queue <redis://host:port>',
    'run on "gmxb worker" processes, in place of threads',
  );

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
