/** The numbers of a scale as a file has them, checked and turned into yearly rates. */
import { InputError, LARGEST_IMPROVEMENT, type ImprovementScale, type Sex } from '@gmxb/model';
import { consecutive, exact } from '../mortality/rates.ts';

/** A file does not say which year its mortality table is for. */
export type Scale = Omit<ImprovementScale, 'baseYear'>;

export interface ScaleCell {
  readonly age: number;
  readonly year?: number;
  readonly value: number;
  /** What a heading says that the value is per: 100 for a percentage. */
  readonly per?: number;
  /** Its place in the file, for messages. */
  readonly where: string;
}

export interface WrittenScale {
  readonly name: string;
  readonly sex?: Sex;
  readonly cells: readonly ScaleCell[];
  readonly warnings: readonly string[];
}

/** Published scales average 1% to 3% a year. */
const LARGEST_AVERAGE = 0.06;

export const notScale = (path: string, what: string): InputError =>
  new InputError(
    `${path} holds ${what}, not rates of improvement.${what === 'death probabilities' ? ' A table belongs under mortality, as { file }.' : ''}`,
  );

/** Deaths climb by 5% or more with each year of adult age, and improvement does not. */
function climbsLikeDeaths(cells: readonly ScaleCell[]): boolean {
  const adult = cells
    .filter(({ age, year }) => age >= 40 && year === cells[0].year)
    .sort((a, b) => a.age - b.age);
  if (adult.length < 3 || adult.some(({ value }) => value <= 0)) return false;
  const [young, old] = [adult[0], adult[adult.length - 1]];
  return old.value > young.value * Math.max(2, 1.05 ** (old.age - young.age));
}

function checkSizes(cells: readonly ScaleCell[], path: string): void {
  const size = ({ value, per = 1 }: ScaleCell): number => Math.abs(value / per);
  const largest = cells.reduce((most, cell) => (size(cell) > size(most) ? cell : most));
  const average = cells.reduce((sum, cell) => sum + size(cell), 0) / cells.length;
  const place = `${path}, ${largest.where}`;
  if (climbsLikeDeaths(cells)) throw notScale(path, 'death probabilities');
  if (size(largest) > LARGEST_IMPROVEMENT || average > LARGEST_AVERAGE)
    throw new InputError(
      `${place}: a yearly improvement of ${exact(100 * size(largest))}% is too large. ${largest.per ? 'Check the column.' : 'If the rates are percentages, put % in the heading or after each. If they are factors, give 1 less each.'}`,
    );
  if (largest.per && largest.value !== 0 && Math.abs(largest.value) <= LARGEST_AVERAGE)
    throw new InputError(
      `${place}: the heading says that the rates are per ${largest.per}, but even the largest looks like a decimal. Take the unit out of the heading, or write % after each rate.`,
    );
}

/** The rates of one year, or of every year, by age. */
function byAge(cells: readonly ScaleCell[], path: string): { firstAge: number; rates: number[] } {
  const { firstAge, values } = consecutive(
    cells.map((cell, index) => ({ ...cell, value: index })),
    path,
  );
  return { firstAge, rates: values.map((i) => exact(cells[i].value / (cells[i].per ?? 1))) };
}

function byAgeAndYear(cells: readonly ScaleCell[], path: string): Scale {
  const ofYear = new Map<number, ScaleCell[]>();
  for (const cell of cells) {
    const { year = 0 } = cell;
    (ofYear.get(year) ?? ofYear.set(year, []).get(year))?.push(cell);
  }
  const years = [...ofYear.keys()].sort((a, b) => a - b);
  const gap = years.findIndex((year, i) => year !== years[0] + i);
  if (gap >= 0)
    throw new InputError(
      `${path} has no rates for ${years[0] + gap}. A scale by year needs every year from its first to its last.`,
    );
  const columns = years.map((year) => byAge(ofYear.get(year) ?? [], path));
  const ages = columns.map(
    ({ firstAge, rates }) => `${firstAge} to ${firstAge + rates.length - 1}`,
  );
  const odd = ages.findIndex((each) => each !== ages[0]);
  if (odd >= 0)
    throw new InputError(
      `${path} has ages ${ages[0]} in ${years[0]}, but ${ages[odd]} in ${years[odd]}. Every year needs the same ages.`,
    );
  return {
    firstAge: columns[0].firstAge,
    firstYear: years[0],
    rates: columns[0].rates.map((_, i) => columns.map(({ rates }) => rates[i])),
  };
}

export function scaleFrom({ name, sex, cells, warnings }: WrittenScale, path: string): Scale {
  if (cells.length === 0) throw new InputError(`${path} has no table of rates by age.`);
  for (const { age, value, where } of cells) {
    if (!(age <= 150))
      throw new InputError(`${path}, ${where}: expected a whole age from 0 to 150.`);
    if (!Number.isFinite(value))
      throw new InputError(`${path}, ${where}: expected a number for age ${age}.`);
  }
  checkSizes(cells, path);
  const goesByYear = cells.some(({ year }) => year !== cells[0].year);
  return {
    name: name.slice(0, 200),
    ...(goesByYear ? byAgeAndYear(cells, path) : byAge(cells, path)),
    ...(sex && { sex }),
    ...(warnings.length > 0 && { warnings }),
  };
}
