/** The part of a job that runs on a thread. It loads none of the queue's libraries. */
import type { Task } from '@gmxb/pricer';
import { answer, type Reply } from '../threads.ts';
import { decode, encode } from './encoding.ts';

/** A failure is a fault of the worker or of Redis, so unlike a refusal it may not happen again. */
export type JobReply = Reply | { readonly failure: string };

/** From an encoded job to its encoded reply, since even parsing a large job takes seconds. */
export const queueJob = (tasks: readonly Task<never, unknown>[]): Task<string, string> => ({
  name: 'queue',
  run: async (text) => encode(await answer(tasks, decode(text) as Parameters<typeof answer>[1])),
});
