/**
 * The finished parts of one run, appended to a single file that only its owner can read. After the
 * heading, a record is a length, a checksum, a key and a value. A damaged record ends the file.
 */
import * as fs from 'node:fs';
import { causeOf } from './disk.ts';

const MARK = 'gmxb saved work ';
const OWNER_ONLY = 0o600;
const [LENGTH_BYTES, HASH_BYTES] = [4, 32];
const { O_APPEND, O_CREAT, O_EXCL, O_NOFOLLOW, O_RDWR } = fs.constants;

/** Work saved under another `build` is dropped. If the file cannot be used, `onFailure` hears why, once, and nothing more is saved. */
export async function openJournal(path: string, build: string, onFailure: (cause: string) => void) {
  const [{ createHash }, v8] = await Promise.all([import('node:crypto'), import('node:v8')]);
  const checksumOf = (body: Buffer): Buffer => createHash('sha256').update(body).digest();
  const heading = Buffer.from(`${MARK}${build}\n`);
  const earlier = new Map<string, Buffer>();
  let file: number | undefined;
  let failed = false;

  function attempt(work: () => void): void {
    try {
      if (!failed) work();
    } catch (error) {
      failed = true;
      onFailure(causeOf(error));
    }
  }

  /** Returns where the sound records end. */
  function readRecords(bytes: Buffer): number {
    let at = heading.length;
    while (at + LENGTH_BYTES + HASH_BYTES <= bytes.length) {
      const start = at + LENGTH_BYTES + HASH_BYTES;
      const body = bytes.subarray(start, start + bytes.readUInt32LE(at));
      if (!checksumOf(body).equals(bytes.subarray(at + LENGTH_BYTES, start))) break;
      earlier.set(body.toString('hex', 0, HASH_BYTES), body.subarray(HASH_BYTES));
      at = start + body.length;
    }
    return at;
  }

  function keepSoundRecords(found: number): void {
    const stats = fs.fstatSync(found);
    const own = stats.isFile() && stats.uid === (process.getuid?.() ?? stats.uid);
    const bytes = own ? fs.readFileSync(found) : undefined;
    if (!bytes || !MARK.startsWith(bytes.toString('latin1', 0, MARK.length)))
      throw new Error('another file has that name');
    fs.fchmodSync(found, OWNER_ONLY);
    const sameBuild = heading.equals(bytes.subarray(0, heading.length));
    fs.ftruncateSync(found, sameBuild ? readRecords(bytes) : 0);
  }

  function openToAppend(flags: number): number {
    file = fs.openSync(path, O_RDWR | O_APPEND | flags, OWNER_ONLY);
    if (fs.fstatSync(file).size === 0) fs.writeFileSync(file, heading);
    return file;
  }

  attempt(() => {
    if (!fs.lstatSync(path, { throwIfNoEntry: false })) return;
    // Windows cannot shorten a file that is open for appending.
    const found = fs.openSync(path, O_RDWR | O_NOFOLLOW);
    try {
      keepSoundRecords(found);
    } finally {
      fs.closeSync(found);
    }
    openToAppend(O_NOFOLLOW);
  });

  return {
    /** Whether an earlier run left any work. */
    resumed: earlier.size > 0,
    /** `key` is a SHA-256 digest. */
    load(key: Uint8Array): unknown {
      const value = earlier.get(Buffer.from(key).toString('hex'));
      return value && (v8.deserialize(value) as unknown);
    },
    save: (key: Uint8Array, value: unknown) =>
      attempt(() => {
        const target = file ?? openToAppend(O_CREAT | O_EXCL);
        const body = Buffer.concat([key, v8.serialize(value)]);
        const length = Buffer.alloc(LENGTH_BYTES);
        length.writeUInt32LE(body.length);
        fs.writeFileSync(target, Buffer.concat([length, checksumOf(body), body]));
      }),
    remove() {
      if (file === undefined) return;
      fs.closeSync(file);
      [file, failed] = [undefined, false];
      attempt(() => fs.rmSync(path, { force: true }));
      failed = true;
    },
  };
}
