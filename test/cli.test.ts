import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { COMMAND, gmxb, scratchFolder } from './command.ts';
import { inProcess } from './in-process.ts';
import { SLOW } from './slow.ts';

test('price prints the documented JSON fields, and its scenario prices to the same digits', () => {
  const result = gmxb('price glwb-gbm --json').json();
  expect(Object.keys(result).sort()).toEqual([
    'details',
    'error',
    'guaranteeValue',
    'method',
    'scenario',
    'seconds',
    'value',
    'warnings',
  ]);
  expect(gmxb('price - --json', { input: JSON.stringify(result.scenario) }).json().value).toBe(
    result.value,
  );
});

test('a quick command starts from compiled code, and has the digits of the modules', () => {
  const line = ['price', 'glwb-gbm', '--json'];
  const logged = (args) => gmxb(args, { env: { ...process.env, NODE_DEBUG: 'esm' } });
  const [quick, byModules] = [logged(line), logged(['--threads', '1', ...line])];
  expect(byModules.stderr).toContain('command.js');
  expect(quick.stderr).not.toContain('command.js');
  expect(quick.json().value).toBe(byModules.json().value);
});

test('one that draws starts from the modules, which can', () => {
  const plot = join(scratchFolder(), 'hedge.svg');
  expect(gmxb(['hedge', 'glwb-gbm', '--paths', '100', '--plot', plot]).status).toBe(0);
  expect(readFileSync(plot, 'utf8')).toContain('<svg');
});

test('a fee is shown in basis points too', async () => {
  expect((await inProcess('fee glwb-gbm')).stdout).toMatch(
    /Fair fee +0\.0148\d+ ± 0\.0000\d+ \(148\.8\d* ± 0\.\d+ bp\)/,
  );
});

test('converge shows second order', async () => {
  const { rows } = (await inProcess('converge glwb-gbm --json')).json();
  expect(rows.map((row) => row.level)).toEqual([0, 1, 2, 3]);
  expect(rows[3].ratio).toBeCloseTo(4, 0);
});

test('every example is listed and is a valid scenario', SLOW, () => {
  const { examples } = gmxb('examples --json').json();
  expect(examples.length).toBeGreaterThan(3);
  for (const { name } of examples)
    expect(gmxb(`examples ${name} --json`).json().contract.premium).toBe(100);
});

test('encoding, line ends and letter case do not change the result', async () => {
  const text = (await inProcess('examples glwb-gbm')).stdout;
  const expected = (await inProcess('price glwb-gbm --json')).json().value;
  const path = join(scratchFolder(), 'scenario.yaml');
  for (const bytes of [
    Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text.toUpperCase()),
  ]) {
    writeFileSync(path, bytes);
    expect((await inProcess(['price', path, '--json'])).json().value).toBe(expected);
  }
});

test.each([
  ['price glwb-gbm --set contract.bonsu=0.01', /contract\.bonsu.*Did you mean bonus/],
  ['price glwb-hestn', /Did you mean glwb-heston/],
  ['price missing.yaml', /missing\.yaml: there is no such file/],
  ['price glwb-gbm --method fourier-mono', /method: .*monotone-fourier/],
  ['price glwb-gbm --option levl=2', /levl.*Did you mean level/],
  ['price glwb-gbm --tolerance 0', /tolerance: found 0/],
  ['price glwb-heston --option level=9', /memory.*limit/],
  ['fee glwb-gbm --set contract.withdrawalRate=0.12', /no fee is fair/],
  ['reproduce lu-dang/9.9', /9\.9/],
  ['prize glwb-gbm', /Did you mean price/],
])('%s is refused with status 2 and no stack trace', async (line, message) => {
  const { status, stdout, stderr } = await inProcess(line);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect([status, stdout]).toEqual([2, '']);
});

test('Ctrl-C stops a long run with status 130', SLOW, async () => {
  const child = spawn(process.execPath, [COMMAND, 'converge', 'glwb-heston', '--max-level', '4']);
  await setTimeout(2000);
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).toBe(130);
});

test('an installed command can show the built-in tables and the example policies', () => {
  const { ages, q } = gmxb('mortality DAV2004R-male --age 65 --json').json();
  expect([ages[0], q.at(-1)]).toEqual([65, 1]);
  expect(gmxb('examples policies').stdout).toMatch(/^id,.*benefitBase/);
});
