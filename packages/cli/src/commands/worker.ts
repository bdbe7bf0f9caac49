import { inThisThread } from '@gmxb/pricer';
import { loadQueue } from '@gmxb/runner';
import { QUEUE_TASKS } from '@gmxb/workbench';
import type { Command } from 'commander';
import { exactVersion } from '../installation.ts';
import type { Terminal } from '../terminal.ts';

export function addWorker(program: Command, terminal: Terminal): void {
  program
    .command('worker')
    .description('serve sweeps, portfolios and reproductions from a queue, until stopped')
    .requiredOption('--queue <redis://host:port>', 'the Redis server that holds the queue')
    .action(async ({ queue }: { queue: string }) => {
      const [{ serveQueue }, { reproductionJob }] = await Promise.all([
        loadQueue(),
        import('@gmxb/experiments'),
      ]);
      const { runner = inThisThread, signal } = terminal.run;
      await serveQueue(
        queue,
        exactVersion(),
        [...QUEUE_TASKS, reproductionJob],
        runner,
        signal,
        terminal.note,
      );
    });
}
