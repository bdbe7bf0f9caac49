/** The columns of one scale, checked and turned into yearly rates by age and calendar year. */
import { InputError, LARGEST_IMPROVEMENT } from '@gmxb/model';
import type { fields, improvementFileField, ImprovementScale } from '@gmxb/model';
import type { Years } from '../mortality/headings.ts';
import {
  checkedEntries,
  climbsBy,
  exact,
  OLDEST,
  placeOf,
  plainValue,
  requireEveryAge,
  type Series,
} from '../mortality/series.ts';
import { basename } from '../source.ts';
import { perIn, thatApply, twoReadings, words, type Asking } from '../table/index.ts';

/** A file does not say which year its mortality table is for. */
export type Scale = Omit<ImprovementScale, 'baseYear'>;

export type ScaleOptions = Partial<fields.ValueOf<typeof improvementFileField>>;

/** Published scales average 1% to 3% a year. */
const LARGEST_AVERAGE = 0.06;

export const notScale = (name: string, what: string): InputError =>
  new InputError(
    `${name} holds ${what}, not rates of improvement.${what === 'death probabilities' ? ' A table belongs under mortality, as { file }.' : ''}`,
  );

const perOf = ({ declared, headings, ageHeading, titles }: Series): number =>
  declared?.per ?? [...headings, ageHeading, ...titles].map(perIn).find(Boolean) ?? 1;

function checkSizes(columns: readonly Series[], name: string): void {
  const cells = columns.flatMap((series) => {
    const per = perOf(series);
    const isHeaded = per > 1 && !series.declared;
    return series.entries.map((entry) => ({
      entry,
      isHeaded,
      size: Math.abs(plainValue(entry, per)),
    }));
  });
  const { entry, isHeaded, size } = cells.reduce((most, cell) =>
    cell.size > most.size ? cell : most,
  );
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
function compoundingOf(
  { headings, titles, footnotes = [] }: Series,
  name: string,
): ScaleOptions['compounding'] {
  const said = words([...headings, ...titles, ...footnotes].join('; '));
  if (/(exp ?[([{]|\be ?\^ ?[([{]?) ?[-−–]|continuous|force of (mortality )?improvement/.test(said))
    return 'continuous';
  const mayBeExponent =
    /exp ?[([{]|\be ?\^|exponent|trend ?(factor|faktor|function|funktion)|\bdav ?\d|\b(log|ln)\b|lambda|λ|\bf ?\d?( ?\(| )[xy]\b/;
  if (/\(1 ?[-−–].*\) ?\^/.test(said) || !mayBeExponent.test(said)) return 'annual';
  throw twoReadings(`${name}: a year's factor on q`, 'holder.improvement.compounding', {
    annual: '1 − rate',
    continuous: 'exp(−rate)',
  });
}

/** Years are calendar years unless the file says otherwise, or they could as well be those of birth and all lie before the table's. */
function yearsOf(first: Series, years: readonly number[], baseYear: number, name: string): Years {
  const couldBeBirths = years[0] + first.entries[0].age <= baseYear;
  const arePast = years.every((year) => year < baseYear) && Number.isFinite(baseYear);
  const said = first.years ?? (arePast && couldBeBirths ? 'either' : 'calendar');
  if (said !== 'either') return said;
  throw twoReadings(
    `${name}: the years ${years[0]} to ${years.at(-1)}`,
    'holder.improvement.years',
    { calendar: 'calendar years', birth: 'years of birth' },
  );
}

/** For each age, its rates in each year. `years` are those of the columns, in order. */
function ratesByAge(columns: readonly Series[], years: readonly number[], name: string) {
  const gap = columns.length > 1 ? years.findIndex((year, i) => year !== years[0] + i) : -1;
  if (gap >= 0)
    throw new InputError(
      `${name} has no rates for ${years[0] + gap}. A scale by year needs every year from its first to its last.`,
    );
  const sorted = columns.map((series) => {
    if (series.stray)
      throw new InputError(
        `${name}, line ${series.stray}: expected a whole age from 0 to ${OLDEST}.`,
      );
    const entries = checkedEntries(series, name);
    requireEveryAge(entries, name);
    return entries;
  });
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

export function scaleFrom(
  given: readonly Series[],
  { baseYear = Infinity, compounding, years: meant }: ScaleOptions,
  { name, warnings: notes }: Asking,
): Scale {
  const yearOf = ({ period = '' }: Series): number => Number.parseInt(period);
  const columns = given.toSorted((a, b) => yearOf(a) - yearOf(b));
  const [[first], years] = [columns, columns.map(yearOf)];
  const { firstAge, rows } = ratesByAge(columns, years, name);
  checkSizes(columns, name);
  const isExponent = (compounding ?? compoundingOf(first, name)) === 'continuous';
  const rates = rows.map((row) => row.map((rate) => exact(isExponent ? -Math.expm1(-rate) : rate)));

  // Those born in a year are of age x in the calendar year x later, so the last age starts latest.
  const [byYear, lastAge] = [years.length > 1, firstAge + rows.length - 1];
  const byBirth = byYear && (meant ?? yearsOf(first, years, baseYear, name)) === 'birth';
  const firstYear = years[0] + (byBirth ? lastAge : 0);
  if (byBirth && firstYear > baseYear + 1)
    throw new InputError(
      `${name} goes by year of birth, from ${years[0]}. A base year of ${baseYear} needs, at age ${lastAge}, the rates of those born from ${baseYear + 1 - lastAge}.`,
    );
  const inCalendarYears = (row: number[], i: number): number[] =>
    byBirth ? row.slice(Math.min(rows.length - 1 - i, row.length - 1)) : row;
  const warnings = thatApply(
    notes,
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
