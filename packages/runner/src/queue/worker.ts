/** Serves a queue. This thread only renews locks and passes text between Redis and other threads. */
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '@gmxb/model';
import type { Runner } from '@gmxb/pricer';
import { Worker, type Job } from 'bullmq';
import { connect, MISSED_BEATS, unlessAborted } from './connection.ts';
import { encode } from './encoding.ts';
import { queueJob, type JobReply } from './job.ts';
import { TIMING, type QueueSettings } from './settings.ts';

/** A job that has lost this many workers is probably what kills them. */
const MOST_LOST_WORKERS = 6;
/** A thread finds the task by this name, and knows for itself which tasks a job may ask for. */
const ON_A_THREAD = queueJob([]);

/** BullMQ asks again at once when Redis refuses to hand over a job, as a full one does. */
class PausingWorker extends Worker {
  protected override async moveToActive(token: string, name?: string): Promise<Job> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      await sleep(this.opts.runRetryDelay);
      throw error;
    }
  }
}

/** Names the clients of another version, once for each visit. */
function clientWatch({ version, note }: QueueSettings): (versions: readonly string[]) => void {
  let known: readonly string[] = [];
  return (versions) => {
    for (const other of versions.filter((each) => each !== version && !known.includes(each)))
      note(
        `This worker is version ${version}, so it leaves a client of version ${other} to others. Install the same version on both.`,
      );
    known = versions;
  };
}

/** Serves jobs on `threads`, which must not be this thread, until the signal aborts. */
export async function serveQueue(settings: QueueSettings, threads: Runner): Promise<never> {
  const { version, signal, note, timing = TIMING } = settings;
  const connection = await connect(settings);
  const { control, data, keys, explained } = connection;

  /** A failure is kept only long enough for a waiting client to see it. */
  async function fail(id: string, failure: string): Promise<void> {
    note(`A job failed: ${failure}`);
    const reply = encode({ failure } satisfies JobReply);
    await data.del(keys.input(id));
    await data.set(keys.reply(id), reply, 'PX', MISSED_BEATS * timing.heartbeat, 'NX');
  }

  /** The reply is stored even if an outage has cost the lock, so no finished work is lost. */
  async function work(id: string, { name, stalledCounter }: Job): Promise<void> {
    const input = (await data.exists(keys.reply(id))) ? null : await data.get(keys.input(id));
    if (input !== null) {
      if (stalledCounter >= MOST_LOST_WORKERS)
        return fail(
          id,
          `${stalledCounter} workers were lost while on it. It may need more memory.`,
        );
      note(`Working on a part of a ${name}.`);
      try {
        const reply = await threads.run(ON_A_THREAD, input, signal);
        await data.set(keys.reply(id), reply, 'PX', timing.keep);
      } catch (error) {
        signal.throwIfAborted();
        return fail(id, messageOf(explained(error)));
      }
    }
    await data.del(keys.input(id));
  }

  // After an outage a job may be handed to the worker that is still on it.
  const running = new Map<string, Promise<void>>();
  function workOnce(job: Job): Promise<void> {
    const id = String(job.id);
    const done = running.get(id) ?? work(id, job).finally(() => running.delete(id));
    running.set(id, done);
    return done;
  }

  const worker = new PausingWorker(keys.queue, workOnce, {
    connection: control,
    concurrency: threads.width,
    lockDuration: timing.lock,
    stalledInterval: Math.ceil(timing.lock / 2),
    runRetryDelay: timing.heartbeat,
    // `work` applies the limit, since it can tell the client.
    maxStalledCount: Number.MAX_SAFE_INTEGER,
    removeOnComplete: { count: 0 },
    removeOnFail: { count: 0 },
  });
  let lastProblem: string | undefined;
  function report(error: unknown): void {
    const problem = messageOf(explained(error));
    if (problem !== lastProblem) note(`${problem} This worker keeps trying.`);
    lastProblem = problem;
  }
  // Lost connections and the locks lost with them mend themselves, and the heartbeat reports them.
  worker.on('error', (error) => error.name === 'ReplyError' && report(error));
  worker.on('completed', () => (lastProblem = undefined));
  connection.startHeartbeat('worker', { onBeat: clientWatch(settings), onError: report });

  note(`Serving version ${version}.`);
  try {
    return await unlessAborted(new Promise<never>(() => undefined), signal);
  } finally {
    await Promise.race([worker.close(true), sleep(timing.poll)]);
    connection.close();
  }
}
