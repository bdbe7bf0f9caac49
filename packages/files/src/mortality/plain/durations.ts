/** A select table: a column for each policy year, then one of ultimate rates. */
import type { MortalityTable } from '@gmxb/model';
import { converted, type Converted } from './convert.ts';
import { plain } from './headings.ts';
import type { Series } from './series.ts';

const nameOf = ({ headings }: Series): string => plain(headings.at(-1) ?? '');

function durationOf(series: Series): number {
  const name = nameOf(series);
  if (/^q ?\[x\]$/.test(name)) return 0;
  return Number(
    /^(?:(?:duration|dur\.?|(?:policy )?year|select|dauer|jahr|duree|annee) ?|q ?\[x(?: ?[-−] ?\d+)?\] ?\+ ?)?(\d\d?)$/.exec(
      name,
    )?.[1] ?? NaN,
  );
}

export function isSelectTable(columns: readonly Series[]): boolean {
  const durations = columns.slice(0, -1).map(durationOf);
  return (
    durations[0] <= 1 &&
    durations.every((duration, i) => duration === durations[0] + i) &&
    /ult|\d ?\+$|\d and over|^q ?\(?x/.test(nameOf(columns[columns.length - 1]))
  );
}

export function selectTable(
  columns: readonly Series[],
  name: string,
): Converted & Pick<MortalityTable, 'select'> {
  const last = columns[columns.length - 1];
  const years = columns.slice(0, -1).map((column) => converted(column, name));
  const ultimate = converted(last, name);
  const ageHeading = plain(last.ages.heading);
  const byAttainedAge =
    /attained|erreicht|atteint/.test(ageHeading) ||
    columns.some((column) => /\[x ?[-−]/.test(nameOf(column)));
  const rateAt = ({ firstAge, q }: Converted, age: number): number | undefined => q[age - firstAge];
  const q = years[0].q.map((_, row) => {
    const rates = years.map((year, k) =>
      rateAt(year, years[0].firstAge + row + (byAttainedAge ? k : 0)),
    );
    return rates.slice(0, [...rates, undefined].indexOf(undefined)) as number[];
  });
  // Ultimate rates below the last select ones on the same row can only be for that row's own age.
  const final = years[years.length - 1];
  const lower = final.q.filter((rate, i) => (rateAt(ultimate, final.firstAge + i) ?? 1) < rate);
  const ownAge =
    byAttainedAge || /^q ?\(?x\)?$/.test(nameOf(last)) || 2 * lower.length > final.q.length;
  const shift = ownAge ? 0 : years.length;
  const isStated = byAttainedAge || /x ?\+/.test(nameOf(last));
  const assumed = `Each row is read as an age at issue, with its ultimate rate for ${ownAge ? 'that same age' : `the age ${shift} years later`}. If every rate is for its row's age, head the ages "Attained age".`;
  return {
    ...ultimate,
    firstAge: ultimate.firstAge + shift,
    select: { firstAge: years[0].firstAge, q },
    warnings: [
      ...new Set([...years, ultimate].flatMap(({ warnings }) => warnings)),
      ...(isStated ? [] : [assumed]),
    ],
  };
}
