import { InputError, SEXES } from '@gmxb/model';
import { columnError, ofColumn } from '../mortality/choose.ts';
import { seriesIn } from '../mortality/formats.ts';
import { AN_IMPROVEMENT_SCALE, sexIn } from '../mortality/headings.ts';
import type { Series } from '../mortality/series.ts';
import type { Source } from '../source.ts';
import { words } from '../table/index.ts';
import { notScale, scaleFrom, type Scale, type ScaleOptions } from './rates.ts';

const holds = ({ meaning }: Series): string | undefined =>
  typeof meaning === 'string' ? 'death probabilities' : meaning?.other;

/** The columns that are headed as a scale, or else those that are not headed as anything else. */
function likelyScales(all: readonly Series[], name: string): readonly Series[] {
  const found = [AN_IMPROVEMENT_SCALE, undefined]
    .map((what) => all.filter((series) => holds(series) === what))
    .find((some) => some.length > 0);
  if (!found) throw notScale(name, holds(all[0]) ?? '');
  if (found.some(({ select }) => select))
    throw new InputError(
      `${name} has rates by age and duration. Expected a scale by age, or by age and calendar year.`,
    );
  // Two headings that differ only in a last x and y, such as G2x and G2y, are for men and women.
  const [first, second] = found.map(({ label }) => words(label));
  return found.length === 2 && first.endsWith('x') && second === first.replace(/x$/, 'y')
    ? found.map((series, i) => ({ ...series, sex: series.sex ?? SEXES[i] }))
    : found;
}

function isOneScale(columns: readonly Series[]): boolean {
  const years = new Set(columns.map(({ period = '' }) => period));
  const isYear = (year: string): boolean => /^\d{4}\+?$/.test(year);
  return columns.length === 1 || (years.size === columns.length && [...years].every(isYear));
}

/** Reads a file of improvement rates: one scale, or the male one and then the female one. */
export async function readScales(file: Source, choice: ScaleOptions = {}): Promise<Scale[]> {
  const { all, asking } = await seriesIn(file, choice, {
    isWanted: () => true,
    settle: (tables) =>
      tables.every(([{ sheet = '' }]) => sexIn(sheet)) ? tables.flat() : undefined,
  });
  const found = likelyScales(ofColumn(all, choice.column, asking), asking.name);
  const bySex = SEXES.map((sex) => found.filter((series) => series.sex === sex));
  const scales = bySex.every((columns) => columns.length > 0) ? bySex : [found];
  if (!scales.every(isOneScale))
    throw columnError((noun) => `several ${noun}s`, found, all, asking);
  return scales.map((columns) => scaleFrom(columns, choice, asking));
}
