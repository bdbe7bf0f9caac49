/** Installs the workspace with the pinned pnpm, on a machine that has only Node and npm. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stopIfNodeIsTooOld } from '../src/node-version.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @type {{ packageManager: string }} */
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Does nothing if the lockfile is the one last installed. All output goes to standard error. */
export function install() {
  stopIfNodeIsTooOld();
  const stamp = join(root, 'node_modules', '.installed');
  const wanted = createHash('sha256')
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;

  console.error('Installing dependencies. This happens once.');
  const flags =
    '--frozen-lockfile --prod=false --ignore-scripts --reporter=append-only --loglevel=warn --config.confirmModulesPurge=false';
  // An outer "npm pack --dry-run" or "npm install --global" must not steer this install.
  const outer = /^npm_config_(dry_run|global|prefix|omit|location)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !outer.test(key)));
  const { status } = spawnSync(`npx --yes ${manifest.packageManager} install ${flags}`, {
    cwd: root,
    env,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, wanted);
}
