/** Compiles each package's AssemblyScript kernels into a module among its sources. With --check, only compares. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import { root } from './install.js';
import { PACKAGES } from './packages.js';

const FLAGS = [
  '--outFile kernels.wasm --optimizeLevel 3 --runtime stub --noAssert --enable simd,threads',
  '--importMemory --sharedMemory --maximumMemory 65536',
].flatMap((line) => line.split(' '));

for (const name of PACKAGES.values()) {
  const folder = join(root, name, 'assembly');
  if (!existsSync(folder)) continue;
  let binary = new Uint8Array();
  const { error, stderr } = await asc.main(['kernels.ts', '--baseDir', folder, ...FLAGS], {
    writeFile: (_name, contents) =>
      void (binary = /** @type {Uint8Array<ArrayBuffer>} */ (contents)),
  });
  if (error) throw new Error(stderr.toString());

  const target = join(root, name, 'src', 'kernels.generated.ts');
  const text = `// Made from ../assembly/kernels.ts by "npm run assemble". Do not edit.\nexport const KERNELS =\n  '${Buffer.from(binary).toString('base64')}';\n`;
  if (!process.argv.includes('--check')) writeFileSync(target, text);
  else if (readFileSync(target, 'utf8') !== text)
    throw new Error(`The compiled kernels of ${name} are out of date. Run "npm run assemble".`);
}
