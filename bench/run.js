/** `npm run bench -- WORD` runs the benchmarks whose names contain the word. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../scripts/install.js';

// Compiled beforehand, so that no compiler counts towards the memory.
const outfile = join(root, 'node_modules', '.cache', 'measure.mjs');
buildSync({
  entryPoints: [join(root, 'bench', 'measure.ts')],
  outfile,
  bundle: true,
  format: 'esm',
  packages: 'external',
  platform: 'node',
});

/** @param {string[]} args */
const measure = (args) =>
  spawnSync(process.execPath, [outfile, ...args], {
    cwd: root,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  }).stdout;

// Each runs in a process of its own, so that the peak memory is its own.
const names = measure([]).trim().split('\n');
for (const name of names.filter((each) =>
  each.toLowerCase().includes(process.argv[2]?.toLowerCase() ?? ''),
))
  process.stdout.write(measure([name]));
