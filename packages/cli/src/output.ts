import { toCsv } from '@gmxb/files';
import { InputError } from '@gmxb/model';
import type { Command } from 'commander';
import { writeOrRescue } from './destinations.ts';
import type { Terminal } from './terminal.ts';

export interface OutFlags {
  readonly out?: string;
  readonly bom?: boolean;
}

function tablePath(path: string): string {
  if (/\.(csv|json)$/i.test(path)) return path;
  throw new InputError(`--out: found "${path}"; expected a file name that ends in .csv or .json.`);
}

export const BOM_HELP = 'start CSV with a byte-order mark, without which Excel garbles accents';

function checkBom(command: Command): void {
  const { bom, out = '', csv } = command.opts<OutFlags & { csv?: boolean }>();
  if (bom && !csv && !/\.csv$/i.test(out))
    throw new InputError('--bom: no CSV is written. Add --out with a file name that ends in .csv.');
}

export const withOutFlag = (command: Command): Command =>
  command
    .option(
      '--out <file>',
      'write every row to a .csv or .json file. A stopped run then resumes',
      tablePath,
    )
    .option('--bom', BOM_HELP)
    .hook('preAction', checkBom);

type CsvRows = Parameters<typeof toCsv>[0];

/** The warnings are about the whole file. They go in a last column, so that every line is still a row. */
function withWarnings(rows: CsvRows, warnings: readonly string[]): CsvRows {
  if (warnings.length === 0) return rows;
  const column = ['warnings', warnings.join(' ')];
  return rows.map((row, k) => [...row, column.at(k)]);
}

export async function writeIfAsked(
  { out, bom }: OutFlags,
  document: { readonly warnings: readonly string[] },
  rows: () => CsvRows,
  terminal: Terminal,
): Promise<void> {
  if (out === undefined) return;
  const content = await terminal.interruptible(() =>
    /\.json$/i.test(out)
      ? `${JSON.stringify(document)}\n`
      : toCsv(withWarnings(rows(), document.warnings), { bom }),
  );
  await writeOrRescue(out, content, terminal.print);
}
