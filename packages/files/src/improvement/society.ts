/** The scales in a file of the Society of Actuaries. */
import { InputError, SEXES } from '@gmxb/model';
import type { Choice } from '../mortality/reading.ts';
import { otherThanScale } from '../mortality/society/content.ts';
import type { SocietyDocument } from '../mortality/society/document.ts';
import { chooseTable, hasBothSexes, tablesOf } from '../mortality/society/tables.ts';
import { notScale, type WrittenScale } from './rates.ts';
import { basename } from '../source.ts';

/** One scale, or one for each sex. */
export function societyScales(
  document: SocietyDocument,
  { column }: Choice,
  path: string,
): WrittenScale[] {
  const other = otherThanScale(document);
  if (other) throw notScale(path, other);
  const tables = tablesOf(document, path);
  const sexes = column === undefined && hasBothSexes(tables) ? SEXES : [undefined];
  return sexes.map((sex) => {
    const { table, warnings } = chooseTable(tables, { column, sex }, path);
    const { by, rows, scaling, columns } = table.ultimate;
    if (table.select || (by === 'duration' && columns.length > 1))
      throw new InputError(
        `${path} has rates by age and duration. Expected a scale by age, or by age and calendar year.`,
      );
    return {
      name: (tables.length > 1 && table.label) || document.title || basename(path),
      sex: table.sex,
      cells: [...rows].flatMap(([age, row]) =>
        [...row].map(([year, value]) => ({
          age,
          year,
          value: value / 10 ** scaling,
          where: by === 'year' ? `age ${age}, year ${year}` : `age ${age}`,
        })),
      ),
      warnings: [...warnings, ...table.ultimate.warnings],
    };
  });
}
