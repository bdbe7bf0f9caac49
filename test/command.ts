import { spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const COMMAND = join(ROOT, 'dist', 'gmxb.cjs');

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'gmxb-'));

/** Runs the built command. `line` is split at spaces, unless it is a list. */
export function gmxb(line, options = {}) {
  const args = Array.isArray(line) ? line : line.split(' ');
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    encoding: 'utf8',
    maxBuffer: 1e8,
    ...options,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}
