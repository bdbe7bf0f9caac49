import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fingerprint } from '../scripts/bundle.js';
import { COMMAND, gmxb, ROOT, scratchFolder } from './command.ts';
import { eventually, freePort, hasRedis, startRedis, watch } from './redis.ts';

const until = (run, pattern) => eventually(() => expect(run.stderr).toMatch(pattern));

test('an unreachable Redis is a clear error that hides the password', async () => {
  const { status, stderr } = gmxb(
    `sweep glwb-gbm --vary contract.fee=0,0.01 --queue redis://:secret@127.0.0.1:${await freePort()}`,
  );
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^Cannot reach Redis at 127\.0\.0\.1:\d+: ECONNREFUSED\.\n$/),
  ]);
});

test('the build is known by its sources, and not by their line ends or stray files', () => {
  function clone(text, extra = {}) {
    const folder = scratchFolder();
    const names = ['src/a.ts', 'packages/b/c.ts', 'experiments/d.csv', 'scripts/e.js'];
    const files = Object.fromEntries([...names, 'pnpm-lock.yaml'].map((name) => [name, text]));
    for (const [name, content] of Object.entries({ ...files, ...extra })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return folder;
  }
  const folder = clone('1\n2\n');
  const original = fingerprint(folder);
  expect(fingerprint(clone('1\r\n2\r\n', { 'src/.DS_Store': '', 'src/a.ts~': '' }))).toBe(original);
  expect(fingerprint(clone('1\n3\n'))).not.toBe(original);
  renameSync(join(folder, 'src/a.ts'), join(folder, 'src/b.ts'));
  expect(fingerprint(folder)).not.toBe(original);
});

describe.skipIf(!hasRedis)('the command on a real Redis', { tags: 'slow' }, () => {
  function start(redis, line, command = [COMMAND]) {
    const words = `${line} --queue ${redis.address} --threads 1`.split(' ');
    const run = watch(spawn(process.execPath, [...command, ...words]));
    onTestFinished(() => void run.child.kill('SIGKILL'));
    return run;
  }

  test('no row is lost or doubled when a worker is killed in a job and the client restarts', async () => {
    const redis = await startRedis();
    const line = 'sweep glwb-gbm --vary market.rate=0.02:0.05:0.01 --json';
    const [doomed, interrupted] = [start(redis, 'worker'), start(redis, line)];
    await until(doomed, /Working[^]*Working/);
    doomed.child.kill('SIGKILL');
    interrupted.child.kill('SIGKILL');
    const [worker, client] = [start(redis, 'worker'), start(redis, line)];
    const local = gmxb(line).json();
    await client.ended;
    expect(JSON.parse(client.stdout)).toEqual(local);
    expect(worker.stderr.match(/Working/g).length).toBeLessThan(4);
  });

  test('a worker told to use one thread starts one, and gives the results of a local run', async () => {
    const redis = await startRedis();
    const spy = `data:text/javascript,process.on('worker', () => console.error('New thread'))`;
    const worker = start(redis, 'worker', ['--import', spy, COMMAND]);
    for (const line of [
      'portfolio examples/policies.csv --scenario glwb-gbm --json',
      'sweep glwb-gbm --vary contract.bonus=.inf,-.inf,.nan,0.05 --json',
    ]) {
      const client = start(redis, line);
      await client.ended;
      expect(JSON.parse(client.stdout)).toEqual(gmxb(line).json());
    }
    expect(worker.stderr).toMatch(/New thread/);
  });

  test('another build stops no worker, and Ctrl-C works while Redis is frozen', async () => {
    const redis = await startRedis();
    const other = scratchFolder();
    for (const name of ['dist', 'examples', 'package.json'])
      cpSync(join(ROOT, name), join(other, name), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(other, 'node_modules'));
    writeFileSync(join(other, 'dist/fingerprint'), '0123');
    const client = start(redis, 'sweep glwb-gbm --vary market.rate=0.01:0.05:0.001');
    const worker = start(redis, 'worker', [join(other, 'dist/gmxb.cjs')]);
    for (const run of [client, worker]) await until(run, /Install the same version on both/);
    redis.signal('SIGSTOP');
    for (const run of [client, worker]) {
      run.child.kill('SIGINT');
      expect((await run.ended)[0]).toBe(130);
      expect(run.stdout + run.stderr).not.toMatch(/Working|Warning|\n +at /);
    }
  });
});
