/** Writing a file so that nothing is lost: neither its old content, nor its mode, nor a link to it. */
import { constants, rmSync, type Stats } from 'node:fs';
import { access, mkdir, open, readlink, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { InputError } from '@gmxb/model';
import { causeOf, codeOf } from './disk.ts';

/** The input was good, but a result could not be written. */
export class OutputError extends Error {}

const FAULTS_OF_THE_DISK = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EIO'];
/** In milliseconds. */
const WAITS_FOR_A_READER = [10, 30, 100, 300, 1000];

const statIfThere = (path: string): Promise<Stats | undefined> =>
  stat(path).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  });

/** Node's recursive `mkdir` never returns where a file system, such as /proc, refuses with ENOENT. */
async function makeFolder(path: string): Promise<void> {
  if (dirname(path) === path || (await statIfThere(path))) return;
  await makeFolder(dirname(path));
  await mkdir(path).catch((error: unknown) => {
    if (codeOf(error) !== 'EEXIST') throw error;
  });
}

/** Where a path leads, even through a link to a file that is not there yet. Its folder is made. */
async function destinationOf(path: string): Promise<string> {
  await makeFolder(dirname(path));
  const folder = await realpath(dirname(path));
  const link = await readlink(path).catch(() => undefined);
  if (link === undefined) return join(folder, basename(path));
  return destinationOf(isAbsolute(link) ? link : folder + sep + link);
}

/** Writes a draft beside `destination`, with the owner and mode of the file `like`, and hands it to `use`. */
async function withDraft(
  destination: string,
  content: string,
  like: Stats | undefined,
  use?: (draft: string) => Promise<void>,
): Promise<void> {
  const draft = join(dirname(destination), `.gmxb-${crypto.randomUUID().slice(0, 8)}.tmp`);
  const file = await open(draft, 'wx', like ? 0o600 : 0o666);
  // Ctrl-C may end the process in the middle.
  const removeDraft = (): void => rmSync(draft, { force: true });
  process.once('exit', removeDraft);
  try {
    try {
      if (like) {
        // Only root may give a file away, and some file systems have no modes.
        await file
          .chown(like.uid, like.gid)
          .catch(() => file.chown(-1, like.gid))
          .catch(() => undefined);
        await file.chmod(like.mode & 0o7777).catch(() => undefined);
      }
      await file.writeFile(content);
      if (use) await file.sync();
    } finally {
      await file.close();
    }
    await use?.(draft);
  } finally {
    process.off('exit', removeDraft);
    removeDraft();
  }
}

/** Windows cannot replace a file that is open, as it is for a moment while a virus scanner or an indexer reads it. */
async function replace(draft: string, destination: string): Promise<void> {
  for (const wait of process.platform === 'win32' ? WAITS_FOR_A_READER : []) {
    try {
      return await rename(draft, destination);
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error))) throw error;
      await new Promise((resume) => setTimeout(resume, wait));
    }
  }
  await rename(draft, destination);
}

/** Refuses a file that cannot be written, so that a long run cannot end with nowhere to write. Returns where the path leads. */
export async function checkWritable(path: string): Promise<string> {
  try {
    const existing = await statIfThere(path);
    if (existing?.isDirectory() || /[/\\]$/.test(path))
      throw new InputError(`Cannot write ${path}: it is a folder.`);
    if (existing) await access(path, constants.W_OK);
    if (existing && !existing.isFile()) return path;
    // On Windows, `access` sees neither permissions nor the lock of a spreadsheet that shows the file.
    if (existing) await (await open(path, constants.O_WRONLY)).close();
    const destination = await destinationOf(path);
    await withDraft(destination, '\n', existing);
    return destination;
  } catch (error) {
    if (!codeOf(error)) throw error;
    const Refusal = FAULTS_OF_THE_DISK.includes(codeOf(error)) ? OutputError : InputError;
    const cause = codeOf(error) === 'ENOENT' ? 'no file can be made there' : causeOf(error);
    throw new Refusal(`Cannot write ${path}: ${cause}.`);
  }
}

/** Replaces a file in one step: a reader, or a crash, finds the old content or the new. A device or a pipe is written as it is. */
export async function writeAtomically(path: string, content: string): Promise<void> {
  try {
    const existing = await statIfThere(path);
    if (existing && !existing.isFile()) return await writeFile(path, content);
    const destination = await destinationOf(path);
    await withDraft(destination, content, existing, (draft) => replace(draft, destination));
  } catch (error) {
    throw codeOf(error) ? new OutputError(`Cannot write ${path}: ${causeOf(error)}.`) : error;
  }
}
