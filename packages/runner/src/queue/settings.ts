/** Times in milliseconds. */
export const TIMING = {
  /** Between a client's looks for a result. */
  poll: 100,
  /** Between signs of life, and between attempts to reconnect. */
  heartbeat: 1000,
  /** How long a job stays with a worker that shows no sign of life. */
  lock: 5000,
  /** How long the first connection may take. */
  connect: 4000,
  /** How long a client waits for a Redis that has stopped answering. Workers wait for ever. */
  outage: 60_000,
  /** How long Redis keeps what nobody renews. */
  keep: 24 * 3600_000,
};

export interface QueueSettings {
  /** Such as redis://localhost:6379. */
  readonly address: string;
  /** The exact build. Each has a queue of its own, so no worker can take another's job. */
  readonly version: string;
  readonly signal: AbortSignal;
  readonly note: (message: string) => void;
  readonly timing?: typeof TIMING;
}
