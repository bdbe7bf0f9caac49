import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { BrokenRule, fields, InputError } from '@gmxb/model';
import { inThisThread, type Runner, type Task } from '@gmxb/pricer';

interface Message {
  readonly task: string;
  readonly input: unknown;
  /** The URLs of plugins whose models, contracts or behaviours the task may need. */
  readonly plugins?: readonly string[];
}

/** An `InputError` would lose its class on the way between threads, so it travels as a reply. */
export type Reply =
  { readonly output: unknown } | { readonly refusal: string; readonly broken?: boolean };

export async function answer(
  tasks: readonly Task<never, unknown>[],
  { task, input }: Message,
): Promise<Reply> {
  const found = tasks.find(({ name }) => name === task);
  if (!found) throw new Error(`No task is named ${task}.`);
  try {
    return { output: await found.run(input as never) };
  } catch (error) {
    if (error instanceof InputError)
      return { refusal: error.message, broken: error instanceof BrokenRule };
    throw error;
  }
}

export function outputOf<Output>(reply: Reply): Output {
  if ('refusal' in reply) throw new (reply.broken ? BrokenRule : InputError)(reply.refusal);
  return reply.output as Output;
}

const pools = new Map<number, Promise<Piscina>>();
const IDLE_MILLISECONDS = 10_000;
const threadsField = fields.number({ min: 1, max: 256, whole: true });

/** Threads that each load `worker`, whose default export calls `answer`. They start on first use. */
export function threadRunner(
  worker: URL,
  threads: unknown = availableParallelism(),
  plugins?: readonly string[],
): Runner {
  const width = fields.read(threadsField, threads, 'threads');
  return width === 1 ? inThisThread : threadPool(worker, width, plugins);
}

/** As `threadRunner`, but even a single thread is not the caller's. */
export function threadPool(worker: URL, width: number, plugins?: readonly string[]): Runner {
  async function start(): Promise<Piscina> {
    const { Piscina } = await import('piscina');
    return new Piscina({
      filename: worker.href,
      minThreads: 0,
      maxThreads: width,
      idleTimeout: IDLE_MILLISECONDS,
      execArgv: [],
      // By default each thread reserves 512 MB for its code, which counts against ulimit -v.
      // A portfolio makes many short-lived objects, and more room for those means fewer collections.
      resourceLimits: { codeRangeSizeMb: 64, maxYoungGenerationSizeMb: 96 },
    });
  }
  return {
    width,
    get started() {
      return pools.has(width);
    },
    async run({ name }, input, signal) {
      const pool = pools.get(width) ?? start();
      pools.set(width, pool);
      try {
        // A signal of its own, so that a long run does not pile listeners on the caller's.
        const own = signal && AbortSignal.any([signal]);
        return outputOf(
          (await (
            await pool
          ).run({ task: name, input, plugins } satisfies Message, { signal: own })) as Reply,
        );
      } catch (error) {
        signal?.throwIfAborted();
        throw error;
      }
    },
  };
}
