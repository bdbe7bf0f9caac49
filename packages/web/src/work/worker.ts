/** What each Web Worker loads. */
import { InputError, messageOf } from '@gmxb/model';
import { limitAddressSpace } from '@gmxb/numerics';
import type { RunOptions } from '@gmxb/pricer';
import { CALLS } from './calls.ts';
import type { FromWorker, Request, ToWorker } from './messages.ts';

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

async function answer({ call, input }: Request): Promise<void> {
  const { signal } = (running = new AbortController());
  const work = CALLS[call] as (input: unknown, run: RunOptions) => Promise<unknown>;
  try {
    send({ result: await work(input, { signal, onProgress: (progress) => send({ progress }) }) });
  } catch (error) {
    send({ problem: messageOf(error) });
  }
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if (data === 'cancel') running?.abort();
  else void answer(data);
});
