import { basename, type Source } from '../source.ts';
import { choose, ofSheets } from './choose.ts';
import { curveWarnings } from './curve.ts';
import { seriesIn } from './formats.ts';
import { converted, isReadable } from './rates.ts';
import type { Choice, Reading } from './reading.ts';
import { withSelect } from './select.ts';

/** Reads a mortality file, in whichever format its content shows. */
export async function readMortality(file: Source, choice: Choice = {}): Promise<Reading> {
  const { all, asking } = await seriesIn(file, choice, {
    isWanted: (series) =>
      (typeof series.meaning === 'string' && series.entries.length > 5) || isReadable(series),
    settle: (tables, warnings) => ofSheets(tables, choice, warnings),
  });
  const { name } = asking;
  const { series, bySex } = choose(all, choice, asking);
  const { sheet, place, label, declared, select, sex, period = '' } = series;
  const { kind, scale, warnings, ...rates } = withSelect(series, converted(series, name), name);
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
    how: { sheet, column: declared ? declared.part : column, year, kind, scale },
    warnings: [...asking.warnings, ...series.warnings, ...warnings, ...curveWarnings(table)],
    bySex,
    sex,
  };
}
