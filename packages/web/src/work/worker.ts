/** What each Web Worker loads. */
import { InputError, messageOf } from '@gmxb/model';
import { limitAddressSpace } from '@gmxb/numerics';
import type { Progress } from '@gmxb/pricer';
import { CALLS, type FromWorker, type Request, type RowByRow, type ToWorker } from './calls.ts';

/** A browser ends a whole tab that takes too much, so a solve that plans for more is refused. */
const MOST_BYTES = 1e9;
limitAddressSpace({
  free: () => MOST_BYTES,
  share: () => MOST_BYTES,
  shortage: () =>
    new InputError(
      'This needs more than the 1 GB of memory that the page gives a solve. The command line allows more.',
    ),
});

const send = (message: FromWorker): void => postMessage(message);
let running: AbortController | undefined;

async function answer({ call, scenario, options, soFar }: Request): Promise<void> {
  const { signal } = (running = new AbortController());
  const work = CALLS[call] as (scenario: unknown, options: unknown, rows: RowByRow) => unknown;
  const onProgress = (progress: Progress): void => send({ state: 'running', progress });
  const onRows = (result: unknown): void => send({ state: 'running', result });
  try {
    const result = await work(scenario, { ...options, signal, onProgress }, { soFar, onRows });
    send({ state: 'done', result });
  } catch (error) {
    const fault = !signal.aborted && !(error instanceof InputError);
    send({ state: 'failed', problem: messageOf(error), fault });
  }
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if (data === 'cancel') running?.abort();
  else void answer(data);
});
