import type { Task } from '@gmxb/core';
import { LSMC_TASKS } from '@gmxb/lsmc';

/** Everything that a worker may be asked to run. */
export const TASKS: readonly Task<never, unknown>[] = [...LSMC_TASKS];
