import { loadQueue, threadPool } from '@gmxb/runner';
import type { Command } from 'commander';
import { threadScript } from '../installation.ts';
import { queueSettings } from '../queue.ts';
import type { Terminal } from '../terminal.ts';

export function addWorker(program: Command, terminal: Terminal): void {
  program
    .command('worker')
    .description('serve sweeps, portfolios and reproductions from a queue, until stopped')
    .requiredOption('--queue <redis://host:port>', 'the Redis server that holds the queue')
    .action(async ({ queue }: { queue: string }) => {
      const { serveQueue } = await loadQueue();
      const threads = threadPool(threadScript(), terminal.run.runner?.width ?? 1);
      await serveQueue(queueSettings(queue, terminal), threads);
    });
}
