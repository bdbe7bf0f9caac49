/**
 * Tasks on a BullMQ queue. A job is named by a hash of its content, so a client that starts again
 * finds its earlier jobs and their results, and no job exists twice.
 */
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@gmxb/model';
import type { Runner } from '@gmxb/pricer';
import { Queue } from 'bullmq';
import { outputOf } from '../threads.ts';
import { connect, MISSED_BEATS, unlessAborted } from './connection.ts';
import { decode, encode } from './encoding.ts';
import type { JobReply } from './job.ts';
import { TIMING, type QueueSettings } from './settings.ts';

const JOBS_AT_ONCE = 64;
const MOST_SUBMISSIONS = 20;

/** Says when the last worker of this version has gone, and when one is there again. */
function workerWatch({ version, note }: QueueSettings): (versions: readonly string[]) => void {
  let [absent, seen] = [0, false];
  return (versions) => {
    if (versions.includes(version)) {
      if (absent >= MISSED_BEATS) note('A worker has joined.');
      [absent, seen] = [0, true];
    } else if (++absent === MISSED_BEATS) {
      const gone = seen ? 'The last worker has gone. ' : '';
      const others =
        versions.length > 0
          ? ` Those on the queue are version ${versions.join(', ')}. Install the same version on both.`
          : '';
      note(`${gone}Waiting for a "gmxb worker" of version ${version}.${others}`);
    }
  };
}

export async function queueRunner(settings: QueueSettings): Promise<Runner & { close(): void }> {
  const { timing = TIMING } = settings;
  const connection = await connect(settings);
  const { control, data, keys, close, renew, explained } = connection;
  // Every error that the queue emits also fails a command or a heartbeat.
  const queue = new Queue(keys.queue, { connection: control }).on('error', () => undefined);
  connection.startHeartbeat('client', {
    onBeat: workerWatch(settings),
    onError: close,
    onOutage: (length) => length >= timing.outage && close(connection.unreachable()),
  });

  /** Sends whatever Redis lacks of a job, which is all of it after a restart. True if it lacked any. */
  async function submit(id: string, name: string, text: string): Promise<boolean> {
    const [stored] = await renew([keys.input(id), keys.job(id)]);
    if (!stored) await data.set(keys.input(id), text, 'PX', timing.keep);
    if ((await queue.getJobState(id)) !== 'unknown') return !stored;
    // A record that is on no list would make BullMQ ignore the job as a duplicate.
    await queue.remove(id);
    await queue.add(name, {}, { jobId: id });
    await renew([keys.job(id), ...keys.bookkeeping]);
    return true;
  }

  async function replyTo(task: string, input: unknown, signal: AbortSignal): Promise<JobReply> {
    const text = encode({ task, input });
    const id = `job-${createHash('sha256').update(text).digest('hex')}`;
    let [submissions, due] = [0, 0];
    for (; ; await sleep(timing.poll, undefined, { signal })) {
      const found = await data.get(keys.reply(id));
      if (found !== null) {
        const reply = decode(found) as JobReply;
        if ('failure' in reply) await data.del(keys.reply(id));
        return reply;
      }
      if (performance.now() < due) continue;
      if ((await submit(id, task, text)) && ++submissions > MOST_SUBMISSIONS)
        throw new InputError(
          'Redis keeps losing a job. Raise its maxmemory, and set its maxmemory-policy to noeviction.',
        );
      due = performance.now() + timing.heartbeat;
    }
  }

  return {
    width: JOBS_AT_ONCE,
    async run({ name }, input, signal = settings.signal) {
      // A signal for each job, so that listeners do not pile up on the caller's.
      const own = AbortSignal.any([signal, connection.closed]);
      own.throwIfAborted();
      const reply = await unlessAborted(replyTo(name, input, own), own).catch((error: unknown) => {
        throw explained(error);
      });
      if ('failure' in reply) throw new InputError(`A job failed on its worker: ${reply.failure}`);
      return outputOf(reply);
    },
    close: () => close(),
  };
}
