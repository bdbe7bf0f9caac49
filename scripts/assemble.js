/** Compiles each package's AssemblyScript kernels into a module among its sources. With --check, only compares. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import { format, resolveConfig } from 'prettier';
import { root } from './install.js';
import { PACKAGES } from './packages.js';

/** With --lowMemoryUnused, a constant that is added to an address becomes part of the load. */
const FLAGS = [
  '--outFile kernels.wasm --optimizeLevel 3 --runtime stub --noAssert --lowMemoryUnused --enable simd,threads',
  '--importMemory --sharedMemory --maximumMemory 65536 --bindings raw',
].flatMap((line) => line.split(' '));

/** @param {string} declarations As the compiler writes them. */
function interfaceOf(declarations) {
  const functions = [...declarations.matchAll(/export function (\w+)(\(.*\)): (\w+);/g)];
  const lines = functions.map(([, name, list, type]) => `readonly ${name}: ${list} => ${type};`);
  return `export interface Kernels {\n${lines.join('\n')}\n}`;
}

for (const name of PACKAGES.values()) {
  const folder = join(root, name, 'assembly');
  if (!existsSync(folder)) continue;
  /** @type {Record<string, string | Uint8Array>} */
  const made = {};
  const { error, stderr } = await asc.main(['kernels.ts', '--baseDir', folder, ...FLAGS], {
    writeFile: (file, contents) => void (made[file] = contents),
  });
  if (error) throw new Error(stderr.toString());

  const filepath = join(root, name, 'src', 'kernels.generated.ts');
  const text = await format(
    `// Made from ../assembly/kernels.ts by "npm run assemble". Do not edit.
    export const KERNELS = '${Buffer.from(made['kernels.wasm']).toString('base64')}';

    ${interfaceOf(String(made['kernels.d.ts']))}`,
    { ...(await resolveConfig(filepath)), filepath },
  );
  if (!process.argv.includes('--check')) writeFileSync(filepath, text);
  else if (readFileSync(filepath, 'utf8') !== text)
    throw new Error(`The compiled kernels of ${name} are out of date. Run "npm run assemble".`);
}
