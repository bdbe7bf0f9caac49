/** Compiles the AssemblyScript kernels into a module of the numerics package. With --check, only compares. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import { root } from './install.js';

const folder = join(root, 'packages', 'numerics');
const source = readFileSync(join(folder, 'assembly', 'kernels.ts'), 'utf8');
const options = {
  optimizeLevel: 3,
  runtime: 'stub',
  enable: ['simd'],
  importMemory: true,
  noAssert: true,
};
const { error, stderr, binary } = await asc.compileString(source, options);
if (error || !binary) throw new Error(stderr.toString());

const target = join(folder, 'src', 'kernels.generated.ts');
const text = `// Made from ../assembly/kernels.ts by "npm run assemble". Do not edit.\nexport const KERNELS =\n  '${Buffer.from(binary).toString('base64')}';\n`;
if (!process.argv.includes('--check')) writeFileSync(target, text);
else if (readFileSync(target, 'utf8') !== text)
  throw new Error('The compiled kernels are out of date. Run "npm run assemble".');
