import type { Task } from '@gmxb/pricer';
import { valueCohort } from './portfolio/cohort.ts';
import { METHODS } from './methods/methods.ts';
import { sweepRows } from './sweep/sweep.ts';

/** The tasks that validate their own input, and so may come from a queue. */
export const QUEUE_TASKS: readonly Task<never, unknown>[] = [sweepRows, valueCohort];

/** Everything that a thread may be asked to run. */
export const TASKS: readonly Task<never, unknown>[] = [
  ...QUEUE_TASKS,
  ...METHODS.flatMap(({ tasks = [] }) => tasks),
];
