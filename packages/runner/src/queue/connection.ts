/** Connections to Redis that come back after an outage, and a heartbeat that notices one. */
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { InputError } from '@gmxb/model';
import { readAddress } from './address.ts';
import { keysOf, presenceKey, type Role } from './keys.ts';
import { TIMING, type QueueSettings } from './settings.ts';

/** Whoever misses this many heartbeats is taken to be gone. */
export const MISSED_BEATS = 3;

/** Stops waiting when `signal` aborts: a command to a Redis that is down or frozen never settles. */
export function unlessAborted<Result>(work: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(signal.reason as Error);
    if (signal.aborted) stop();
    else signal.addEventListener('abort', stop);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}

/** Redis quotes the arguments of a command that it does not know, and those of AUTH are the password. */
const wordsOf = (error: Error): string => error.message.replace(/, with args beginning.*/s, '');

interface Listeners {
  /** The versions that are running in the other role. */
  readonly onBeat: (versions: readonly string[]) => void;
  readonly onError: (error: unknown) => void;
  /** Called at each beat of an outage, with its length in milliseconds. */
  readonly onOutage?: (length: number) => void;
}

/** Connects, or fails within seconds. A message never shows the password. */
export async function connect({ address, version, signal, note, timing = TIMING }: QueueSettings) {
  const { name, options } = readAddress(address);
  const [server, keys] = [`Redis at ${name}`, keysOf(version)];
  const closing = new AbortController();
  let cause: string | undefined;

  const control = new Redis({
    ...options,
    lazyConnect: true,
    // Commands wait out an outage, and are then sent again.
    maxRetriesPerRequest: null,
    retryStrategy: () => timing.heartbeat,
    connectTimeout: timing.connect,
    disconnectTimeout: timing.poll,
  });
  // Large inputs and replies go apart, so that they hold up no heartbeat and no lock.
  const data = control.duplicate();
  for (const redis of [control, data])
    redis.on('error', (error: NodeJS.ErrnoException) => (cause ??= error.code ?? wordsOf(error)));

  const unreachable = (): InputError =>
    new InputError(`Cannot reach ${server}: ${(cause ?? 'no answer').replace(/\.$/, '')}.`);

  /** Puts Redis's refusal of a command in the user's terms. Any other error stays as it is. */
  function explained(error: unknown): unknown {
    if (!(error instanceof Error) || error.name !== 'ReplyError') return error;
    return new InputError(
      /\bOOM\b/.test(error.message)
        ? `${server} is full. Raise its maxmemory, or free some of its memory.`
        : `${server} refused a command: ${wordsOf(error)}`,
    );
  }

  function close(reason?: unknown): void {
    if (closing.signal.aborted) return;
    closing.abort(reason);
    for (const redis of [control, data]) {
      // ioredis hears only a socket's first error, and one that is closed during a TLS handshake can have two.
      (redis.stream as Redis['stream'] | undefined)?.on('error', () => {});
      redis.disconnect();
    }
  }

  const renew = (names: readonly string[]) =>
    Promise.all(names.map((key) => control.pexpire(key, timing.keep)));

  /** Goes by Redis's clock, since the machines' clocks may differ. */
  async function beat(role: Role): Promise<string[]> {
    const [seconds, microseconds] = (await control.time()).map(Number);
    const now = seconds * 1000 + microseconds / 1000;
    const since = now - MISSED_BEATS * timing.heartbeat;
    const [versions] = await Promise.all([
      control.zrangebyscore(presenceKey(role === 'client' ? 'worker' : 'client'), since, '+inf'),
      control.zadd(presenceKey(role), now, version),
      control.zremrangebyscore(presenceKey(role), '-inf', since),
      renew([presenceKey(role), ...keys.bookkeeping]),
    ]);
    return versions;
  }

  /** Beats until the connection is closed, and says when Redis goes and comes back. */
  function startHeartbeat(role: Role, { onBeat, onError, onOutage }: Listeners): void {
    // Silence is counted in beats, so that a pause of this process is not taken for an outage.
    let [waiting, missed] = [false, 0];
    function tick(): void {
      if (waiting) {
        if (++missed === MISSED_BEATS) note(`${unreachable().message} Waiting for it.`);
        onOutage?.(missed * timing.heartbeat);
        return;
      }
      waiting = true;
      void unlessAborted(beat(role), closing.signal)
        .then((versions) => {
          if (missed >= MISSED_BEATS) note(`${server} answers again.`);
          cause = undefined;
          onBeat(versions);
        })
        .catch((error: unknown) => closing.signal.aborted || onError(error))
        .finally(() => ([waiting, missed] = [false, 0]));
    }
    const timer = setInterval(tick, timing.heartbeat);
    closing.signal.addEventListener('abort', () => clearInterval(timer));
    tick();
  }

  let info: string;
  try {
    const answered = Promise.all([control, data].map((redis) => redis.connect()));
    const late = sleep(timing.connect, undefined, { ref: false }).then(() => {
      throw unreachable();
    });
    info = await unlessAborted(Promise.race([answered.then(() => control.info()), late]), signal);
    // ioredis only reports a database that does not exist, and goes on in database 0.
    if (cause !== undefined) throw unreachable();
  } catch (error) {
    close();
    signal.throwIfAborted();
    cause ??= error instanceof Error && error.name === 'ReplyError' ? wordsOf(error) : undefined;
    throw unreachable();
  }
  const mode = /^(?:redis|server)_mode:(cluster|sentinel)/m.exec(info)?.[1];
  if (mode) {
    close();
    throw new InputError(
      mode === 'cluster'
        ? `${server} is part of a Redis Cluster, which the queue cannot use. Name a single server.`
        : `${server} is a Sentinel. Name the server that it watches.`,
    );
  }
  const closed: AbortSignal = closing.signal;
  return { control, data, keys, closed, close, renew, startHeartbeat, explained, unreachable };
}
