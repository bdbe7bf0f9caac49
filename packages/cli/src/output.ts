/** The forms that a result may be asked for in: text, JSON, CSV, a file and a picture. */
import { toCsv } from '@gmxb/files';
import { InputError } from '@gmxb/model';
import { drawCharts, textTable, type Chart, type Records, type Table } from '@gmxb/report';
import type { Given } from './command.ts';
import { writeOrRescue, type DestinationFlags } from './destinations.ts';
import { warningLines, type Terminal } from './terminal.ts';

const endingIn =
  (...endings: string[]) =>
  (flag: string, path: string): string => {
    if (endings.some((ending) => path.toLowerCase().endsWith(ending))) return path;
    throw new InputError(
      `${flag}: found "${path}"; expected a file name that ends in ${endings.join(' or ')}.`,
    );
  };

function checkBom({ out = '', csv }: { out?: string; csv?: boolean }): void {
  if (!csv && !/\.csv$/i.test(out))
    throw new InputError('--bom: no CSV is written. Add --out with a file name that ends in .csv.');
}

export const BOM_HELP = 'start CSV with a byte-order mark, without which Excel garbles accents';
export const JSON_FLAG = { '--json': 'print one JSON document' };
export const CSV_FLAG = { '--csv': 'print CSV' };
export const PLOT_FLAG = {
  '--plot <file.svg>': { help: 'also draw the result', parse: endingIn('.svg') },
};
export const OUT_FLAGS = {
  '--out <file>': {
    help: 'write every row to a .csv or .json file. A stopped run then resumes',
    parse: endingIn('.csv', '.json'),
  },
  '--bom': { help: BOM_HELP, check: checkBom },
};

type Flags = Given<typeof JSON_FLAG & typeof CSV_FLAG & typeof PLOT_FLAG & typeof OUT_FLAGS> &
  DestinationFlags;

export type Paragraphs = readonly (string | Table | false | undefined)[];

interface Output {
  readonly text: () => Paragraphs;
  /** They follow the text. By default, those of the result. */
  readonly warnings?: readonly string[];
  /** For --csv and --out. */
  readonly records?: () => Records;
  readonly charts?: () => readonly Chart[];
  /** Makes the exit status 1. */
  readonly failed?: boolean;
}

/** Rows of a name and its value, with no header. */
export const facts = (rows: Table[1]): string => textTable(undefined, rows);

const laidOut = (paragraphs: Paragraphs): string =>
  paragraphs
    .flatMap((each) => (typeof each === 'object' ? textTable(...each) : each || []))
    .join('\n\n');

/** The warnings are about the whole file. They go in a last column, so that every line is still a row. */
function withWarnings(rows: Records, { warnings = [] }: Pick<Output, 'warnings'>): Records {
  if (warnings.length === 0) return rows;
  const column = ['warnings', warnings.join(' ')];
  return rows.map((row, k) => [...row, column.at(k)]);
}

/** Prints a result in the form that the flags ask for, and saves or draws it if they ask. */
export async function present(result: object, flags: Flags, terminal: Terminal, output: Output) {
  const { warnings = [] } = { ...result, ...output };
  const [{ out, bom, record }, rows] = [flags, output.records];
  if (out !== undefined && rows) {
    const content = await terminal.interruptible(() =>
      /\.json$/i.test(out)
        ? `${JSON.stringify(result)}\n`
        : toCsv(withWarnings(rows(), result), { bom }),
    );
    await writeOrRescue(out, content, terminal.print);
  }
  if (record)
    await writeOrRescue(record, `${JSON.stringify({ ...result, rows: undefined }, null, 2)}\n`);

  const records = flags.csv && !flags.json && rows;
  // A large result takes seconds to lay out.
  const text = await terminal.interruptible(() => {
    if (flags.json) return JSON.stringify(result, null, 2);
    if (records) return toCsv(records(), flags).trimEnd();
    return laidOut([...output.text(), warningLines(warnings)]);
  });
  terminal.print(`${text}\n`);
  if (records) terminal.warn(warnings);
  if (flags.plot) await writeOrRescue(flags.plot, await drawCharts(output.charts?.() ?? []));
  if (output.failed) process.exitCode = 1;
}
