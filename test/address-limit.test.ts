import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { COMMAND, gmxb, ROOT } from './command.ts';
import { SLOW } from './slow.ts';

/** The arguments of `sh` that run Node within 2 GB of address space. */
const limited = (...args) => [
  '-c',
  'ulimit -v 2000000; exec "$@"',
  'sh',
  process.execPath,
  ...args,
];
const run = (...args) => spawnSync('sh', limited(...args), { encoding: 'utf8', cwd: ROOT });
const read = (file) => {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
};

describe.runIf(process.platform === 'linux')('under ulimit -v', () => {
  test('a price has its usual digits', () => {
    const line = ['price', 'glwb-gbm', '--json'];
    expect(JSON.parse(run(COMMAND, ...line).stdout).value).toBe(gmxb(line).json().value);
  });

  test('a sweep runs on as many threads as fit', SLOW, () => {
    const line = 'sweep glwb-heston --threads 16 --tolerance 0.1 --vary contract.fee=1%,2%,3%,4%';
    expect(run(COMMAND, ...line.split(' '))).toMatchObject({ status: 0, stderr: '' });
  });

  test('a solve that does not fit says so, with the status of bad input', () => {
    const { status, stderr } = run(COMMAND, 'price', 'glwb-heston', '--option', 'level=5');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/ulimit -v.*Raise the limit/)]);
  });

  test('the library says how to start Node', () => {
    const program = `import { price } from './dist/index.js';
      await price({ contract: { type: 'gmwb', withdrawalRate: 0.1 }, market: { rate: 0, fund: { model: 'gbm', volatility: 0.2 } } });`;
    expect(run('--input-type=module', '-e', program).stderr).toMatch(
      /Start Node with --disable-wasm-trap-handler/,
    );
  });

  test.for([
    ['SIGINT', [130, null]],
    ['SIGTERM', [null, 'SIGTERM']],
    ['SIGKILL', [null, 'SIGKILL']],
  ])('%s ends both processes', async ([signal, ending]) => {
    const line = 'price gmwb-continuous --threads 1 --option level=6'.split(' ');
    const first = spawn('sh', limited(COMMAND, ...line));
    const second = () => read(`/proc/${first.pid}/task/${first.pid}/children`).trim();
    // Its clock ticks in user mode show when the second process is at work.
    const ticks = () => Number(read(`/proc/${second() || 'none'}/stat`).split(' ')[13]);
    await expect.poll(ticks, { timeout: 60_000 }).toBeGreaterThan(100);
    first.kill(signal);
    // The pipes close only when neither process holds them.
    expect(await once(first, 'close')).toEqual(ending);
  });
});
