/** A long run goes in parts. They are kept, by a queue or beside --out, so that the same command carries on where it stopped. */
import { openJournal } from '@gmxb/files';
import { fields, InputError } from '@gmxb/model';
import { inThisThread, pauseIfDue, type Runner } from '@gmxb/pricer';
import { loadQueue } from '@gmxb/runner';
import { exactVersion } from './installation.ts';
import type { Terminal } from './terminal.ts';

/** Other users of a machine can read a command line, so a password is safer in the environment. */
export const queueFlag = (help = 'run on "gmxb worker" processes, in place of threads') => ({
  '--queue <redis://host:port>': {
    help: `${help} (default: the variable GMXB_QUEUE)`,
    variable: 'GMXB_QUEUE',
  },
});

export const queueSettings = (address: string, { run, note }: Terminal) => ({
  address,
  version: exactVersion(),
  signal: run.signal,
  note,
});

const ENTRIES_AT_ONCE = 2000;

/** JSON would write each of these numbers as null. */
const exactly = (_: string, value: unknown): unknown =>
  typeof value === 'number' && !Number.isFinite(value) ? { number: String(value) } : value;

const holdsLongList = (value: unknown): value is object =>
  Array.isArray(value)
    ? value.length > ENTRIES_AT_ONCE
    : fields.isRecord(value) && Object.values(value).some(holdsLongList);

/** Text that tells any two values apart, in pieces that are quick to make. */
function* piecesOf(value: unknown): Iterable<string> {
  if (!holdsLongList(value)) yield JSON.stringify({ value }, exactly);
  else if (Array.isArray(value))
    for (let at = 0; at < value.length; at += ENTRIES_AT_ONCE)
      yield JSON.stringify(value.slice(at, at + ENTRIES_AT_ONCE), exactly);
  else {
    yield `keys ${JSON.stringify(Object.keys(value))}`;
    for (const each of Object.values(value)) yield* piecesOf(each);
  }
}

/** A part's input holds all that its result depends on: the scenario, its tables, the rows and the options. */
async function keyOf(name: string, input: unknown, signal?: AbortSignal): Promise<Buffer> {
  const hash = (await import('node:crypto')).createHash('sha256').update(name);
  for (const piece of piecesOf(input)) {
    hash.update(piece);
    await pauseIfDue(signal);
  }
  return hash.digest();
}

/** Gives `work` a runner that saves what `inner` finds, and does not repeat an earlier run's parts. They are removed when `work` is done. */
export async function resuming<Result>(
  out: string | undefined,
  terminal: Terminal,
  work: (runner?: Runner) => Promise<Result>,
  inner?: Runner,
): Promise<Result> {
  if (out === undefined) return work(inner);
  const [path, runner] = [`${out}.partial`, inner ?? inThisThread];
  const build = `${exactVersion()} ${process.version} ${process.arch}`;
  const journal = await openJournal(path, build, (cause) =>
    terminal.warn([`Cannot save work in ${path}: ${cause}. If this run stops, it may not resume.`]),
  );
  let reused = 0;
  const run: Runner['run'] = async (task, input, signal) => {
    const key = await keyOf(task.name, input, signal);
    const saved = journal.load(key);
    if (saved !== undefined) {
      if (reused++ === 0) terminal.note(`Resuming from the work saved in ${path}.`);
      return saved as never;
    }
    const output = await runner.run(task, input, signal);
    await pauseIfDue(signal);
    journal.save(key, output);
    return output;
  };
  const result = await work({ width: runner.width, run }).catch((error: unknown) => {
    // A mistyped command leaves nothing behind, and does not cost an earlier run its work.
    if (error instanceof InputError && !journal.resumed) journal.remove();
    throw error;
  });
  journal.remove();
  return result;
}

/** Gives `work` the runner for its parts: the queue if one is named, and otherwise the threads. */
export async function inParts<Result>(
  { out, queue }: { readonly out?: string; readonly queue?: string },
  terminal: Terminal,
  work: (runner?: Runner) => Promise<Result>,
): Promise<Result> {
  // A plugin's code may have changed since its results were saved.
  const { plugins, runner: threads } = terminal.run;
  if (queue === undefined) return resuming(plugins ? undefined : out, terminal, work, threads);
  const runner = await (await loadQueue()).queueRunner(queueSettings(queue, terminal));
  return work(runner).finally(() => runner.close());
}
