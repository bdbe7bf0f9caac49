/** Solvers that answer out of turn, and plugins that never finish. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, gmxb, scratchFolder } from './command.ts';

const cwd = scratchFolder();

/** `reply` is code that may call `say`, which prints 100 less the fee in percent. */
function sweepWith(reply) {
  writeFileSync(
    join(cwd, 'solver.cjs'),
    `require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
      const { id, scenario: { contract: { fee } } } = JSON.parse(line);
      const say = (more) => console.log(JSON.stringify({ value: 100 - 100 * fee, error: 0, ...more }));
      ${reply}
    }).on('close', () => console.log('Goodbye'));`,
  );
  const line = 'sweep glwb-gbm --vary contract.fee=0.01,0.02,0.03 --method own --json --solver';
  return gmxb([...line.split(' '), `own="${process.execPath}" solver.cjs`], { cwd });
}

test.each([
  ['with no id', 'say()', /^$/],
  ['with an id of its own', 'say({ id: 7 })', /^$/],
  ['twice, with the id', 'say({ id }); setTimeout(say, 20, { id, value: 0 })', /^$|twice/],
])('a solver may answer %s', (_, reply, warning) => {
  const { status, stderr, json } = sweepWith(`setTimeout(() => { ${reply} }, 100)`);
  expect([status, json().rows.map(({ value }) => value)]).toEqual([0, [99, 98, 97]]);
  expect(stderr).toMatch(warning);
});

test.each([
  ['every request', 'setTimeout(say, 200); setTimeout(say, 250)'],
  ['one request', 'setTimeout(say, 200); if (fee === 0.02) setTimeout(say, 250)'],
])('a late line with no id, after %s, is no answer to the next', (_, reply) => {
  const { status, stdout, stderr } = sweepWith(reply);
  expect(status).not.toBe(0);
  expect(stdout + stderr).toMatch(/The solver own printed more than one line/);
  expect(stdout.match(/"value": 9\d/g) ?? []).toEqual([...new Set(stdout.match(/"value": 9\d/g))]);
});

const MODEL = (body) =>
  `export const models = [{ name: 'mine', keys: ['a'], exponent() { ${body} } }];`;

test.each([
  ['spins', 'for (;;);', 'did not load in 2 s'],
  ['waits for nothing', 'await new Promise(() => {});', 'waits for ever'],
  [
    'spins on a thread',
    `import { isMainThread } from 'node:worker_threads'; while (!isMainThread); ${MODEL('')}`,
    'did not load in 2 s',
  ],
])('a plugin that %s as it loads is named', { tags: 'slow' }, (_, code, message) => {
  writeFileSync(join(cwd, 'slow.mjs'), code);
  const { status, stderr } = gmxb('price glwb-gbm --plugin slow.mjs --time-limit 2', { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(`slow.mjs: it ${message}`)]);
});

const SPIN = `console.error('spinning'); for (;;);`;

test.skipIf(process.platform === 'win32').each([
  ['loads', SPIN],
  ['computes', MODEL(SPIN)],
])('Ctrl-C stops a plugin that spins as it %s', async (_, code) => {
  writeFileSync(join(cwd, 'spin.mjs'), code);
  const flags = ['--plugin', 'spin.mjs', '--set', 'market.fund={model: mine, a: 1}'];
  const child = spawn(process.execPath, [COMMAND, 'price', 'glwb-gbm', ...flags], {
    cwd,
    timeout: 30_000,
    killSignal: 'SIGKILL',
  });
  await once(child.stderr, 'data');
  child.kill('SIGINT');
  // The pipes close only when every process that holds them has ended.
  const [status, signal] = await once(child, 'close');
  expect([130, 'SIGINT']).toContain(status ?? signal);
});
