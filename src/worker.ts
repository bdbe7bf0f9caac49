/** What each worker thread loads. */
import type { JobInput } from '@gmxb/experiments';
import { loadOwn } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import type { Task } from '@gmxb/pricer';
import { answer, queueJob } from '@gmxb/runner';
import { checkedPlugin, QUEUE_TASKS, TASKS } from '@gmxb/workbench';
import { keepWithinAddressLimit } from './address-budget.ts';

keepWithinAddressLimit();

/** The experiments are loaded only by a worker that is asked for one. */
const experiment: Task<readonly JobInput[], unknown> = {
  name: 'reproduce',
  run: async (batch) => (await import('@gmxb/experiments')).reproductionJob.run(batch),
};

const tasks = [...TASKS, experiment, queueJob([...QUEUE_TASKS, experiment])];

const loadPlugin = once(async (url: string) => loadOwn(checkedPlugin(await import(url), url)));

export default async (message: Parameters<typeof answer>[1]) => {
  for (const url of message.plugins ?? []) await loadPlugin(url);
  return answer(tasks, message);
};
