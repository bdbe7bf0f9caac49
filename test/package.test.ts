import { execSync, spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import semver from 'semver';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startUi } from '../scripts/browsers.js';
import { PACKAGES } from '../scripts/packages.js';
import { inBrowsers, serveFolder } from './browser.ts';
import { COMMAND, ROOT, scratchFolder } from './command.ts';
import { GLWB } from './scenarios.ts';

const BLOCK = 4096;

const dependenciesOf = (folder) =>
  JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')).dependencies ?? {};

test('the root installs a library only in the version that an inner package asks for', () => {
  const inner = [...PACKAGES.values()].flatMap((folder) => Object.entries(dependenciesOf(folder)));
  expect(inner).toEqual(expect.arrayContaining(Object.entries(dependenciesOf('.'))));
});

const { engines } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

test('every library and tool runs on every Node that "engines" names', () => {
  const lockfile = readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8');
  const ranges = [...lockfile.matchAll(/engines: \{node: '?([^',}]+)/g)].map(([, range]) => range);
  expect(ranges).toContain('>=20.19.0');
  const versions = Array.from({ length: 30 * 30 }, (_, k) => `${Math.floor(k / 30)}.${k % 30}.0`);
  for (const version of versions.filter((each) => semver.satisfies(each, engines.node)))
    expect(
      ranges.filter((range) => !semver.satisfies(version, range)),
      version,
    ).toEqual([]);
});

test.each([COMMAND, 'scripts/start.js'])('%s tells an older Node what it needs', (script) => {
  const { major, minor } = semver.minVersion(engines.node);
  function runAs(version) {
    const pretend = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
    return spawnSync(process.execPath, ['--import', pretend, script, '--version'], {
      cwd: ROOT,
      encoding: 'utf8',
    });
  }
  for (const version of ['18.20.4', `${major}.${minor - 1}.3`])
    expect(runAs(version)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(
        `needs Node ${major}.${minor} or later, and this is Node ${version}`,
      ),
    });
  expect(runAs(`${major}.${minor}.0`).status).toBe(0);
});

describe('the packed tarball', { tags: 'slow' }, () => {
  const folder = scratchFolder();
  const run = (line, cwd = folder) => execSync(line, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const tool = (name) => `"${join(ROOT, 'node_modules/.bin', name)}"`;
  const gmxb = 'node node_modules/gmxb/dist/gmxb.cjs';
  let tarball;

  beforeAll(() => {
    run(`npm pack --pack-destination "${folder}"`, ROOT);
    [tarball] = readdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    run(`npm install --no-audit --no-fund --prefer-offline ./${tarball}`);
    const program = `import { sweep } from 'gmxb';
      sweep(${JSON.stringify(GLWB)}, { vary: { 'holder.age': [65, 66, 67, 68] }, threads: 2 }).then(({ rows }) => console.log(rows[0].value.toFixed(1)));`;
    writeFileSync(join(folder, 'use.js'), program);
  });

  test('installs and runs', () => {
    expect(run('node use.js')).toBe('100.0\n');
    expect(run('npx --no gmxb price glwb-gbm')).toMatch(/Value +99\.99/);
  });

  test('takes under 25 MB of disk, with all that it installs', () => {
    const modules = join(folder, 'node_modules');
    const bytes = readdirSync(modules, { recursive: true })
      .map((name) => Math.ceil(lstatSync(join(modules, name)).size / BLOCK) * BLOCK)
      .reduce((sum, size) => sum + size);
    expect(bytes).toBeLessThan(25e6);
  });

  test('has the licence of each library, which is either bundled or installed', () => {
    const licences = readFileSync(
      join(folder, 'node_modules/gmxb/dist/THIRD-PARTY-LICENSES.txt'),
      'utf8',
    );
    const libraries = [...PACKAGES.values()]
      .flatMap((each) => Object.entries(dependenciesOf(each)))
      .filter(([name]) => !name.startsWith('@gmxb/'));
    for (const [name, version] of libraries) {
      const installed = existsSync(join(folder, 'node_modules', name));
      expect(licences.includes(`\n${name} ${version} (`), name).toBe(!installed);
    }
  });

  test('has the libraries that only some commands load', () => {
    run(`${gmxb} policy glwb-gbm --plot policy.svg`);
    expect(readFileSync(join(folder, 'policy.svg'), 'utf8')).toContain('<svg');
    expect(() => run(`${gmxb} worker --queue localhost`)).toThrow('expected an address');
  });

  test.each(['esm', 'cjs'])(
    "runs in an application's bundle as %s, beside a worker.js of its own",
    (format) => {
      const file = `${format}/app.${format === 'esm' ? 'mjs' : 'cjs'}`;
      run(
        `${tool('esbuild')} use.js --bundle --platform=node --format=${format} --outfile=${file} --log-level=error`,
      );
      writeFileSync(
        join(folder, format, 'worker.js'),
        'throw new Error("This is not the worker of gmxb.")',
      );
      expect(run(`node ${file}`)).toBe('100.0\n');
    },
  );

  inBrowsers((open) => {
    test('serves the page', async () => {
      const { address, stop } = await startUi(join(folder, 'node_modules/gmxb/dist/gmxb.cjs'));
      onTestFinished(() => void stop());
      await (await open(`${address}#view=Papers`)).sees('#value').toMatch(/^99\.99/);
    });

    test("runs in an application's bundle for browsers", async () => {
      run(
        `${tool('esbuild')} use.js --bundle --format=esm --outfile=site/app.js --log-level=error`,
      );
      writeFileSync(
        join(folder, 'site/index.html'),
        '<body><script>console.log = (text) => document.body.append(text)</script><script type="module" src="app.js"></script>',
      );
      const user = await open(`${await serveFolder(join(folder, 'site'))}/index.html`);
      await user.sees('body').toBe('100.0');
    });
  });

  test('has types that take good inputs and refuse bad ones', () => {
    copyFileSync(join(ROOT, 'test/typed-program.txt'), join(folder, 'use.ts'));
    expect(run(`${tool('tsc')} --strict --noEmit --module nodenext use.ts || true`)).toBe('');
  });

  test('satisfies publint and attw', () => {
    expect(run(`${tool('publint')} run ${tarball} --strict`)).toContain('All good');
    expect(run(`${tool('attw')} ${tarball} --profile esm-only --format json`)).toContain('gmxb');
  });
});
