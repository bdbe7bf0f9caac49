/** What the page and a worker say to each other. A worker has one request at a time. */
import type { Progress } from '@gmxb/pricer';
import type { Call, InputOf } from './calls.ts';

export interface Request<Name extends Call = Call> {
  readonly call: Name;
  readonly input: InputOf<Name>;
}

export type ToWorker = Request | 'cancel';

/** A cancelled request ends with a `problem` too. */
export type Ending = { readonly result: unknown } | { readonly problem: string };

export type FromWorker = Ending | { readonly progress: Progress };
