import { InputError } from '@gmxb/model';
import { readBytes } from './disk.ts';
import { datingOf } from './policies/ages.ts';
import { policyReader } from './policies/cells.ts';
import { checkedMap, columnsOf, type HeadingMap } from './policies/columns.ts';
import { findHeader, MOST_TITLE_ROWS } from './policies/header.ts';
import { numberStyleOf } from './policies/number-style.ts';
import { withoutOtherRows } from './policies/other-rows.ts';
import { withProducts } from './policies/products.ts';
import { emptyCellNotes, headingsRead, repeatedIds } from './policies/reading.ts';
import { sourcesFrom } from './sheet.ts';
import type { DateOrder } from './sheets/dates.ts';
import type { DecimalMark } from './sheets/numbers.ts';
import { valuationDay } from './table/index.ts';

const MOST_MEGABYTES = 100;
const MOST_POLICIES = 1_000_000;
/** With room for a title and for totals. */
const MOST_ROWS = MOST_POLICIES + 2 * MOST_TITLE_ROWS;

interface PolicyFileOptions {
  readonly map?: HeadingMap;
  /** A name, or a number from 1. */
  readonly sheet?: string;
  /** The valuation date, as YYYY-MM-DD. */
  readonly date?: string;
  readonly dateOrder?: DateOrder;
  readonly decimal?: DecimalMark;
  /** Whether the scenario has an improvement of mortality, and so needs each policy's year of issue. */
  readonly improved?: boolean;
  /** The scenario's, against which a column of products is checked. */
  readonly contract?: unknown;
  /** Runs each step that takes seconds for a large file, so that the caller can break it off. */
  readonly interruptible?: <Result>(step: () => Result | Promise<Result>) => Promise<Result>;
}

/** Each row as an object with its `line`, and with a `problem` if it cannot be read. */
export async function readPolicies(path: string, options: PolicyFileOptions = {}) {
  const { improved = false, contract, interruptible = async (step) => step() } = options;
  const map = checkedMap(options.map ?? {});
  const valuation = options.date === undefined ? undefined : valuationDay(options.date);
  const sources = await sourcesFrom(await readBytes(path, MOST_MEGABYTES), path);
  const { source, header, ...choice } = await interruptible(() =>
    findHeader(sources, { sheet: options.sheet, map }, path),
  );
  const name = sources.length > 1 ? `${path} (sheet "${source.name}")` : path;
  const known = { map, dated: valuation !== undefined, improved };
  const { columns: headed, yearFromDates, ...naming } = columnsOf(header, known, name);

  const tooMany = (): InputError =>
    new InputError(
      `${name} has more than the limit of ${MOST_POLICIES} policies. Split it into several files.`,
    );
  if (await interruptible(() => source.hasMoreRowsThan(MOST_ROWS))) throw tooMany();
  const all = await interruptible(() => source.read(MOST_ROWS + 1));
  const below = all.rows.filter(({ line }) => line > header.row.line);
  const { rows, notes } = await interruptible(() => withoutOtherRows(below, header.row, headed));
  if (all.rows.length > MOST_ROWS || rows.length > MOST_POLICIES) throw tooMany();
  if (rows.length === 0)
    throw new InputError(`${name} has no policies under its header on line ${header.row.line}.`);

  const { columns, ...products } = await interruptible(() =>
    withProducts(headed, header.row, rows, map),
  );
  const { dateOrder: order, decimal } = options;
  const dates = { valuation, givesYear: yearFromDates, order, from1904: source.from1904 };
  const dating = await interruptible(() => datingOf(rows, columns, dates, name));
  const { numberIn, ...style } = await interruptible(() =>
    numberStyleOf(rows, columns, { source, decimal, name }),
  );
  const width = source.name === undefined ? header.row.cells.length : Infinity;
  const { policyIn, empty } = policyReader({ columns, width, numberIn, dating, contract });
  const policies = await interruptible(() => rows.map(policyIn));

  const headings = headingsRead(header.row.cells, columns);
  const unused = headings.filter(({ readAs }) => !readAs).map(({ heading }) => heading);
  return {
    policies,
    reading: {
      sheet: source.name,
      headerLine: header.row.line,
      columns: headings,
      notes: [...(dating?.notes ?? []), ...notes, ...emptyCellNotes(empty)],
      warnings: [
        ...[choice, naming, products, all, style].flatMap(({ warnings }) => warnings),
        ...(await interruptible(() => repeatedIds(policies))),
        ...(unused.length > 0 ? [`these columns are not used: ${unused.join(', ')}.`] : []),
      ],
    },
  };
}
