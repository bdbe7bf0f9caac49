/** The parts of a zip archive, inflated piece by piece so that a large one need not fit in memory. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createInflateRaw } from 'node:zlib';

export type Part = () => AsyncIterable<Buffer> | Iterable<Buffer>;

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
/** In place of a size or an offset, this says that the true one is in a Zip64 record. */
const IN_ZIP64 = 0xffffffff;

/** By path, in lower case. */
export function partsOf(bytes: Uint8Array): Map<string, Part> {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const long = (at: number): number => Number(zip.readBigUInt64LE(at));
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  if (end < 0) throw new Error('it is cut short');
  let at = zip.readUInt32LE(end + 16);
  if (at === IN_ZIP64) at = long(long(end - 12) + 48);

  const parts = new Map<string, Part>();
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const stored = zip.readUInt16LE(at + 10) === 0;
    const extras = at + 46 + zip.readUInt16LE(at + 28);
    const extrasEnd = extras + zip.readUInt16LE(at + 30);
    let zip64 = extras;
    while (zip64 < extrasEnd && zip.readUInt16LE(zip64) !== 1)
      zip64 += 4 + zip.readUInt16LE(zip64 + 2);
    let next = 0;
    const [, size, header] = [24, 20, 42]
      .map((offset) => zip.readUInt32LE(at + offset))
      .map((value) => (value === IN_ZIP64 ? long(zip64 + 4 + 8 * next++) : value));
    const path = zip.toString('utf8', at + 46, extras);
    parts.set(path.replaceAll('\\', '/').toLowerCase(), () => {
      const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
      const data = zip.subarray(start, start + size);
      return stored ? piecesOf(data) : createInflateRaw({ chunkSize: PIECE }).end(data);
    });
    at = extrasEnd + zip.readUInt16LE(at + 32);
  }
  return parts;
}

const PIECE = 1 << 19;

/** Each piece comes in its own turn of the event loop, as inflated ones do. */
async function* piecesOf(data: Buffer): AsyncIterable<Buffer> {
  for (let at = 0; at < data.length; at += PIECE)
    yield await nextTurn(data.subarray(at, at + PIECE));
}
