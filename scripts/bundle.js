/** Bundles the library and the command into dist/. Third-party packages stay outside. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './install.js';

const dist = join(root, 'dist');

/** @param {string} folder @returns {string[]} */
export function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name === 'test') return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}

/** Changes whenever anything that goes into the bundle does. */
function fingerprint() {
  const hash = createHash('sha256');
  const sources = ['src', 'packages', 'experiments', 'scripts'].flatMap((folder) =>
    filesUnder(join(root, folder)),
  );
  for (const path of [...sources.sort(), join(root, 'pnpm-lock.yaml')])
    hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 16);
}

/** Does nothing if dist/ is up to date. */
export async function bundle() {
  const stamp = join(dist, 'fingerprint');
  const current = fingerprint();
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;

  /** @type {{ dependencies: Record<string, string> }} */
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const { build } = await import('esbuild');
  rmSync(dist, { recursive: true, force: true });
  await build({
    absWorkingDir: root,
    entryPoints: ['src/index.ts', 'src/gmxb.ts', 'src/worker.ts'],
    outdir: dist,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: Object.keys(dependencies),
    logLevel: 'warning',
  });
  writeFileSync(stamp, current);
}
