import { InputError } from '@gmxb/model';
import { addressSpace } from '@gmxb/numerics';

/** The most memory, in bytes, that one valuation may plan to use. */
export const MEMORY_LIMIT = 2e9;

/** Refinement starts no solve of more simple operations than this: about ten seconds. */
export const WORK_LIMIT = 2e10;

/** A solve of more simple operations than this would take hours, and is refused. */
const MOST_WORK = 5e12;

const SMALLER = (): string => 'Choose a smaller setting, or give a tolerance instead.';

/** Refuses a grid or a path count before any of its work is done. */
export function requireWork(operations: number, setting: string, advice = SMALLER): void {
  if (operations <= MOST_WORK) return;
  throw new InputError(
    `${setting}: this needs about ${operations.toExponential(0)} operations, which would take hours, and the limit is ${MOST_WORK.toExponential(0)}. ${advice()}`,
  );
}

/** Refuses a grid or a path count before any of it is allocated. */
export function requireMemory(bytes: number, setting: string, advice = SMALLER): void {
  if (bytes <= MEMORY_LIMIT) {
    if (bytes > addressSpace().free()) throw addressSpace().shortage();
    return;
  }
  const gigabytes = (size: number): string => `${Number((size / 1e9).toPrecision(2))} GB`;
  throw new InputError(
    `${setting}: this needs about ${gigabytes(bytes)} of memory, and the limit is ${gigabytes(MEMORY_LIMIT)}. ${advice()}`,
  );
}
