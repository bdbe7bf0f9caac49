/** One Web Worker, as the page sees it. */
import type { Progress } from '@gmxb/pricer';
import type { Ending, FromWorker, Request, ToWorker } from './messages.ts';

/** A worker that is asked to stop keeps its compiled code. One that takes longer than this, in milliseconds, is replaced. */
const TIME_TO_STOP = 250;

export class Thread {
  private worker?: Worker;
  private listener?: { onProgress(progress: Progress): void; onEnd(ending: Ending): void };
  private deadline?: ReturnType<typeof setTimeout>;

  get busy(): boolean {
    return this.listener !== undefined;
  }

  run(request: Request, listener: NonNullable<Thread['listener']>): void {
    this.listener = listener;
    this.post(request);
  }

  cancel(): void {
    this.post('cancel');
    this.deadline ??= setTimeout(() => this.replace('Cancelled.'), TIME_TO_STOP);
  }

  private post(message: ToWorker): void {
    (this.worker ??= this.start()).postMessage(message);
  }

  private start(): Worker {
    const worker = new Worker('worker.js', { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) =>
      'progress' in data ? this.listener?.onProgress(data.progress) : this.end(data);
    worker.onerror = ({ message }) =>
      this.replace(
        `The solver stopped: ${message ?? 'its code could not be loaded. Is the server still running?'}`,
      );
    return worker;
  }

  private replace(problem: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.end({ problem });
  }

  private end(ending: Ending): void {
    const { listener } = this;
    clearTimeout(this.deadline);
    this.listener = this.deadline = undefined;
    listener?.onEnd(ending);
  }
}
