/** What each worker thread loads. */
import type { Task } from '@gmxb/pricer';
import { answer } from '@gmxb/runner';
import { TASKS } from '@gmxb/workbench';

/** The experiments are loaded only by a worker that is asked for one. */
const experiment: Task<string, unknown> = {
  name: 'reproduce',
  run: async (key) => (await import('@gmxb/experiments')).reproductionJob.run(key),
};

export default (message: Parameters<typeof answer>[1]) => answer([...TASKS, experiment], message);
