import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { COMMAND, gmxb, ROOT, scratchFolder } from './command.ts';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis)
  console.warn('redis-server is not installed, so the tests of the job queue are left out.');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

function watch(child) {
  const run = { child, stdout: '', stderr: '', ended: once(child, 'close') };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (data) => (run[name] += data));
  return run;
}
const until = (run, stream, pattern) =>
  vi.waitFor(() => expect(run[stream]).toMatch(pattern), { timeout: 30_000, interval: 10 });

test('an unreachable Redis is a clear error that hides the password', async () => {
  const { status, stderr } = gmxb(
    `sweep glwb-gbm --vary contract.fee=0,0.01 --queue redis://:secret@127.0.0.1:${await freePort()}`,
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^Cannot reach Redis at 127\.0\.0\.1:\d+: ECONNREFUSED\.\n$/),
  ]);
});

describe.skipIf(!hasRedis)('on a real Redis', () => {
  const runs = [];
  let redis, queue;
  const start = (line, command = COMMAND) =>
    runs[
      runs.push(
        watch(
          spawn(process.execPath, [command, ...`${line} --queue ${queue} --threads 1`.split(' ')]),
        ),
      ) - 1
    ];

  beforeAll(async () => {
    const port = await freePort();
    redis = watch(
      spawn('redis-server', [
        '--port',
        port,
        '--bind',
        '127.0.0.1',
        '--save',
        '',
        '--dir',
        scratchFolder(),
      ]),
    );
    await until(redis, 'stdout', /Ready to accept/);
    queue = `redis://127.0.0.1:${port}`;
  });
  afterEach(() => runs.splice(0).forEach(({ child }) => child.kill('SIGKILL')));
  afterAll(() => redis.child.kill());

  test('no row is lost or doubled when a worker is killed in a job and the client restarts', async () => {
    const line = 'sweep glwb-heston --vary contract.fee=0:0.025:0.005 --json';
    const [doomed, interrupted] = [start('worker'), start(line)];
    await until(doomed, 'stderr', /Working[^]*Working/);
    doomed.child.kill('SIGKILL');
    interrupted.child.kill('SIGKILL');
    const [worker, client] = [start('worker'), start(line)];
    await client.ended;
    expect(JSON.parse(client.stdout)).toEqual(gmxb(line).json());
    expect(worker.stderr.match(/Working/g).length).toBeLessThan(6);
  });

  test('a portfolio is the same as on threads', async () => {
    const line = 'portfolio examples/policies.csv --scenario glwb-gbm --json';
    start('worker');
    const client = start(line);
    await client.ended;
    expect(JSON.parse(client.stdout)).toEqual(gmxb(line).json());
  });

  test('a worker of another version is refused', async () => {
    const other = scratchFolder();
    for (const name of ['dist', 'examples', 'package.json'])
      cpSync(join(ROOT, name), join(other, name), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(other, 'node_modules'));
    writeFileSync(join(other, 'dist/fingerprint'), '0123');
    const [client, worker] = [
      start('sweep glwb-gbm --vary contract.fee=0,0.01'),
      start('worker', join(other, 'dist/gmxb.cjs')),
    ];
    expect((await worker.ended)[0]).toBe(2);
    expect(worker.stderr).toMatch(/Install the same version on both/);
    expect(client.stdout).toBe('');
  });
});
