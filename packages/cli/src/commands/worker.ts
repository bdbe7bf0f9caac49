import { InputError } from '@gmxb/model';
import { loadQueue, threadPool } from '@gmxb/runner';
import { defineCommand } from '../command.ts';
import { threadScript } from '../installation.ts';
import { queueFlag, queueSettings } from '../long-run.ts';

export const worker = defineCommand({
  name: 'worker',
  description: 'serve sweeps, portfolios and reproductions from a queue, until stopped',
  flags: queueFlag('the Redis server that holds the queue'),
  async run({ queue }, terminal) {
    if (queue === undefined)
      throw new InputError('Name a Redis server, with --queue or in the variable GMXB_QUEUE.');
    const { serveQueue } = await loadQueue();
    const threads = threadPool(threadScript(), terminal.run.runner?.width ?? 1);
    await serveQueue(queueSettings(queue, terminal), threads);
  },
});
