export { answer, threadRunner } from './threads.ts';
