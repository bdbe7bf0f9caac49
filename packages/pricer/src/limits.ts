import { InputError } from '@gmxb/model';
import { addressSpace } from '@gmxb/numerics';

/** The most memory, in bytes, that one valuation may plan to use. */
export const MEMORY_LIMIT = 2e9;

/** Refinement starts no solve of more simple operations than this: some tens of seconds. */
export const WORK_LIMIT = 5e9;

/** Refuses a grid or a path count before any of it is allocated. */
export function requireMemory(bytes: number, setting: string): void {
  if (bytes <= MEMORY_LIMIT) {
    if (bytes > addressSpace().free()) throw addressSpace().shortage();
    return;
  }
  const gigabytes = (size: number): string => `${Number((size / 1e9).toPrecision(2))} GB`;
  throw new InputError(
    `${setting}: this needs about ${gigabytes(bytes)} of memory, and the limit is ${gigabytes(MEMORY_LIMIT)}. Choose a smaller setting, or give a tolerance instead.`,
  );
}
