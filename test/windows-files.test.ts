/** Writing files, on a file system that is made to refuse what Windows refuses. */
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openJournal } from '../packages/files/src/journal.ts';
import { checkWritable, writeAtomically } from '../packages/files/src/output-file.ts';
import { scratchFolder } from './command.ts';

const refusal = vi.hoisted(
  () => (code) => Object.assign(new Error(code), { code, syscall: 'any' }),
);

vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  return { ...fs, open: vi.fn(fs.open), rename: vi.fn(fs.rename) };
});

vi.mock('node:fs', async (original) => {
  const [fs, appending] = [await original(), new Map()];
  return {
    ...fs,
    openSync(path, flags, mode) {
      const file = fs.openSync(path, flags, mode);
      appending.set(file, flags & fs.constants.O_APPEND);
      return file;
    },
    ftruncateSync(file, length) {
      if (appending.get(file)) throw refusal('EPERM');
      fs.ftruncateSync(file, length);
    },
  };
});

test('a journal drops a torn record, or the work of another build, and goes on', async () => {
  const path = join(scratchFolder(), 'out.partial');
  const [first, second] = [Buffer.alloc(32, 1), Buffer.alloc(32, 2)];
  const opened = (build) => openJournal(path, build, expect.unreachable);
  const saved = (build) => opened(build).then(({ load }) => [load(first), load(second)]);
  (await opened('a')).save(first, 1);
  appendFileSync(path, 'torn');
  (await opened('a')).save(second, 2);
  expect(await saved('a')).toEqual([1, 2]);
  (await opened('b')).save(second, 3);
  expect(await saved('b')).toEqual([undefined, 3]);
});

test('a file that another program reads for a moment is still replaced', async () => {
  const path = join(scratchFolder(), 'out.csv');
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());
  rename.mockRejectedValueOnce(refusal('EPERM')).mockRejectedValueOnce(refusal('EBUSY'));
  await writeAtomically(path, 'new');
  expect(readFileSync(path, 'utf8')).toBe('new');
});

test('a file that a spreadsheet has locked is refused before the work', async () => {
  const path = join(scratchFolder(), 'out.csv');
  writeFileSync(path, 'old');
  const real = open.getMockImplementation();
  open.mockImplementation((name, ...rest) =>
    name === path ? Promise.reject(refusal('EBUSY')) : real(name, ...rest),
  );
  await expect(checkWritable(path)).rejects.toThrow('another program has it open');
});
