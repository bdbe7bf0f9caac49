/** The parts of a zip archive, unpacked piece by piece so that a large one need not fit in memory. */
import { pauseIfDue } from '@gmxb/pricer';
import { Uint8ArrayReader, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';

export interface Part {
  /** In bytes, unpacked. */
  readonly size: number;
  /** In pieces. The checksum is checked after the last. */
  text(mostMegabytes: number): AsyncIterable<string>;
}

async function* piecesOf(entry: FileEntry, mostMegabytes: number): AsyncIterable<string> {
  // The library stops at the stated size, so a false one gets no further.
  if (entry.uncompressedSize > mostMegabytes * 1e6)
    throw new Error(`${entry.filename} unpacks to more than the limit of ${mostMegabytes} MB`);
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const [reader, decoder] = [readable.getReader(), new TextDecoder()];
  const unpacked = entry.getData(writable, { checkCrc32: true, useWebWorkers: false });
  unpacked.catch(() => reader.cancel()).catch(() => undefined);
  try {
    for (let piece; !(piece = await reader.read()).done;) {
      await pauseIfDue(undefined);
      yield decoder.decode(piece.value, { stream: true });
    }
    await unpacked;
  } catch (cause) {
    throw new Error(`it is damaged in ${entry.filename} (${(cause as Error).message})`, { cause });
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** By path, in lower case. */
export async function partsOf(bytes: Uint8Array): Promise<Map<string, Part>> {
  const entries = await new ZipReader(new Uint8ArrayReader(bytes)).getEntries().catch((cause) => {
    throw new Error('it is damaged or cut short', { cause });
  });
  return new Map(
    entries
      .filter((entry) => !entry.directory)
      .map((entry) => [
        entry.filename.replaceAll('\\', '/').toLowerCase(),
        { size: entry.uncompressedSize, text: (most) => piecesOf(entry, most) },
      ]),
  );
}
