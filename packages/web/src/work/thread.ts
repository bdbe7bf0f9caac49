/** One Web Worker, as the page sees it. */
import type { Call, FromWorker, Request, ResultOf, ToWorker } from './calls.ts';

/** A worker that is asked to stop keeps its compiled code. One that takes longer than this, in milliseconds, is replaced. */
const TIME_TO_STOP = 250;

export class Thread {
  private worker?: Worker;
  private listener?: (message: FromWorker) => void;
  private deadline?: ReturnType<typeof setTimeout>;

  get busy(): boolean {
    return this.listener !== undefined;
  }

  run({ call, scenario, options, soFar }: Request, listener: Thread['listener']): void {
    this.listener = listener;
    this.post({ call, scenario, options, soFar });
  }

  cancel(): void {
    this.post('cancel');
    this.deadline ??= setTimeout(() => this.fail('Cancelled.'), TIME_TO_STOP);
  }

  close(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private post(message: ToWorker): void {
    (this.worker ??= this.start()).postMessage(message);
  }

  private start(): Worker {
    const worker = new Worker('worker.js', { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.hear(data);
    worker.onerror = ({ message }) =>
      this.fail(
        `The solver stopped: ${message ?? 'its code could not be loaded. Is the server still running?'}`,
      );
    return worker;
  }

  private fail(problem: string): void {
    this.hear({ state: 'failed', problem, fault: true });
  }

  private hear(message: FromWorker): void {
    const { listener } = this;
    // A worker never tries again to fetch code that it once could not.
    if (message.state === 'failed' && message.fault) this.close();
    if (message.state !== 'running') {
      clearTimeout(this.deadline);
      this.listener = this.deadline = undefined;
    }
    listener?.(message);
  }
}

/** On a worker of its own, so that it waits for no solve. Once `signal` aborts, it never settles. */
export function callOnce<Name extends Call>(request: Request<Name>, signal: AbortSignal) {
  const thread = new Thread();
  signal.addEventListener('abort', () => thread.close());
  return new Promise<ResultOf<Name>>((resolve, reject) =>
    thread.run(request, (message) => {
      if (message.state === 'done') resolve(message.result as ResultOf<Name>);
      if (message.state === 'failed') reject(new Error(message.problem));
    }),
  ).finally(() => thread.close());
}
