/** What each worker thread loads. */
import type { Task } from '@gmxb/pricer';
import { answer, queueJob } from '@gmxb/runner';
import { QUEUE_TASKS, TASKS } from '@gmxb/workbench';
import { keepWithinAddressLimit } from './address-budget.ts';

keepWithinAddressLimit();

/** The experiments are loaded only by a worker that is asked for one. */
const experiment: Task<string, unknown> = {
  name: 'reproduce',
  run: async (key) => (await import('@gmxb/experiments')).reproductionJob.run(key),
};

const tasks = [...TASKS, experiment, queueJob([...QUEUE_TASKS, experiment])];

export default (message: Parameters<typeof answer>[1]) => answer(tasks, message);
