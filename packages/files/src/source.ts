/** A file, by its path or by its content. */
import { InputError } from '@gmxb/model';
import { pathIn, readBytes } from './disk.ts';
import { tooLarge } from './size-limit.ts';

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
  if (typeof source === 'string')
    return { name: source, bytes: await readBytes(source, megabytes) };
  if (!(source?.bytes instanceof Uint8Array) || typeof source.name !== 'string')
    throw new InputError('A file is given by its path, or as { name, bytes } with a Uint8Array.');
  if (source.bytes.length > megabytes * 1e6) throw tooLarge(source.name, megabytes);
  return source;
}
