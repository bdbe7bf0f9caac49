import { orShortage } from './address-space.ts';

/** An array that other threads see, not copy, when it is sent to them. */
export const sharedDoubles = (count: number): Float64Array =>
  new Float64Array(orShortage(() => new SharedArrayBuffer(8 * count)));
