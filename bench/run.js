/** `npm run bench -- WORD` runs the benchmarks whose names contain the word. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../scripts/install.js';

const { dependencies, devDependencies } = JSON.parse(
  readFileSync(join(root, 'package.json'), 'utf8'),
);

// Compiled beforehand, so that no compiler counts towards the memory.
const outfile = join(root, 'node_modules', '.cache', 'measure.mjs');
buildSync({
  entryPoints: [join(root, 'bench', 'measure.ts')],
  outfile,
  bundle: true,
  format: 'esm',
  // The output can find only the root's own libraries, so those of other packages are bundled.
  external: Object.keys({ ...dependencies, ...devDependencies }).filter(
    (name) => !name.startsWith('@gmxb/'),
  ),
  banner: {
    js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);",
  },
  platform: 'node',
});

/** @param {string[]} args */
function measure(args) {
  const { status, stdout } = spawnSync(process.execPath, [outfile, ...args], {
    cwd: root,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status !== 0) process.exitCode = 1;
  return stdout;
}

// Each runs in a process of its own, so that the peak memory is its own.
const names = measure([]).trim().split('\n');
for (const name of names.filter((each) =>
  each.toLowerCase().includes(process.argv[2]?.toLowerCase() ?? ''),
))
  process.stdout.write(measure([name]));
