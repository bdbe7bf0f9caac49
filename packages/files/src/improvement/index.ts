/** A file's scales of improvement, checked and turned into yearly rates by age and calendar year. */
import { InputError, LARGEST_IMPROVEMENT, SEXES } from '@gmxb/model';
import type { fields, improvementFileField, ImprovementScale } from '@gmxb/model';
import { columnError, ofColumn, seriesIn } from '../mortality/choose.ts';
import { AN_IMPROVEMENT_SCALE, sexIn, type Years } from '../mortality/headings.ts';
import { exact, placeOf, plainValue, strictEntries, type Series } from '../mortality/series.ts';
import { climbsBy } from '../mortality/shape.ts';
import { basename, type Source } from '../source.ts';
import { perIn, thatApply, twoReadings, words, type Asking } from '../table/index.ts';

/** A file does not say which year its mortality table is for. */
type Scale = Omit<ImprovementScale, 'baseYear'>;
type ScaleOptions = Partial<fields.ValueOf<typeof improvementFileField>>;

/** Published scales average 1% to 3% a year. */
const LARGEST_AVERAGE = 0.06;

const notScale = (name: string, what: string): InputError =>
  new InputError(
    `${name} holds ${what}, not rates of improvement.${what === 'death probabilities' ? ' A table belongs under mortality, as { file }.' : ''}`,
  );

const perOf = ({ declared, headings, ageHeading, titles }: Series): number =>
  declared?.per ?? [...headings, ageHeading, ...titles].map(perIn).find(Boolean) ?? 1;

function checkSizes(columns: readonly Series[], name: string): void {
  const cells = columns.flatMap((series) => {
    const per = perOf(series);
    const sizes = series.entries.map((entry) => Math.abs(plainValue(entry, per)));
    return sizes.map((size, i) => ({ series, entry: series.entries[i], size }));
  });
  const { series, entry, size } = cells.reduce((a, b) => (b.size > a.size ? b : a));
  const isHeaded = perOf(series) > 1 && !series.declared;
  const average = cells.reduce((sum, cell) => sum + cell.size, 0) / cells.length;
  const adult = columns[0].entries.filter(({ age }) => age >= 40);
  if (adult.length > 2 && adult.every(({ value }) => value > 0) && climbsBy(adult, 1.05))
    throw notScale(name, 'death probabilities');
  if (size > LARGEST_IMPROVEMENT || average > LARGEST_AVERAGE)
    throw new InputError(
      `${name}, ${placeOf(entry)}: a yearly improvement of ${exact(100 * size)}% is too large. ${isHeaded ? 'Check the column.' : 'If the rates are percentages, put % in the heading or after each. If they are factors, give 1 less each.'}`,
    );
  if (isHeaded && !entry.hasUnit && size > 0 && Math.abs(entry.value) <= LARGEST_AVERAGE)
    throw new InputError(
      `${name}, ${placeOf(entry)}: the heading gives the rates a unit, but even the largest looks like a decimal. Take the unit out of the heading, or write % after each rate.`,
    );
}

/** A formula or a name says how the rates compound. A trend factor is usually an exponent, but not always. */
function compoundingOf({ file, headings, titles, footnotes = [] }: Series) {
  const said = words([...headings, ...titles, ...footnotes].join('; '));
  if (/(exp ?[([{]|\be ?\^ ?[([{]?) ?[-−–]|continuous|force of (mortality )?improvement/.test(said))
    return 'continuous';
  const mayBeExponent =
    /exp ?[([{]|\be ?\^|exponent|trend ?(factor|faktor|function|funktion)|\bdav ?\d|\b(log|ln)\b|lambda|λ|\bf ?\d?( ?\(| )[xy]\b/;
  if (/\(1 ?[-−–].*\) ?\^/.test(said) || !mayBeExponent.test(said)) return 'annual';
  throw twoReadings(`${file}: a year's factor on q`, 'holder.improvement.compounding', {
    annual: '1 − rate',
    continuous: 'exp(−rate)',
  });
}

/** Years are calendar years unless the file says otherwise, or they could as well be those of birth and all lie before the table's. */
function yearsOf(first: Series, years: readonly number[], baseYear: number): Years {
  const couldBeBirths = years[0] + first.entries[0].age <= baseYear;
  const arePast = years.every((year) => year < baseYear) && Number.isFinite(baseYear);
  const said = first.years ?? (arePast && couldBeBirths ? 'either' : 'calendar');
  if (said !== 'either') return said;
  const subject = `${first.file}: the years ${years[0]} to ${years.at(-1)}`;
  const readings = { calendar: 'calendar years', birth: 'years of birth' };
  throw twoReadings(subject, 'holder.improvement.years', readings);
}

/** For each age, its rates in each year. `years` are those of the columns, in order. */
function ratesByAge(columns: readonly Series[], years: readonly number[], name: string) {
  const gap = columns.length > 1 ? years.findIndex((year, i) => year !== years[0] + i) : -1;
  if (gap >= 0)
    throw new InputError(
      `${name} has no rates for ${years[0] + gap}. A scale by year needs every year from its first to its last.`,
    );
  const sorted = columns.map(strictEntries);
  const ages = sorted.map((entries) => `${entries[0].age} to ${entries.at(-1)?.age}`);
  const odd = ages.findIndex((each) => each !== ages[0]);
  if (odd >= 0)
    throw new InputError(
      `${name} has ages ${ages[0]} in ${years[0]}, but ${ages[odd]} in ${years[odd]}. Every year needs the same ages.`,
    );
  const pers = columns.map(perOf);
  return {
    firstAge: sorted[0][0].age,
    rows: sorted[0].map((_, i) => sorted.map((entries, k) => plainValue(entries[i], pers[k]))),
  };
}

function scaleFrom(given: Series[], options: ScaleOptions, asking: Asking): Scale {
  const { name } = asking;
  const { baseYear = Infinity, compounding, years: meant } = options;
  const yearOf = ({ period = '' }: Series): number => Number.parseInt(period);
  const columns = given.toSorted((a, b) => yearOf(a) - yearOf(b));
  const [[first], years] = [columns, columns.map(yearOf)];
  const { firstAge, rows } = ratesByAge(columns, years, name);
  checkSizes(columns, name);
  const isExponent = (compounding ?? compoundingOf(first)) === 'continuous';
  const rates = rows.map((row) => row.map((rate) => exact(isExponent ? -Math.expm1(-rate) : rate)));

  // Those born in a year are of age x in the calendar year x later, so the last age starts latest.
  const [byYear, lastAge] = [years.length > 1, firstAge + rows.length - 1];
  const byBirth = byYear && (meant ?? yearsOf(first, years, baseYear)) === 'birth';
  const firstYear = years[0] + (byBirth ? lastAge : 0);
  if (byBirth && firstYear > baseYear + 1)
    throw new InputError(
      `${name} goes by year of birth, from ${years[0]}. A base year of ${baseYear} needs, at age ${lastAge}, the rates of those born from ${baseYear + 1 - lastAge}.`,
    );
  const inCalendarYears = (row: number[], i: number): number[] =>
    byBirth ? row.slice(Math.min(rows.length - 1 - i, row.length - 1)) : row;
  const warnings = thatApply(
    asking.warnings,
    first.warnings,
    byBirth &&
      'The scale goes by year of birth, so a rate is for the calendar year of birth plus age.',
  );
  return {
    name: (first.declared?.title || basename(name)).slice(0, 200),
    firstAge,
    ...(byYear ? { firstYear, rates: rates.map(inCalendarYears) } : { rates: rates.flat() }),
    ...(first.sex && { sex: first.sex }),
    ...(warnings.length > 0 && { warnings }),
  };
}

const holds = ({ meaning }: Series): string | undefined =>
  typeof meaning === 'string' ? 'death probabilities' : meaning?.other;

/** The columns that are headed as a scale, or else those that are not headed as anything else. */
function likelyScales(all: Series[], name: string): Series[] {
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
  const { all, asking } = await seriesIn(file, choice, (tables) =>
    tables.every(([{ sheet = '' }]) => sexIn(sheet)) ? tables.flat() : undefined,
  );
  const found = likelyScales(ofColumn(all, choice, asking), asking.name);
  const bySex = SEXES.map((sex) => found.filter((series) => series.sex === sex));
  const scales = bySex.every((columns) => columns.length > 0) ? bySex : [found];
  if (!scales.every(isOneScale))
    throw columnError((noun) => `several ${noun}s`, found, all, asking);
  return scales.map((columns) => scaleFrom(columns, choice, asking));
}
