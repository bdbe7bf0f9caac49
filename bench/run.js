/** `npm run bench -- WORD` runs the benchmarks whose names contain the word. */
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** @param {string[]} args */
const measure = (args) =>
  spawnSync(
    process.execPath,
    ['--import', 'tsx', fileURLToPath(new URL('measure.ts', import.meta.url)), ...args],
    {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  ).stdout;

// Each runs in a process of its own, so that the peak memory is its own.
const names = measure([]).trim().split('\n');
for (const name of names.filter((each) =>
  each.toLowerCase().includes(process.argv[2]?.toLowerCase() ?? ''),
))
  process.stdout.write(measure([name]));
