import { InputError, type MortalityTable, type Sex } from '@gmxb/model';
import { basename, type Source } from '../source.ts';
import { orRefusal } from '../table/index.ts';
import { choose, ofSheets, seriesIn, type Choice } from './choose.ts';
import type { Kind } from './headings.ts';
import { converted } from './rates.ts';
import { withSelect } from './select.ts';
import type { Series } from './series.ts';
import { curveWarnings } from './shape.ts';

export interface Reading {
  readonly table: MortalityTable;
  readonly how: {
    readonly sheet?: string;
    /** Its number and heading, or the part of a Society of Actuaries file. */
    readonly column?: string;
    readonly year?: number;
    readonly kind: Kind;
    /** What the numbers were divided by: 1000 for rates per thousand. */
    readonly scale: number;
  };
  readonly warnings: readonly string[];
  /** Whether the file tells the sexes apart, so that `sex` chooses among its tables. */
  readonly bySex: boolean;
  /** Whose lives the table is of, where the file says. */
  readonly sex?: Sex;
}

/** Reads a mortality file, in whichever format its content shows. */
export async function readMortality(file: Source, choice: Choice = {}): Promise<Reading> {
  const isWanted = (series: Series): boolean =>
    (typeof series.meaning === 'string' && series.entries.length > 5) ||
    !(orRefusal(() => converted(series)) instanceof InputError);
  const { all, asking } = await seriesIn(file, choice, ofSheets, isWanted);
  const { series, bySex } = choose(all, choice, asking);
  const { file: name, sheet, place, label, declared, select, sex, period = '' } = series;
  const { kind, per, warnings, ...rates } = withSelect(series, converted(series));
  const year = /^\d+$/.test(period) ? Number(period) : undefined;
  const title = declared?.title
    ? [declared.title, year].filter(Boolean).join(', ')
    : basename(name);
  const table = { name: title.slice(0, 200), ...rates };
  const column = select
    ? `${select[0].place} to ${place}: select and ultimate`
    : `${place}${label && `: ${label}`}`;
  return {
    table,
    how: { sheet, column: declared ? declared.part : column, year, kind, scale: per },
    warnings: [...asking.warnings, ...series.warnings, ...warnings, ...curveWarnings(table)],
    bySex,
    sex,
  };
}
