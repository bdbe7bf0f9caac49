import { createReadStream } from 'node:fs';
import { mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError } from '@gmxb/model';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

function explained(error: unknown, action: string, path: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new InputError(`Cannot ${action} ${path}: ${cause}.`) : error;
}

/** The bytes of a file, or of standard input for "-". More than `megabytes` is refused. */
export async function readBytes(path: string, megabytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  const tooLarge = (): InputError =>
    new InputError(`Cannot read ${path}: it is over the limit of ${megabytes} MB.`);
  try {
    // A file of known size is read in one piece, which takes half the memory.
    const known = path === '-' ? 0 : (await stat(path)).size;
    if (known > megabytes * 1e6) throw tooLarge();
    if (known > 0) return await readFile(path);
    for await (const chunk of (path === '-'
      ? process.stdin
      : createReadStream(path)) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > megabytes * 1e6) throw tooLarge();
      chunks.push(chunk);
    }
  } catch (error) {
    throw explained(error, 'read', path);
  }
  return Buffer.concat(chunks);
}

/** Makes a folder now, so that a long run cannot end with nowhere to write. */
export async function ensureFolder(path: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch((error: unknown) => {
    throw explained(error, 'write to', path);
  });
}

/** Replaces a file in one step: a reader, or a crash, finds the old content or the new. */
export async function writeAtomically(path: string, content: string): Promise<void> {
  await ensureFolder(dirname(path));
  const draft = `${path}.${crypto.randomUUID().slice(0, 8)}.tmp`;
  try {
    await writeFile(draft, content, { flush: true });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw explained(error, 'write', path);
  }
}
