/** A file, by its path or by its content, as bytes or as text. */
import { InputError } from '@gmxb/model';
import { pathIn, readBytes } from './disk.ts';

/** For a file that is not on a disk, such as one that is dropped on a page. */
export interface Content {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type Source = string | Content;

/** Where the files that a scenario names are: a folder's path, or the files themselves. */
export type Folder = string | readonly Content[];

export const basename = (path: string): string => path.replace(/^.*[/\\]/s, '');

export function fileIn(folder: Folder, file: string): Source {
  if (typeof folder === 'string') return pathIn(folder, file);
  const found = folder.find(({ name }) => name === basename(file));
  if (found) return found;
  throw new InputError(`Cannot read ${file}: no file of that name has been opened.`);
}

/** Its name is its path, if it has one. More than `megabytes` is refused. */
export async function contentOf(source: Source, megabytes: number): Promise<Content> {
  const isPath = typeof source === 'string';
  if (!isPath && !(source?.bytes instanceof Uint8Array && typeof source.name === 'string'))
    throw new InputError('A file is given by its path, or as { name, bytes } with a Uint8Array.');
  const most = megabytes * 1e6;
  const { name, bytes } = isPath ? { name: source, bytes: await readBytes(source, most) } : source;
  if (bytes && bytes.length <= most) return { name, bytes };
  throw new InputError(`Cannot read ${name}: it is over the limit of ${megabytes} MB.`);
}

export const textOf = async (source: Source, megabytes: number): Promise<string> =>
  decodeText((await contentOf(source, megabytes)).bytes);

/** Text from the first `most` bytes of a file: UTF-8, UTF-16 with or without a byte-order mark, or Windows-1252. */
export function decodeText(bytes: Uint8Array, most = Infinity): string {
  return decode(bytes.subarray(0, most), bytes.length > most).replace(/\r\n?/g, '\n');
}

function decode(bytes: Uint8Array, cutShort: boolean): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: cutShort });
  } catch {
    // Node reads this code page as Latin-1, which has control characters where it has punctuation.
    const latin = new TextDecoder('latin1').decode(bytes);
    return latin.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  }
}

const WINDOWS_1252 = '€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ';
