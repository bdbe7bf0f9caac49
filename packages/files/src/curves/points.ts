/** One curve of a file: its usable entries, and what the file says of them. */
import { fields, InputError, type curveFileField } from '@gmxb/model';
import { isBlank, isErrorCell, NO_STORED_VALUE, type Sheet } from '../sheets/rows.ts';
import { basename } from '../source.ts';
import { listed, valueIn, type Asking } from '../table/index.ts';
import type { Entry, Series } from './series.ts';
import { CODES, isEiopaParameter } from './tenors.ts';

export type CurveChoice = Omit<fields.ValueOf<typeof curveFileField>, 'file'>;

interface Point extends Entry {
  /** Divided by its own sign, if it has one. */
  readonly value: number;
}

const named = (entries: readonly Entry[]): string =>
  listed(entries.map(({ tenor, line }) => `"${tenor}" (line ${line})`));

/** In the order of time. Whatever is left out is reported. */
function pointsOf(entries: Entry[], { numberIn }: Sheet, { name, warnings }: Asking): Point[] {
  const hasTime = ({ time }: Entry): boolean => !Number.isNaN(time);
  const [first, last] = [entries.findIndex(hasTime), entries.findLastIndex(hasTime)];
  const [points, gaps, outside]: [Point[], Entry[], Entry[]] = [[], [], []];
  for (const [k, entry] of entries.entries()) {
    const { line, tenor, cell } = entry;
    const value = valueIn(cell, numberIn);
    const refusal = (problem: string): InputError =>
      new InputError(`${name}, line ${line}: ${problem}.`);
    if (cell === NO_STORED_VALUE || tenor === NO_STORED_VALUE)
      throw refusal('a formula has no calculated value. Recalculate the workbook and save it');
    if (!hasTime(entry)) {
      if (k > first && k < last)
        throw refusal(
          `found the tenor ${fields.show(tenor)}; expected years up to 200, or a form such as 6M or 10Y`,
        );
      if (!isEiopaParameter(tenor)) outside.push(entry);
    } else if (!Number.isNaN(value)) points.push({ ...entry, value });
    else if (isBlank(cell) || isErrorCell(cell)) gaps.push(entry);
    else throw refusal(`found ${fields.show(cell)} for the tenor ${tenor}; expected a number`);
  }
  if (gaps.length > 0)
    warnings.push(`there is no value for ${named(gaps)}, so the other points set the rate there.`);
  if (outside.length > 0)
    warnings.push(`the number for ${named(outside)} is left out, since that is not a tenor.`);

  const rises = (k: number): boolean => points[k]?.time > points[k - 1]?.time;
  const restart = points.find(
    (_, k) => rises(k - 1) && rises(k + 1) && points[k].time < points[k - 1].time,
  );
  if (restart)
    warnings.push(`the tenors start again at ${named([restart])}, and all are read as one curve.`);
  points.sort((a, b) => a.time - b.time);
  return points.filter((point, k) => {
    const before = points[k - 1];
    if (k === 0 || point.time - before.time > 1e-9) return true;
    if (point.value === before.value) return false;
    throw new InputError(
      `${name}: the tenor ${point.tenor} is given twice, as ${before.cell} on line ${before.line} and as ${point.cell} on line ${point.line}. Keep one.`,
    );
  });
}

export type Curve = ReturnType<typeof curveOf>;

/** Of several series of codes, one is kept: the kind that is wanted, or zero rates. */
export function curveOf(series: Series, sheet: Sheet, asking: Asking, choice: CurveChoice) {
  const all = series.entries();
  const has = (form: RegExp): boolean => all.some(({ tenor }) => form.test(tenor));
  const codes = CODES.filter(({ form }) => has(form));
  const code = codes.find(({ says }) => says.includes(choice.kind ?? 'zero')) ?? codes.at(0);
  const heading = series.headings.join(' | ');
  const titles = [...series.titles, sheet.name, code?.says];
  if (all.some(({ tenor }) => isEiopaParameter(tenor))) titles.push('EIOPA');
  // The US Treasury's daily file has no title, and its own way to write tenors.
  const isTreasury = has(/^\d+ Mo$/i) && has(/^\d+ Yr$/i) && /\d/.test(heading);
  if (isTreasury && !/zero|spot|forward/i.test(titles.join())) titles.push('Treasury par yields');
  const entries = code ? all.filter(({ tenor }) => code.form.test(tenor)) : all;
  return {
    ...asking,
    choice,
    points: pointsOf(entries, sheet, asking),
    /** The curve's own heading or label. */
    heading,
    /** What is said of the whole table. */
    title: titles.join(' | '),
    /** The file's name and its footnotes, which raise a doubt about the kind or the unit, and settle neither. */
    aside: [basename(asking.name), ...series.notes].join(' | '),
  };
}
