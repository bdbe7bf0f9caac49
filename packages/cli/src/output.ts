import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '@gmxb/core';
import { ensureFolder, writeAtomically } from '@gmxb/files';
import type { Command } from 'commander';

export interface OutFlags {
  readonly out?: string;
}

export const withOutFlag = (command: Command): Command =>
  command.option('--out <file>', 'write every row to a .csv or .json file');

/** Refuses, before any work, an output that cannot be written or that would replace an input. */
export async function checkOutput({ out }: OutFlags, ...inputs: string[]): Promise<void> {
  if (out === undefined) return;
  if (!/\.(csv|json)$/i.test(out))
    throw new InputError(`--out: found "${out}"; expected a file name that ends in .csv or .json.`);
  await ensureFolder(dirname(out));
  const [target, ...sources] = [out, ...inputs].map((path) =>
    statSync(path, { throwIfNoEntry: false }),
  );
  if (target && sources.some((source) => source?.ino === target.ino && source.dev === target.dev))
    throw new InputError(`--out: ${out} is also an input, and would be lost.`);
}

export async function writeIfAsked(
  { out }: OutFlags,
  document: object,
  csv: () => string,
): Promise<void> {
  if (out !== undefined)
    await writeAtomically(out, /\.json$/i.test(out) ? `${JSON.stringify(document)}\n` : csv());
}
