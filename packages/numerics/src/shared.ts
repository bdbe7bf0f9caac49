import { orShortage } from './address-space.ts';

/** Memory that other threads see, not copy, when it is sent to them. Most pages are denied that, and then have one thread to a solve. */
export const sharedBuffer = (bytes: number): ArrayBufferLike =>
  orShortage(() => new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(bytes));

export const sharedDoubles = (count: number): Float64Array =>
  new Float64Array(sharedBuffer(8 * count));
