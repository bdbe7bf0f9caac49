import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGES } from '../scripts/packages.js';
import { ROOT, scratchFolder } from './command.ts';
import { GLWB } from './scenarios.ts';

const dependenciesOf = (folder) =>
  JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')).dependencies ?? {};

test('the root repeats exactly the third-party dependencies of the inner packages', () => {
  const inner = [...PACKAGES.values()]
    .flatMap((folder) => Object.entries(dependenciesOf(folder)))
    .filter(([name]) => !name.startsWith('@gmxb/'));
  expect(new Set(inner.map(String))).toEqual(
    new Set(Object.entries(dependenciesOf('.')).map(String)),
  );
});

test('the packed tarball installs, runs and type-checks elsewhere', () => {
  const folder = scratchFolder();
  const run = (line, cwd = folder) => execSync(line, { cwd, encoding: 'utf8', stdio: 'pipe' });
  run(`npm pack --pack-destination "${folder}"`, ROOT);
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(`npm install --no-audit --no-fund --prefer-offline ./${tarball}`);

  const program = `import { price } from 'gmxb';\nconsole.log((await price(${JSON.stringify(GLWB)})).value.toFixed(1));\n`;
  writeFileSync(join(folder, 'use.js'), program);
  writeFileSync(
    join(folder, 'use.ts'),
    `${program}// @ts-expect-error a tolerance is a number\nawait price({}, { tolerance: 'x' });\n`,
  );
  expect(run('node use.js')).toBe('100.0\n');
  expect(run('npx --no gmxb price glwb-gbm')).toMatch(/Value +99\.99/);
  expect(
    run(
      `node "${join(ROOT, 'node_modules/typescript/bin/tsc')}" --strict --noEmit --module nodenext use.ts`,
    ),
  ).toBe('');
});
