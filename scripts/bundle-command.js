/** Bundles the command as the one script that src/compiled-command.ts loads, and saves its bytecode. */
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** @type {import('esbuild').Plugin} */
const leftOut = {
  name: 'left out',
  setup(bundler) {
    // Charts need a library that a script cannot require, so they stay a module.
    bundler.onResolve({ filter: /\/draw\.ts$/ }, ({ resolveDir }) =>
      resolveDir.endsWith('charts') ? { path: './draw.js', external: true } : undefined,
    );
    // seedrandom wants this only when it is given no seed, and it is slow to load.
    bundler.onResolve({ filter: /^crypto$/ }, () => ({ path: 'crypto', namespace: 'absent' }));
    bundler.onLoad({ filter: /./, namespace: 'absent' }, () => ({ contents: '' }));
  },
};

/** @param {string} character */
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Returns the files that went in. @param {string} dist @param {import('esbuild').BuildOptions} common */
export async function bundleCommand(dist, common) {
  const { build } = await import('esbuild');
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: ['src/command.ts'],
    format: 'cjs',
    define: { 'import.meta.url': 'moduleUrl' },
    plugins: [leftOut],
    write: false,
    metafile: true,
  });
  const code = outputFiles[0].text
    .replaceAll('import("', 'importModule("')
    .replace(/[\x80-\uffff]/g, escaped);
  writeFileSync(
    join(dist, 'command.js'),
    `(function (require, importModule, moduleUrl) {${code}})`,
  );

  await build({
    ...common,
    entryPoints: ['src/gmxb.ts', 'src/rehearsal.ts'],
    outdir: dist,
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
  });
  execFileSync(process.execPath, ['rehearsal.cjs', 'price', 'glwb-gbm'], { cwd: dist });
  rmSync(join(dist, 'rehearsal.cjs'));
  return Object.keys(metafile.inputs);
}
