/**
 * What is kept in Redis. BullMQ removes an old job only when another finishes, never removes a
 * waiting one, and copies results into its stream of events. So its jobs carry nothing but an id,
 * and inputs and replies have keys of their own, which Redis itself expires.
 */
import { QueueKeys } from 'bullmq';

export function keysOf(version: string) {
  const queue = `gmxb-${version.replace(/\W/g, '-')}`;
  const bull = new QueueKeys();
  return {
    queue,
    input: (id: string) => `${queue}:input:${id}`,
    reply: (id: string) => `${queue}:reply:${id}`,
    job: (id: string) => bull.toKey(queue, id),
    /** BullMQ's lists and counters, which it would keep for ever. */
    bookkeeping: ['wait', 'active', 'stalled', 'marker', 'meta', 'id', 'events'].map((name) =>
      bull.toKey(queue, name),
    ),
  };
}

export type Role = 'client' | 'worker';

/** The versions that run in a role, each scored by the time of its last heartbeat. */
export const presenceKey = (role: Role): string => `gmxb:${role}s`;
