import { InputError } from '@gmxb/model';
import { loadQueue, threadPool } from '@gmxb/runner';
import type { Command } from 'commander';
import { threadScript } from '../installation.ts';
import { queueOption, queueSettings, type QueueFlags } from '../queue.ts';
import type { Terminal } from '../terminal.ts';

export function addWorker(program: Command, terminal: Terminal): void {
  program
    .command('worker')
    .description('serve sweeps, portfolios and reproductions from a queue, until stopped')
    .addOption(queueOption('the Redis server that holds the queue'))
    .action(async ({ queue }: QueueFlags) => {
      if (queue === undefined)
        throw new InputError('Name a Redis server, with --queue or in the variable GMXB_QUEUE.');
      const { serveQueue } = await loadQueue();
      const threads = threadPool(threadScript(), terminal.run.runner?.width ?? 1);
      await serveQueue(queueSettings(queue, terminal), threads);
    });
}
