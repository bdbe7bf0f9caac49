/** What the page and a worker say to each other. A worker has one request at a time. */
import type { Progress } from '@gmxb/pricer';
import type { Call, OptionsOf } from './calls.ts';

export interface Request<Name extends Call = Call> {
  readonly call: Name;
  readonly scenario: unknown;
  readonly options: OptionsOf<Name>;
  readonly soFar?: unknown;
}

export type ToWorker = Request | 'cancel';

/** A cancelled request fails too. A `fault` is not due to the request, so another try may succeed. */
export type FromWorker =
  | { readonly state: 'running'; readonly progress?: Progress; readonly result?: unknown }
  | { readonly state: 'done'; readonly result: unknown }
  | { readonly state: 'failed'; readonly problem: string; readonly fault: boolean };
