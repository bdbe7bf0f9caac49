/** The parts of a zip archive, inflated piece by piece so that a large one need not fit in memory. */
import { pauseIfDue } from '@gmxb/pricer';
import { inflated } from './inflate.ts';

export type Part = () => AsyncIterable<Uint8Array>;

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** In place of a size or an offset, this says that the true one is in a Zip64 record. */
const IN_ZIP64 = 0xffffffff;

/** By path, in lower case. */
export function partsOf(bytes: Uint8Array): Map<string, Part> {
  const zip = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const long = (at: number): number => Number(zip.getBigUint64(at, true));
  let end = bytes.length - 4;
  while (end >= 0 && zip.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  if (end < 0) throw new Error('it is cut short');
  let at = zip.getUint32(end + 16, true);
  if (at === IN_ZIP64) at = long(long(end - 12) + 48);

  const parts = new Map<string, Part>();
  while (zip.getUint32(at, true) === DIRECTORY_ENTRY) {
    const stored = zip.getUint16(at + 10, true) === 0;
    const extras = at + 46 + zip.getUint16(at + 28, true);
    const extrasEnd = extras + zip.getUint16(at + 30, true);
    let zip64 = extras;
    while (zip64 < extrasEnd && zip.getUint16(zip64, true) !== 1)
      zip64 += 4 + zip.getUint16(zip64 + 2, true);
    let next = 0;
    const [, size, header] = [24, 20, 42]
      .map((offset) => zip.getUint32(at + offset, true))
      .map((value) => (value === IN_ZIP64 ? long(zip64 + 4 + 8 * next++) : value));
    const path = new TextDecoder().decode(bytes.subarray(at + 46, extras));
    parts.set(path.replaceAll('\\', '/').toLowerCase(), () => {
      const start =
        header + 30 + zip.getUint16(header + 26, true) + zip.getUint16(header + 28, true);
      const data = bytes.subarray(start, start + size);
      return stored ? piecesOf(data) : inflated(data, PIECE);
    });
    at = extrasEnd + zip.getUint16(at + 32, true);
  }
  return parts;
}

const PIECE = 1 << 19;

/** The event loop gets its turns between pieces, as it does between inflated ones. */
async function* piecesOf(data: Uint8Array): AsyncIterable<Uint8Array> {
  for (let at = 0; at < data.length; at += PIECE) {
    await pauseIfDue(undefined);
    yield data.subarray(at, at + PIECE);
  }
}
