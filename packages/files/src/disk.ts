import { createReadStream, statSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '@gmxb/model';

export const folderOf = (path: string): string => dirname(path);
export const pathIn = (...parts: string[]): string => resolve(...parts);

export const isFile = (path: string): boolean =>
  !!statSync(path, { throwIfNoEntry: false })?.isFile();

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than is allowed',
  EIO: 'the device failed',
  EPIPE: 'the pipe was closed',
  ELOOP: 'a symbolic link cannot be followed',
  ENAMETOOLONG: 'the name is too long',
};

/** The system's code for a failure, or nothing for any other error. */
export function codeOf(error: unknown): string {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return (syscall && code) ?? '';
}

export const causeOf = (error: unknown): string =>
  CAUSES[codeOf(error)] ?? (error as Error).message;

const watchers = new Set<(path: string, bytes: Uint8Array) => void>();

/** Takes the SHA-256 of each file as it is read. `stop` lists them, or those of them whose paths are `wanted`. */
export async function watchReads() {
  const [{ createHash }, hashes] = [await import('node:crypto'), new Map<string, string>()];
  const note = (path: string, bytes: Uint8Array): void =>
    void hashes.set(path, createHash('sha256').update(bytes).digest('hex'));
  watchers.add(note);
  return {
    stop(wanted?: (path: string) => boolean): { name: string; hash: string }[] {
      watchers.delete(note);
      return [...hashes].flatMap(([path, hash]) =>
        (wanted?.(path) ?? true) ? { name: basename(path), hash } : [],
      );
    },
  };
}

/** The bytes of a file, or of standard input for "-". Nothing, if there are more than `most`. */
export async function readBytes(path: string, most: number): Promise<Uint8Array | undefined> {
  const bytes = await bytesAt(path, most).catch((error: unknown) => {
    throw codeOf(error) ? new InputError(`Cannot read ${path}: ${causeOf(error)}.`) : error;
  });
  if (bytes) for (const note of watchers) note(path, bytes);
  return bytes;
}

async function bytesAt(path: string, most: number): Promise<Uint8Array | undefined> {
  let size = path === '-' ? 0 : (await stat(path)).size;
  // A file of known size is read in one piece, which takes half the memory.
  if (size > 0) return size > most ? undefined : readFile(path);
  const stream: AsyncIterable<Buffer> = path === '-' ? process.stdin : createReadStream(path);
  const chunks: Buffer[] = [];
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > most) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
