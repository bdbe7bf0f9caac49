import { fields } from '@gmxb/model';

/** In seconds, for one valuation by a user's own method. */
export const TIME_LIMIT = 120;
const timeLimitField = fields.number({ above: 0, max: 1e6 }).default(TIME_LIMIT);
export const timeLimitOf = ({ timeLimit }: { readonly timeLimit?: number }): number =>
  fields.read(timeLimitField, timeLimit, 'timeLimit');

/** In seconds. */
export const now = (): number => performance.now() / 1000;

/** The result of `work`, or nothing if it takes over `seconds`. Its signal is then aborted, with the reason `late`. */
export async function within<Result>(
  seconds: number,
  given: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<Result>,
  late?: Error,
): Promise<Result | undefined> {
  if (seconds <= 0) return undefined;
  given?.throwIfAborted();
  const own = new AbortController();
  const timer = setTimeout(() => own.abort(late), Math.ceil(1000 * seconds));
  const passOn = () => own.abort(given?.reason);
  given?.addEventListener('abort', passOn);
  try {
    return await work(own.signal);
  } catch (error) {
    given?.throwIfAborted();
    if (own.signal.aborted) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
    given?.removeEventListener('abort', passOn);
  }
}
