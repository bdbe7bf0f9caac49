/** Writes the library's type declarations to dist/types/. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesUnder } from './bundle.js';
import { root } from './install.js';
import { entryOf, PACKAGES } from './packages.js';

export function writeDeclarations() {
  const compiler = join(root, 'node_modules', 'typescript', 'bin', 'tsc');
  execFileSync(process.execPath, [compiler, '--project', 'tsconfig.build.json'], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });

  // The inner packages are not published, so their names become relative paths.
  const types = join(root, 'dist', 'types');
  for (const path of filesUnder(types)) {
    const up = relative(dirname(path), types).replaceAll('\\', '/');
    const text = readFileSync(path, 'utf8')
      .replace(/@gmxb\/[\w-]+(?=['"])/g, (name) => `${up}/${entryOf(PACKAGES.get(name) ?? name)}`)
      .replace(/(['"])(\.[^'"]*)\.ts\1/g, `'$2.js'`);
    writeFileSync(path, text);
  }
}
