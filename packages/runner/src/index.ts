export { answer, threadRunner } from './threads.ts';

/** The queue's libraries are loaded only when a queue is used. */
export const loadQueue = () => import('./queue.ts');
