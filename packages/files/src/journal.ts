/**
 * The finished parts of one run, appended to a single file that only its owner can read. After the
 * heading, a record is a length, a checksum, a key and a value. A damaged record ends the file.
 */
import {
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  ftruncateSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { causeOf, codeOf } from './disk.ts';

const MARK = 'gmxb saved work ';
const OWNER_ONLY = 0o600;
const [LENGTH_BYTES, HASH_BYTES] = [4, 32];
const { O_APPEND, O_CREAT, O_EXCL, O_NOFOLLOW, O_RDWR } = constants;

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
    const stats = fstatSync(found);
    const own = stats.isFile() && stats.uid === (process.getuid?.() ?? stats.uid);
    const bytes = own ? readFileSync(found) : undefined;
    if (!bytes || !MARK.startsWith(bytes.toString('latin1', 0, MARK.length)))
      throw new Error('another file has that name');
    fchmodSync(found, OWNER_ONLY);
    const sameBuild = heading.equals(bytes.subarray(0, heading.length));
    ftruncateSync(found, sameBuild ? readRecords(bytes) : 0);
  }

  attempt(() => {
    let found: number;
    try {
      // Windows cannot shorten a file that is open for appending.
      found = openSync(path, O_RDWR | O_NOFOLLOW);
    } catch (error) {
      if (codeOf(error) === 'ENOENT') return;
      throw error;
    }
    try {
      keepSoundRecords(found);
    } finally {
      closeSync(found);
    }
    file = openSync(path, O_RDWR | O_APPEND | O_NOFOLLOW);
    if (fstatSync(file).size === 0) writeFileSync(file, heading);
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
        if (file === undefined) {
          file = openSync(path, O_RDWR | O_APPEND | O_CREAT | O_EXCL, OWNER_ONLY);
          writeFileSync(file, heading);
        }
        const body = Buffer.concat([key, v8.serialize(value)]);
        const length = Buffer.alloc(LENGTH_BYTES);
        length.writeUInt32LE(body.length);
        writeFileSync(file, Buffer.concat([length, checksumOf(body), body]));
      }),
    remove() {
      if (file === undefined) return;
      closeSync(file);
      [file, failed] = [undefined, false];
      attempt(() => rmSync(path, { force: true }));
      failed = true;
    },
  };
}
