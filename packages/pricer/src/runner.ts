/** Work that can be sent elsewhere: a named function of plain data, or, between threads, of shared memory. */
export interface Task<Input, Output> {
  readonly name: string;
  /** Only in the caller's own thread is there a `signal`; elsewhere the worker is stopped. */
  run(input: Input, signal?: AbortSignal): Output | Promise<Output>;
}

/** Where tasks run. Their results never depend on it. */
export interface Runner {
  /** How many tasks are worth having under way at once. */
  readonly width: number;
  /** Whether it has already paid the cost of starting. */
  readonly started?: boolean;
  run<Input, Output>(
    task: Task<Input, Output>,
    input: Input,
    signal?: AbortSignal,
  ): Promise<Output>;
}

export const inThisThread: Runner = {
  width: 1,
  run: async (task, input, signal) => task.run(input, signal),
};

/** Calls `work` on each index below `count`, `width` at a time, and stops at the first failure. */
export async function inParallel(
  count: number,
  width: number,
  work: (index: number) => Promise<void>,
): Promise<void> {
  let next = 0;
  async function worker(): Promise<void> {
    try {
      while (next < count) await work(next++);
    } finally {
      next = count;
    }
  }
  await Promise.all(Array.from({ length: Math.min(width, count) }, worker));
}
