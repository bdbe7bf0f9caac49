/** Divides a limited address space among threads and their workspaces. */
import { availableParallelism } from 'node:os';
import { isMainThread } from 'node:worker_threads';
import { InputError } from '@gmxb/model';
import { limitAddressSpace } from '@gmxb/numerics';
import {
  addressesInUse,
  addressLimit,
  hasSmallMemories,
  SMALL_MEMORY_FLAG,
} from './address-limit.ts';

/** In bytes: Node with its main thread's work, each further thread with its own, and what is left for heaps to grow. */
const NEEDS = { process: 0.8e9, thread: 0.45e9, heaps: 0.15e9 };

const limit = addressLimit();
const mostThreads = Math.max(Math.floor((limit - NEEDS.process) / NEEDS.thread), 1);

/** The threads asked for, or as many as fit if that is fewer. The count changes no digit. */
export function threadsThatFit(threads = availableParallelism()): number {
  return Number.isInteger(threads) ? Math.min(threads, mostThreads) : threads;
}

function shortage(): Error {
  const advice = process.allowedNodeEnvironmentFlags.has(SMALL_MEMORY_FLAG)
    ? `Start Node with ${SMALL_MEMORY_FLAG}, for example in NODE_OPTIONS, and set MALLOC_ARENA_MAX=1; or raise the limit.`
    : `Use Node 20.15 or later, which has ${SMALL_MEMORY_FLAG}; or raise the limit.`;
  const gigabytes = Number((limit / 2 ** 30).toPrecision(2));
  return new InputError(
    `This does not fit in the ${gigabytes} GB of address space that ulimit -v allows. ${
      !isMainThread || hasSmallMemories()
        ? 'Raise the limit, or use fewer threads, a coarser setting or a looser tolerance.'
        : advice
    }`,
  );
}

/** Call this once in each thread. */
export function keepWithinAddressLimit(): void {
  if (limit === Infinity) return;
  const free = (): number => limit - addressesInUse() - NEEDS.heaps;
  // The main thread leads the largest solves. Each share is of what is left, so some always remains.
  const parts = isMainThread ? 2.5 : Math.min(mostThreads, availableParallelism()) + 1;
  limitAddressSpace({ free, share: () => free() / parts, shortage });
}
