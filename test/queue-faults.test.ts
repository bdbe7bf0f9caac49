/** The queue on a real Redis, with short delays and a task that takes no time. */
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@gmxb/model';
import { loadQueue, queueJob } from '@gmxb/runner';
import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { eventually, hasRedis, startRedis } from './redis.ts';

const { queueRunner, serveQueue } = await loadQueue();
const TIMING = { poll: 10, heartbeat: 40, lock: 300, connect: 9000, outage: 60_000, keep: 60_000 };
const TASK = { name: 'test' };
const never = () => new Promise(() => undefined);

function party(redis, { version = '1', ...timing } = {}) {
  const [controller, notes] = [new AbortController(), []];
  const { signal } = controller;
  const note = (message) => notes.push(message);
  return {
    settings: { address: redis.address, version, signal, note, timing: { ...TIMING, ...timing } },
    notes,
    stop: () => controller.abort(),
    says: (pattern) => eventually(() => expect(notes.join('\n')).toMatch(pattern)),
  };
}

function startWorker(redis, work = (input) => input, options = {}) {
  const { settings, ...worker } = party(redis, options);
  const run = vi.fn(work);
  const job = queueJob([{ ...TASK, run }]);
  const threads = { width: options.width ?? 1, run: (_, text) => job.run(text) };
  const ended = serveQueue(settings, threads).catch((error) => error);
  const stop = () => (worker.stop(), ended);
  onTestFinished(stop);
  return { ...worker, run, stop };
}

async function startClient(redis, options) {
  const { settings, ...client } = party(redis, options);
  const runner = await queueRunner(settings);
  onTestFinished(() => runner.close());
  /** The output, or the error. */
  const ask = (input) => runner.run(TASK, input, settings.signal).catch((error) => error);
  return { ...client, ask, close: runner.close };
}

function inspect(redis) {
  const connection = new Redis(redis.address).on('error', () => undefined);
  onTestFinished(() => connection.disconnect());
  return connection;
}

const refusal = (pattern) =>
  expect.objectContaining({ name: 'InputError', message: expect.stringMatching(pattern) });

describe.skipIf(!hasRedis)('a job', () => {
  test('keeps non-finite numbers, and refuses what is not plain data', async () => {
    const redis = await startRedis();
    startWorker(redis);
    const { ask } = await startClient(redis);
    const inputs = [NaN, Infinity, -Infinity, null, -0, 0, 'NaN', '\0NaN', '\0', [undefined, 1]];
    const jobs = inputs.map((value) => ({ value }));
    expect(await Promise.all(jobs.map(ask))).toEqual(jobs);
    expect(await ask({ born: new Date(0) })).toEqual(refusal(/^born: only numbers/));
  });

  test('that fails gives a message and may be tried again, but a refusal stands', async () => {
    const redis = await startRedis();
    const { run } = startWorker(redis, undefined, { heartbeat: 1000 });
    const { ask } = await startClient(redis);
    run.mockRejectedValueOnce(new Error('Out of memory'));
    expect(await ask(1)).toEqual(refusal(/failed on its worker: Out of memory/));
    expect(await ask(1)).toBe(1);
    run.mockRejectedValueOnce(new InputError('No.'));
    expect([await ask(2), await ask(2)]).toEqual([refusal(/^No\.$/), refusal(/^No\.$/)]);
  });

  test('that loses worker after worker is given up', async () => {
    const redis = await startRedis();
    const answer = (await startClient(redis)).ask(1);
    for (let lost = 0; lost < 6; lost++) {
      const worker = startWorker(redis, never, { lock: 60 });
      await worker.says(/Working|failed/);
      await worker.stop();
    }
    startWorker(redis, never, { lock: 60, heartbeat: 1000 });
    expect(await answer).toEqual(refusal(/workers were lost/));
  });

  test('leaves no data in Redis, whether it is done, failed, lost or never taken', async () => {
    const [redis, timing] = [await startRedis(), { keep: 1000 }];
    const work = {
      done: () => 'result',
      failed: () => Promise.reject(new Error('!')),
      lost: never,
    };
    const worker = startWorker(redis, (input) => work[input](), timing);
    const [client, store] = [await startClient(redis, timing), inspect(redis)];
    expect(await client.ask('done')).toBe('result');
    await client.ask('failed');
    void client.ask('lost');
    await eventually(() => expect(worker.run).toHaveBeenCalledWith('lost'));
    void client.ask('never taken');
    await eventually(async () => expect(await store.llen('bull:gmxb-1:wait')).toBe(1));
    expect(String(await store.xrange('bull:gmxb-1:events', '-', '+'))).not.toMatch(/result/);
    await sleep(3 * TIMING.heartbeat);
    client.close();
    await worker.stop();
    // BullMQ makes this set of job ids anew at each check for lost workers.
    await store.del('bull:gmxb-1:stalled');
    await eventually(async () => expect(await store.keys('*')).toEqual([]));
  });
});

describe.skipIf(!hasRedis)('workers and clients', { tags: 'slow' }, () => {
  test('outlast a long outage after which Redis is empty, and keep the work in hand', async () => {
    const redis = await startRedis();
    let finish;
    const finished = new Promise((resolve) => (finish = resolve));
    const worker = startWorker(redis, (input) => finished.then(() => input));
    const client = await startClient(redis);
    const answers = Promise.all([1, 2, 3].map(client.ask));
    await worker.says(/Working/);
    await redis.kill();
    for (const each of [worker, client]) await each.says(/Cannot reach Redis.*Waiting for it/);
    finish();
    await sleep(20 * TIMING.heartbeat);
    await redis.start();
    expect(await answers).toEqual([1, 2, 3]);
    expect(worker.run).toHaveBeenCalledTimes(3);
    for (const each of [worker, client]) await each.says(/answers again/);
  });

  test('say that Redis is frozen, and go on when it thaws; a client can stop or give up', async () => {
    const redis = await startRedis();
    const worker = startWorker(redis);
    const [patient, stopped] = [await startClient(redis), await startClient(redis)];
    await worker.says(/Serving/);
    const hasty = await startClient(redis, { outage: 400 });
    redis.signal('SIGSTOP');
    const answers = [patient, stopped, hasty].map(({ ask }) => ask(1));
    for (const each of [worker, patient]) await each.says(/no answer\. Waiting for it/);
    stopped.stop();
    expect((await answers[1]).name).toBe('AbortError');
    expect(await answers[2]).toEqual(refusal(/^Cannot reach Redis at .*: no answer\.$/));
    await expect(startClient(redis, { connect: 100 })).rejects.toEqual(refusal(/no answer/));
    redis.signal('SIGCONT');
    expect(await answers[0]).toBe(1);
  });

  test('a client says that its last worker has gone, and the next takes over', async () => {
    const redis = await startRedis();
    const [first, client] = [startWorker(redis, never), await startClient(redis)];
    const answer = client.ask(1);
    await first.says(/Working/);
    await sleep(3 * TIMING.heartbeat);
    await first.stop();
    await client.says(/The last worker has gone/);
    startWorker(redis);
    expect(await answer).toBe(1);
  });

  test('a worker names a client of another version, and goes on serving its own', async () => {
    const redis = await startRedis();
    const worker = startWorker(redis);
    void (await startClient(redis, { version: '2' })).ask('stray');
    await worker.says(/client of version 2/);
    expect(await (await startClient(redis)).ask(1)).toBe(1);
    expect(worker.run.mock.calls).toEqual([[1]]);
  });

  test('say that Redis is full, for an input, a result or a heartbeat, and workers stay', async () => {
    const redis = await startRedis('--maxmemory', '4mb');
    const [large, full] = ['x'.repeat(5e6), refusal(/Redis at .* is full/)];
    const worker = startWorker(redis, (input) => (input === 'large' ? large : input), {
      heartbeat: 300,
    });
    expect(await (await startClient(redis)).ask(large)).toEqual(full);
    expect(await (await startClient(redis)).ask('large')).toEqual(full);
    const store = inspect(redis);
    await store.config('SET', 'maxmemory', '1');
    expect(await (await startClient(redis)).ask(1)).toEqual(full);
    await worker.says(/is full.*keeps trying/);
    await store.config('SET', 'maxmemory', '0');
    expect(await (await startClient(redis)).ask(1)).toBe(1);
  });

  test('a wrong password or database is named at once', async () => {
    const { address } = await startRedis('--requirepass', 'right');
    const at = (login, path = '') => ({ address: address.replace('//', `//${login}`) + path });
    await expect(startClient(at(''))).rejects.toEqual(refusal(/NOAUTH/));
    await expect(startClient(at(':wrong@'))).rejects.toEqual(refusal(/WRONGPASS/));
    await expect(startClient(at(':right@', '/99'))).rejects.toEqual(refusal(/DB index/));
    await startClient(at(':right@', '/1'));
  });
});
