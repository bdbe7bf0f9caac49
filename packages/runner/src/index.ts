export { machine } from './machine.ts';
export type { Program } from './program.ts';
export { queueJob } from './queue/job.ts';
export { answer, threadPool, threadRunner } from './threads.ts';

export const loadPrograms = () => import('./program.ts');

/** The queue's libraries are loaded only when a queue is used. */
export const loadQueue = () => import('./queue/index.ts');
