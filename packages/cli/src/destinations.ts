/** The files that a command writes: checked before the work, and rescued if writing them fails. */
import { fstatSync, statSync, type BigIntStats } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { checkWritable, OutputError, writeAtomically } from '@gmxb/files';
import { InputError } from '@gmxb/model';

export interface DestinationFlags {
  readonly out?: string;
  readonly plot?: string;
  readonly junit?: string;
  /** What goes beside `out`. */
  readonly record?: string;
}

/** The same for every link to a file and every spelling of its path. "-" is standard input. */
function identityOf(path: string): string | undefined {
  let stats: BigIntStats;
  try {
    stats = path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
  return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}

/** Refuses an output that cannot be written, or that would replace one of `inputs` or the other output. */
export async function checkDestinations(
  { out, plot, junit, record }: DestinationFlags,
  inputs: readonly string[],
): Promise<void> {
  const taken = new Set<string>();
  const paths = { '--out': out, '--plot': plot, '--junit': junit, 'the record of --out': record };
  for (const [flag, path] of Object.entries(paths)) {
    if (path === undefined) continue;
    const destination = await checkWritable(path);
    const identity = identityOf(destination);
    if (identity && inputs.some((input) => identityOf(input) === identity))
      throw new InputError(`${flag}: ${path} is also an input, and would be lost.`);
    if (taken.has(destination)) throw new InputError(`--out and ${flag}: both lead to ${path}.`);
    taken.add(destination);
  }
}

/** Returns the path of a copy in a new temporary folder, which only its owner can open. */
async function temporaryCopy(name: string, content: string): Promise<string | undefined> {
  let folder: string | undefined;
  try {
    folder = await mkdtemp(join(tmpdir(), 'gmxb-'));
    await writeAtomically(join(folder, name), content);
    return join(folder, name);
  } catch {
    if (folder) await rm(folder, { recursive: true, force: true });
    return undefined;
  }
}

/** If `path` cannot be written, the content goes to a temporary file, or failing that to `print`. The error says where. */
export async function writeOrRescue(
  path: string,
  content: string,
  print?: (content: string) => void,
): Promise<void> {
  try {
    await writeAtomically(path, content);
  } catch (error) {
    if (!(error instanceof OutputError)) throw error;
    const copy = await temporaryCopy(basename(path), content);
    if (copy) throw new OutputError(`${error.message} The results are in ${copy} instead.`);
    if (!print) throw error;
    print(content);
    throw new OutputError(`${error.message} The results went to standard output instead.`);
  }
}
