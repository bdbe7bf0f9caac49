/** A table with a column of ages: a user's own, or a life table of a statistical office. */
import { InputError } from '@gmxb/model';
import type { Sheet } from '../../sheet.ts';
import type { Choice, Reading } from '../reading.ts';
import { choose, ofSheets } from './choose.ts';
import { converted } from './convert.ts';
import { selectTable } from './durations.ts';
import { labelOf } from './series.ts';
import { basename } from '../../source.ts';

export function readPlain(sheets: readonly Sheet[], choice: Choice, name: string): Reading {
  const notes: string[] = [];
  const all = ofSheets(sheets, choice, name, notes);
  if (all.length === 0)
    throw new InputError(`${name} has no table with a column of ages and a column of rates.`);
  const { columns, bySex } = choose(all, choice, name, notes);
  const [first] = columns;
  const isSelect = columns.length > 1;
  const { kind, scale, warnings, ...rates } = isSelect
    ? selectTable(columns, name)
    : converted(first, name);
  const label = labelOf(first);
  return {
    table: { name: basename(name).slice(0, 200), ...rates },
    how: {
      sheet: first.sheet.name,
      column: isSelect
        ? `${first.number} to ${columns.at(-1)?.number}: select and ultimate`
        : `${first.number}${label && `: ${label}`}`,
      year: /^\d+$/.test(first.period ?? '') ? Number(first.period) : undefined,
      kind,
      scale,
    },
    warnings: [...first.sheet.warnings, ...notes, ...warnings],
    bySex,
    sex: first.sex,
  };
}
