import { createInflateRaw } from 'node:zlib';

export const inflated = (data: Uint8Array, chunkSize: number): AsyncIterable<Uint8Array> =>
  createInflateRaw({ chunkSize }).end(data);
