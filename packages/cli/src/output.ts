import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { ensureFolder, toCsv, writeAtomically } from '@gmxb/files';
import { InputError } from '@gmxb/model';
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

type CsvRows = Parameters<typeof toCsv>[0];

/** The warnings are about the whole file. They go in a last column, so that every line is still a row. */
function withWarnings(rows: CsvRows, warnings: readonly string[]): CsvRows {
  if (warnings.length === 0) return rows;
  const column = ['warnings', warnings.join(' ')];
  return rows.map((row, k) => [...row, column.at(k)]);
}

export async function writeIfAsked(
  { out }: OutFlags,
  document: { readonly warnings: readonly string[] },
  rows: () => CsvRows,
): Promise<void> {
  if (out === undefined) return;
  await writeAtomically(
    out,
    /\.json$/i.test(out)
      ? `${JSON.stringify(document)}\n`
      : toCsv(withWarnings(rows(), document.warnings)),
  );
}
