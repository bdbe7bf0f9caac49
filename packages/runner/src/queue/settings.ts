/** Times in milliseconds. */
interface Timing {
  /** Between a client's looks for a result. */
  readonly poll: number;
  /** Between signs of life, and between attempts to reconnect. */
  readonly heartbeat: number;
  /** How long a job stays with a worker that shows no sign of life. */
  readonly lock: number;
  /** How long the first connection may take. */
  readonly connect: number;
  /** How long a client waits for a Redis that has stopped answering. Workers wait for ever. */
  readonly outage: number;
  /** How long Redis keeps what nobody renews. */
  readonly keep: number;
}

export const TIMING: Timing = {
  poll: 100,
  heartbeat: 1000,
  lock: 5000,
  connect: 4000,
  outage: 60_000,
  keep: 24 * 3600_000,
};

export interface QueueSettings {
  /** Such as redis://localhost:6379. */
  readonly address: string;
  /** The exact build. Each has a queue of its own, so no worker can take another's job. */
  readonly version: string;
  readonly signal: AbortSignal;
  readonly note: (message: string) => void;
  readonly timing?: Timing;
}
