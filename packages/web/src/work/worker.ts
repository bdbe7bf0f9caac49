/** What each Web Worker loads. */
import { InputError, messageOf } from '@gmxb/model';
import { limitAddressSpace } from '@gmxb/numerics';
import { CALLS, type FromWorker, type Request, type Run, type ToWorker } from './calls.ts';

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
  const work = CALLS[call] as (scenario: unknown, options: unknown, run: Run) => Promise<unknown>;
  try {
    const result = await work(scenario, options, {
      signal,
      soFar,
      onProgress: (progress) => send({ state: 'running', progress }),
      onRows: (rows) => send({ state: 'running', result: rows }),
    });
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
