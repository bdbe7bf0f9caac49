/** The parts of a Society of Actuaries file as series, with select rates joined to their ultimate ones. */
import { InputError } from '@gmxb/model';
import { basename } from '../../source.ts';
import { sexIn, withSex, yearsIn } from '../headings.ts';
import { AN_AGE, OLDEST, type Entry, type Series } from '../series.ts';
import { contentOf, type Part } from './part.ts';

/** A part as a series for each duration or year, in order. Without a second axis, it has one. */
type Grid = ReturnType<typeof gridOf>;

const AGE = /\bage|age$/i;
const EARLIEST_YEAR = 1500;

const isByAge = ({ axes }: Part): boolean =>
  axes.length <= 2 &&
  axes.filter((axis) => AGE.test(axis)).length === 1 &&
  axes.every((axis) => AGE.test(axis) || /dur|year|select|birth|cohort/i.test(axis));

/** By place on the second axis. An empty cell is left out: it is not a zero. */
function entriesOf({ axes, cells }: Part, name: string): Map<number, Entry[]> {
  const ageAxis = axes.findIndex((axis) => AGE.test(axis));
  const columns = new Map<number, Entry[]>();
  for (const { at, text, value } of cells.filter((cell) => cell.text !== '')) {
    const [age, column] = [at[ageAxis], axes.length > 1 ? at[1 - ageAxis] : 0];
    const refuse = (problem: string): never => {
      const place = axes.map(
        (axis, i) => `${axis.toLowerCase()} ${Number.isNaN(at[i] ?? NaN) ? '?' : at[i]}`,
      );
      throw new InputError(`${name}, ${place.join(', ')} ("${text.slice(0, 40)}"): ${problem}.`);
    };
    if (at.length !== axes.length) refuse(`the values do not fit the axes, ${axes.join(' and ')}`);
    if (!Number.isInteger(age) || age < 0 || age > OLDEST) refuse(`expected ${AN_AGE}`);
    if (!Number.isInteger(column)) refuse('expected a whole duration or year');
    if (!Number.isFinite(value)) refuse('expected a number');
    const entries = columns.get(column) ?? [];
    if (entries.some((entry) => entry.age === age)) refuse('this rate appears twice');
    columns.set(column, [...entries, { age, value }]);
  }
  if (columns.size === 0) throw new InputError(`${name} has a part with no rates.`);
  return columns;
}

function gridOf(part: Part, name: string) {
  const { title, summary, description, axes, last, scaling, cells } = part;
  const power = Number(scaling);
  if (!Number.isInteger(power) || Math.abs(power) > 9)
    throw new InputError(
      `${name}: found a scaling factor of "${scaling}"; expected a power of ten, such as 3 for rates per thousand.`,
    );
  const entries = entriesOf(part, name);
  const places = [...entries.keys()].sort((a, b) => a - b);
  // An axis named Year may count policy years.
  const by = axes.length === 1 ? undefined : places[0] >= EARLIEST_YEAR ? 'year' : 'duration';

  const reached = cells.reduce((most, { at }) => Math.max(most, at[0]), 0);
  const cut = `${basename(name)} declares rates to ${axes[0].toLowerCase()} ${last}, but they stop at ${reached}. It may have been cut short.`;
  const titles = [description, title, summary];
  const columns = places.map((place): Series => {
    const own = entries.get(place)?.toSorted((a, b) => a.age - b.age) ?? [];
    const { meaning, warnings, ...quantity } = contentOf(part, own, power);
    return {
      file: name,
      place,
      names: [],
      label: description,
      headings: [by === 'duration' ? String(place) : description],
      titles,
      ageHeading: axes.find((axis) => AGE.test(axis)) ?? '',
      meaning,
      sex: titles.map(sexIn).find(Boolean),
      period: by === 'year' ? String(place) : undefined,
      years: yearsIn(axes, titles),
      entries: own,
      declared: { title, ...quantity },
      warnings: reached < last ? [...warnings, cut] : warnings,
    };
  });
  return { by, places, columns };
}

/** A single duration is a select year only if it is the first, and does not carry on from the part before. */
function isSelect({ by, places }: Grid, i: number, grids: readonly Grid[]): boolean {
  if (by !== 'duration') return false;
  if (places.length > 1) return true;
  const before = i > 0 && grids[i - 1].by === 'duration' ? grids[i - 1].places.at(-1) : undefined;
  return places[0] <= 1 && grids.length > 1 && before !== places[0] - 1;
}

/** Each table is one series, or one for each year. Select rates and their ultimate ones are one table. */
function tablesOf(grids: readonly Grid[], name: string): (readonly Series[])[] {
  const selects = grids.map(isSelect);
  // Select rates come before their ultimate ones, unless the file ends with select rates.
  const step = selects.at(-1) ? -1 : 1;
  const refuse = (problem: string): never => {
    throw new InputError(`${name} has ${problem}.`);
  };
  return grids.flatMap(({ by, places, columns }, i) => {
    const [{ ageHeading, label, sex, warnings }] = columns;
    if (!selects[i]) {
      if (selects[i - step]) return [];
      if (by === 'duration' && places[0] > 1 && /issue|entry/i.test(ageHeading))
        refuse('rates by age at issue for one duration, and no select rates');
      return [columns];
    }
    const partner = grids[step > 0 ? selects.indexOf(false, i) : selects.lastIndexOf(false, i)];
    if (!partner || partner.by === 'year')
      refuse('select rates, but no ultimate rates to follow them');
    const gap = places.findIndex((place, k) => place !== Math.min(1, places[0]) + k);
    if (gap >= 0) refuse(`select rates, but duration ${Math.min(1, places[0]) + gap} is missing`);
    const [ultimate] = partner.columns;
    const both = [...new Set([...warnings, ...ultimate.warnings])];
    return [[{ ...ultimate, label, sex, select: columns, warnings: both }]];
  });
}

export function societySeries(parts: readonly Part[], name: string): Series[] {
  if (parts.length === 0 || !parts.every(isByAge))
    throw new InputError(
      `${name} has tables by ${parts.map(({ axes }) => axes.join(' and ')).join('; ') || 'nothing'}. Expected rates by age, by age and duration, or by age and year.`,
    );
  const grids = parts.map((part) => gridOf(part, name));
  const tables = tablesOf(grids, name);
  const whole = parts[0].title || basename(name);
  return tables.flatMap((columns, i) => {
    const { label, sex } = columns[0];
    const ofPart = tables.length > 1 && {
      part: `${i + 1}: ${label || 'no description'}`,
      title: label.startsWith(whole) ? label : `${whole}, ${label || `part ${i + 1}`}`,
    };
    return columns.map((series) => ({
      ...series,
      place: i + 1,
      names: withSex([label].filter(Boolean), sex),
      declared: series.declared && { ...series.declared, ...ofPart },
    }));
  });
}
