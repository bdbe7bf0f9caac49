import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { checkWritable, writeAtomically } from './output-file.ts';

/**
 * Finished pieces of a long run, one file each, so that a run that was stopped can resume.
 * `fingerprint` identifies the code. Work saved under any other is deleted.
 */
export async function savedWork(folder: string, fingerprint: string) {
  const { createHash } = await import('node:crypto');
  await checkWritable(join(folder, fingerprint));
  const stale = (await readdir(folder)).filter(
    (name) => /^[0-9a-f]+-[0-9a-f]{24}\.json/.test(name) && !name.startsWith(`${fingerprint}-`),
  );
  await Promise.all(stale.map((name) => rm(join(folder, name), { force: true })));
  const hashOf = (key: string) => createHash('sha256').update(key).digest('hex').slice(0, 24);
  const pathOf = (key: string): string => join(folder, `${fingerprint}-${hashOf(key)}.json`);
  return {
    // A missing or damaged file only means that the work is done again.
    load: (key: string) =>
      readFile(pathOf(key), 'utf8')
        .then((text) => JSON.parse(text) as unknown)
        .catch(() => undefined),
    save: (key: string, value: unknown) => writeAtomically(pathOf(key), JSON.stringify(value)),
  };
}
