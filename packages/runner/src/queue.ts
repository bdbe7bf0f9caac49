/**
 * Tasks on a BullMQ queue. A job is named by a hash of its content, so a client that starts again
 * finds its earlier jobs and their results, and no job exists twice.
 */
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@gmxb/model';
import type { Runner, Task } from '@gmxb/pricer';
import { Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { outputOf, type Reply } from './threads.ts';

/** Each version has a queue of its own, so no worker can take another version's job. */
const queueName = (version: string): string => `gmxb-${version.replace(/\W/g, '-')}`;
/** Running clients announce their version under this prefix. */
const CLIENT = 'gmxb:client:';
const KEEP_SECONDS = 24 * 3600;
const [POLL, HEARTBEAT, LOCK] = [100, 1000, 5000];
const RECONNECTIONS = 10;

/** Connects, or fails within seconds. A message never shows the password. */
async function connect(address: string): Promise<{ redis: Redis; lost: Promise<never> }> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^rediss?:$/.test(url.protocol) || !url.host)
    throw new InputError('--queue: expected an address such as redis://localhost:6379.');
  let [ready, cause] = [false, 'no answer'];
  const redis = new Redis(address, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    connectTimeout: 3000,
    retryStrategy: (attempt) => (ready && attempt <= RECONNECTIONS ? 1000 : null),
  });
  redis.on('error', (error: NodeJS.ErrnoException) => (cause = error.code ?? error.message));
  const lost = new Promise<never>((_, reject) =>
    redis.once('end', () => reject(new InputError(`Cannot reach Redis at ${url.host}: ${cause}.`))),
  );
  const silence = setTimeout(() => redis.disconnect(), 4000);
  await Promise.race([
    redis
      .connect()
      .then(() => redis.ping())
      .catch(() => (redis.disconnect(), lost)),
    lost,
  ]).finally(() => clearTimeout(silence));
  ready = true;
  return { redis, lost };
}

export interface QueueRunner extends Runner {
  close(): void;
}

export async function queueRunner(
  address: string,
  version: string,
  note: (message: string) => void,
): Promise<QueueRunner> {
  const { redis, lost } = await connect(address);
  const queue = new Queue(queueName(version), { connection: redis }).on('error', () => undefined);
  let beats = 0;
  async function beat(): Promise<void> {
    await redis.set(CLIENT + version, 1, 'PX', 3 * HEARTBEAT);
    if (++beats === 4 && (await queue.getWorkersCount()) === 0)
      note(`Waiting for a "gmxb worker" of version ${version}.`);
  }
  await beat();
  const heartbeat = setInterval(() => void beat().catch(() => undefined), HEARTBEAT);

  async function replyTo(name: string, input: unknown, signal?: AbortSignal): Promise<Reply> {
    const jobId = `job-${createHash('sha256')
      .update(JSON.stringify([name, input]))
      .digest('hex')}`;
    for (; ; await sleep(POLL, undefined, { signal })) {
      const state = await queue.getJobState(jobId);
      if (state === 'unknown')
        await queue.add(name, input, {
          jobId,
          removeOnComplete: { age: KEEP_SECONDS },
          removeOnFail: { age: KEEP_SECONDS },
        });
      const job =
        state === 'completed' || state === 'failed' ? await queue.getJob(jobId) : undefined;
      if (job && state === 'completed') return job.returnvalue as Reply;
      if (!job) continue;
      await job.remove();
      throw new Error(`A job failed on its worker: ${job.failedReason}`);
    }
  }
  return {
    width: 64,
    run: async (task, input, signal) =>
      outputOf(await Promise.race([replyTo(task.name, input, signal), lost])),
    close() {
      clearInterval(heartbeat);
      redis.disconnect();
    },
  };
}

/** Serves `tasks` on `runner` until `signal` aborts. If the worker dies, its jobs go back to the queue within seconds. */
export async function serveQueue(
  address: string,
  version: string,
  tasks: readonly Task<never, unknown>[],
  runner: Runner,
  signal: AbortSignal,
  note: (message: string) => void,
): Promise<never> {
  const { redis, lost } = await connect(address);
  async function process({ name, data }: { name: string; data: unknown }): Promise<Reply> {
    const task = tasks.find((each) => each.name === name);
    note(`Working on a part of a ${task ? name : 'job of unknown kind'}.`);
    try {
      return task
        ? { output: await runner.run(task, data as never) }
        : { refusal: 'This worker does not run that kind of job.' };
    } catch (error) {
      if (error instanceof InputError) return { refusal: error.message };
      throw error;
    }
  }
  async function watchVersions(): Promise<never> {
    for (; ; await sleep(HEARTBEAT, undefined, { signal })) {
      const versions = (await redis.keys(`${CLIENT}*`)).map((key) => key.slice(CLIENT.length));
      if (versions.length > 0 && !versions.includes(version)) {
        throw new InputError(
          `This worker is version ${version}, but the queue's client is version ${versions[0]}. Install the same version on both.`,
        );
      }
    }
  }

  const options = {
    connection: redis,
    concurrency: runner.width,
    lockDuration: LOCK,
    stalledInterval: LOCK / 2,
    maxStalledCount: 5,
  };
  const worker = new Worker(queueName(version), process, options).on('error', () => undefined);
  note(`Serving version ${version}.`);
  try {
    return await Promise.race([watchVersions(), lost]);
  } finally {
    await Promise.race([worker.close(true), sleep(HEARTBEAT)]);
    redis.disconnect();
  }
}
