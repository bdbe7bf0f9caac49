/** Compiles each package's AssemblyScript kernels into a module among its sources. With --check, only compares. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import { root } from './install.js';

const options = {
  optimizeLevel: 3,
  runtime: 'stub',
  enable: ['simd'],
  importMemory: true,
  noAssert: true,
};

for (const name of readdirSync(join(root, 'packages'))) {
  const source = join(root, 'packages', name, 'assembly', 'kernels.ts');
  if (!existsSync(source)) continue;
  const { error, stderr, binary } = await asc.compileString(readFileSync(source, 'utf8'), options);
  if (error || !binary) throw new Error(stderr.toString());

  const target = join(root, 'packages', name, 'src', 'kernels.generated.ts');
  const text = `// Made from ../assembly/kernels.ts by "npm run assemble". Do not edit.\nexport const KERNELS =\n  '${Buffer.from(binary).toString('base64')}';\n`;
  if (!process.argv.includes('--check')) writeFileSync(target, text);
  else if (readFileSync(target, 'utf8') !== text)
    throw new Error(`The compiled kernels of ${name} are out of date. Run "npm run assemble".`);
}
