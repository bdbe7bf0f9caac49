/** The XML parts of a zip archive, as streams of tags, since a sheet is too large to hold as text or as a tree. */
import { pauseIfDue } from '@gmxb/pricer';
import { Uint8ArrayReader, ZipReader, type FileEntry } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { Parser } from 'htmlparser2';

export type Part = FileEntry;

/** A part's text. The checksum is checked after the last piece. */
export async function* piecesOf(entry: Part, mostMegabytes: number): AsyncIterable<string> {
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
  const files = entries.filter((entry) => !entry.directory);
  return new Map(files.map((file) => [file.filename.replaceAll('\\', '/').toLowerCase(), file]));
}

export type Attributes = Partial<Record<string, string>>;

/** Tags come without their prefixes. */
interface Visitor {
  open?(tag: string, attributes: Attributes, parent?: string): void;
  /** With the text since the last tag opened. */
  close?(tag: string, text: string, parent?: string): void;
  isDone?(): boolean;
}

const MOST = { charactersWithoutTag: 2e7, depth: 100 };

export async function visit(part: Part | undefined, mostMegabytes: number, visitor: Visitor) {
  const path: string[] = [];
  let [text, sinceTag] = ['', 0];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const tag = name.slice(name.indexOf(':') + 1);
        visitor.open?.(tag, attributes, path.at(-1));
        if (path.push(tag) > MOST.depth) throw new Error('its tags are nested too deeply');
        text = '';
        sinceTag = 0;
      },
      ontext: (more) => (text += more),
      onclosetag() {
        const tag = path.pop() ?? '';
        visitor.close?.(tag, text, path.at(-1));
      },
    },
    { xmlMode: true },
  );
  for await (const piece of part ? piecesOf(part, mostMegabytes) : []) {
    if ((sinceTag += piece.length) > MOST.charactersWithoutTag)
      throw new Error('it unpacks to more than can be read');
    parser.write(piece);
    if (visitor.isDone?.()) return;
  }
}
