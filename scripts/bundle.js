/** Bundles the library, the command and the page into dist/. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { bundleForBrowsers, pageData } from './bundle-for-browsers.js';
import { root } from './install.js';
import { licencesOf } from './licences.js';

const dist = join(root, 'dist');

/** @param {string} folder @returns {string[]} */
function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name === 'test') return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}

/** Hidden files, and what editors, merges and file managers leave behind. */
const STRAY = /(^|\/)\.|(~|#|\.orig|\.bak|\/Thumbs\.db|\/desktop\.ini)$/;

/**
 * Changes whenever anything that goes into the bundle does. It is the same for every clone of a
 * commit, whatever its place, its line ends and its system's path separator.
 * @param {string} clone
 */
export function fingerprint(clone) {
  const hash = createHash('sha256');
  const sources = ['src', 'packages', 'experiments', 'scripts']
    .flatMap((folder) => filesUnder(join(clone, folder)))
    .map((path) => relative(clone, path).replaceAll(sep, '/'))
    .filter((name) => !STRAY.test(name));
  for (const name of [...sources.sort(), 'pnpm-lock.yaml']) {
    // Latin-1 keeps every byte of a file that is not text.
    const content = readFileSync(join(clone, name), 'latin1').replace(/\r+\n/g, '\n');
    hash.update(`${name}\0${content.length}\0`).update(content, 'latin1');
  }
  return hash.digest('hex').slice(0, 16);
}

/** For a report to name. It is empty outside a clone. */
function commit() {
  /** @param {string[]} words */
  const git = (...words) => spawnSync('git', words, { cwd: root, encoding: 'utf8' }).stdout?.trim();
  const hash = existsSync(join(root, '.git')) && git('rev-parse', '--short=10', 'HEAD');
  if (!hash) return '';
  return git('status', '--porcelain', 'src', 'packages', 'experiments')
    ? `${hash}, with changes`
    : hash;
}

export async function bundle() {
  await bundleIfStale();
  writeFileSync(join(dist, 'commit'), commit());
}

/** Node reads the code at each start. Names are kept, and lines are short, for the sake of stack traces. */
const COMPACT = { minifyWhitespace: true, minifySyntax: true, lineLimit: 200 };

const NOT_IN_QUICK_COMMANDS = [
  '@gmxb/experiments',
  './packages/report/src/charts/draw.ts',
  './packages/runner/src/queue/index.ts',
];

/** The quick commands as the one function that src/precompiled.ts calls. @param {import('esbuild').BuildOptions} common */
async function precompileCommand(common) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    ...common,
    ...COMPACT,
    entryPoints: ['src/command.ts'],
    format: 'cjs',
    external: [...(common.external ?? []), ...NOT_IN_QUICK_COMMANDS],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'scriptUrl' },
    banner: { js: "(function (require, scriptUrl) {'use strict';" },
    footer: { js: '})' },
    write: false,
  });
  // ASCII is read without decoding, and esbuild leaves other characters in regular expressions.
  const ascii = outputFiles[0].text.replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync(join(dist, 'command-script.js'), ascii);
  // If this fails, there is no compiled code, and the command runs from its modules.
  spawnSync(process.execPath, ['scripts/precompile.js', 'price', 'glwb-gbm'], { cwd: root });
}

async function bundleIfStale() {
  const [stamp, current, data] = [join(dist, 'built-from'), fingerprint(root), pageData()];
  const sources = createHash('sha256')
    .update(current + JSON.stringify(data))
    .update(readFileSync(join(root, 'package.json')))
    .update(readFileSync(join(root, 'problems', 'problems.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) return;

  /** @type {{ dependencies: Record<string, string> }} */
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const { build } = await import('esbuild');
  rmSync(dist, { recursive: true, force: true });
  /** @type {import('esbuild').BuildOptions} */
  const common = {
    absWorkingDir: root,
    bundle: true,
    platform: 'node',
    target: 'node20',
    // Every other library goes into the bundle, so that it need not be installed.
    external: Object.keys(dependencies),
    logLevel: 'warning',
  };
  const modules = await build({
    ...common,
    entryPoints: {
      index: 'src/index.ts',
      'gmxb-worker': 'src/worker.ts',
      'plugin-host': 'src/plugin-host.ts',
      command: 'src/command.ts',
    },
    outdir: dist,
    splitting: true,
    format: 'esm',
    ...COMPACT,
    // An application may bundle this again as CommonJS, where `import.meta` is empty.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module';\nconst require = (name) => requireFrom(import.meta.url ?? process.execPath)(name);",
    },
    metafile: true,
  });
  await build({
    ...common,
    entryPoints: ['src/gmxb.ts'],
    outfile: join(dist, 'gmxb.cjs'),
    external: ['./command.js'],
    // An old Node must get as far as saying that it is too old.
    target: 'es2018',
    supported: { 'dynamic-import': true },
  });
  await precompileCommand(common);
  const inBrowsers = await bundleForBrowsers(dist, data);
  writeFileSync(
    join(dist, 'THIRD-PARTY-LICENSES.txt'),
    licencesOf([...Object.keys(modules.metafile.inputs), ...inBrowsers]),
  );
  writeFileSync(join(dist, 'fingerprint'), current);
  writeFileSync(stamp, sources);
}
