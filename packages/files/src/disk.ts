import { createReadStream, statSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '@gmxb/model';
import { tooLarge } from './size-limit.ts';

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

/** The bytes of a file, or of standard input for "-". More than `megabytes` is refused. */
export async function readBytes(path: string, megabytes: number): Promise<Uint8Array> {
  const bytes = await bytesAt(path, megabytes);
  for (const note of watchers) note(path, bytes);
  return bytes;
}

async function bytesAt(path: string, megabytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // A file of known size is read in one piece, which takes half the memory.
    const known = path === '-' ? 0 : (await stat(path)).size;
    if (known > megabytes * 1e6) throw tooLarge(path, megabytes);
    if (known > 0) return await readFile(path);
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > megabytes * 1e6) throw tooLarge(path, megabytes);
      chunks.push(chunk);
    }
  } catch (error) {
    throw codeOf(error) ? new InputError(`Cannot read ${path}: ${causeOf(error)}.`) : error;
  }
  return Buffer.concat(chunks);
}
