/** Milliseconds of work between two turns of the event loop. A helper thread waits so long for its next request. */
const TIME_SLICE = 20;
/** Reading the clock costs more than a light step of a loop. */
const STEPS_BETWEEN_LOOKS = 64;

/** The thread has one clock, since many short runs in a row block it as one long run does. */
let lastPause = performance.now();

/** Await this in long loops. It lets timers and signals be handled, and throws once `signal` has aborted. */
export function pauseIfDue(
  signal: AbortSignal | undefined,
  beforePause?: () => void,
): Promise<void> | undefined {
  signal?.throwIfAborted();
  return performance.now() - lastPause < TIME_SLICE ? undefined : pause(signal, beforePause);
}

/** A browser has no `setImmediate`, and delays its timers. A message to oneself is not delayed. */
function byMessage(resume: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', () => (port1.close(), resume()));
  port1.start();
  port2.postMessage(undefined);
}

const nextCallback = (): Promise<void> =>
  new Promise((resume) => (globalThis.setImmediate ?? byMessage)(resume));

async function pause(signal: AbortSignal | undefined, beforePause?: () => void): Promise<void> {
  beforePause?.();
  // The first callback may come before the loop has looked at its timers and signals.
  await nextCallback();
  await nextCallback();
  lastPause = performance.now();
  signal?.throwIfAborted();
}

/** `items.map(step)` for a long list of light steps. */
export async function mapWithPauses<Item, Result>(
  items: readonly Item[],
  step: (item: Item, index: number) => Result,
  signal: AbortSignal | undefined,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let index = 0; index < items.length; index++) {
    if (index % STEPS_BETWEEN_LOOKS === 0) await pauseIfDue(signal);
    results.push(step(items[index], index));
  }
  return results;
}

/** So many numbers are sorted within a slice of time. */
const SORTED_AT_ONCE = 2 ** 18;

/** Sorts in place. A long list is first split about its middle entry, as in quicksort. */
export async function sortWithPauses(
  values: Float64Array,
  signal: AbortSignal | undefined,
): Promise<Float64Array> {
  await pauseIfDue(signal);
  if (values.length <= SORTED_AT_ONCE) return values.sort();
  const pivot = values[values.length >> 1];
  let [low, high] = [0, values.length - 1];
  while (low <= high) {
    while (values[low] < pivot) low++;
    while (values[high] > pivot) high--;
    if (low > high) break;
    const moved = values[low];
    values[low++] = values[high];
    values[high--] = moved;
  }
  await sortWithPauses(values.subarray(0, high + 1), signal);
  await sortWithPauses(values.subarray(low), signal);
  return values;
}
