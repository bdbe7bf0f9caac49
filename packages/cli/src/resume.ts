/** A run with --out saves each finished part, so that the same command carries on where it stopped. */
import { openJournal } from '@gmxb/files';
import { fields, InputError } from '@gmxb/model';
import { inThisThread, pauseIfDue, type Runner, type RunOptions } from '@gmxb/pricer';
import { exactVersion } from './installation.ts';
import { warningLines, type Terminal } from './terminal.ts';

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

interface Resumable {
  /** Calls `work` with a runner that saves its results, and does not repeat those of an earlier run. */
  run<Result>(options: RunOptions, work: (run: RunOptions) => Promise<Result>): Promise<Result>;
  /** Call this once the results are written. */
  cleanUp(): void;
}

/** A queue keeps its own results, and a plugin's code may have changed since its results were saved. `withPlugins` is for work that saves none of those. */
export async function resumable(
  { out, queue }: { readonly out?: string; readonly queue?: string },
  terminal: Terminal,
  { withPlugins = false } = {},
): Promise<Resumable> {
  if (out === undefined || queue !== undefined || (terminal.run.plugins && !withPlugins))
    return { run: (options, work) => work(options), cleanUp() {} };
  const path = `${out}.partial`;
  const build = `${exactVersion()} ${process.version} ${process.arch}`;
  const journal = await openJournal(path, build, (cause) => {
    const warning = `Cannot save work in ${path}: ${cause}. If this run stops, it may not resume.`;
    terminal.note(warningLines([warning]));
  });
  let reused = 0;

  return {
    async run(options, work) {
      const { runner = inThisThread } = options;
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
      try {
        return await work({ ...options, runner: { width: runner.width, run } });
      } catch (error) {
        // A mistyped command leaves nothing behind, and does not cost an earlier run its work.
        if (error instanceof InputError && !journal.resumed) journal.remove();
        throw error;
      }
    },
    cleanUp: () => journal.remove(),
  };
}
