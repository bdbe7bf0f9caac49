import {
  InputError,
  yieldCurve,
  type CurveUnit,
  type RateKind,
  type YieldCurve,
} from '@gmxb/model';
import { sheetsFrom, type Sheet } from '../sheet.ts';
import { numberReader, type NumberReader } from '../sheets/numbers.ts';
import { basename, contentOf, type Source } from '../source.ts';
import { chooseColumn, chooseSheet, filled, perIn, valueIn, type Asking } from '../table/index.ts';
import { curvesIn, TOP } from './layout.ts';
import { pointsOf, type Point } from './points.ts';
import type { Series } from './series.ts';
import { CODES, isTenorHeading, unitOfHeading } from './tenors.ts';
import { PER, unitOf } from './units.ts';
import { isEiopaParameter, KINDS } from './wording.ts';
import { zerosFromFactors, zerosFromRates, type CurveChoice } from './zero-rates.ts';

const MOST_MEGABYTES = 50;
const NO_CURVE =
  'has no curve: no tenors were found with rates beside them. Tenors, such as 0.5, 6M or 10 Yr, run down a column or along a row, under a heading such as "Tenor". For a column under another heading, set market.rate.tenors.';

/** The entries and what is said of them. Of several series of codes, one is kept: the kind that is wanted, or zero rates. */
function described(series: Series, sheet: Sheet, name: string, kind: RateKind = 'zero') {
  const all = series.entries();
  const has = (form: RegExp): boolean => all.some(({ tenor }) => form.test(tenor));
  const codes = CODES.filter(({ form }) => has(form));
  const code = codes.find(({ says }) => says.includes(KINDS[kind])) ?? codes.at(0);
  const heading = series.headings.join(' | ');
  const titles = [...series.titles, sheet.name, code?.says];
  if (all.some(({ tenor }) => isEiopaParameter(tenor))) titles.push('EIOPA');
  // The US Treasury's daily file has no title, and its own way to write tenors.
  if (
    has(/^\d+ Mo$/i) &&
    has(/^\d+ Yr$/i) &&
    /\d/.test(heading) &&
    !/zero|spot|forward/i.test(titles.join())
  )
    titles.push('Treasury par yields');
  return {
    entries: code ? all.filter(({ tenor }) => code.form.test(tenor)) : all,
    wording: {
      heading,
      title: titles.join(' | '),
      aside: [basename(name), ...series.notes].join(' | '),
    },
  };
}

/** Only basis points and days reach a thousand, so elsewhere the comma in 5,125 is a decimal one. */
function withRatesRead(sheet: Sheet, unit?: CurveUnit): Sheet {
  const top = sheet.rows.slice(0, TOP.rows).flatMap(filled);
  const isLarge = (cell: string): boolean =>
    perIn(cell) === PER['basis-points'] || (isTenorHeading(cell) && unitOfHeading(cell) === 365);
  if (unit === 'basis-points' || top.some(isLarge)) return sheet;
  const withComma = numberReader(',');
  const numberIn: NumberReader = (cell) => sheet.numberIn(cell) || withComma(cell);
  return { ...sheet, numberIn };
}

function requireValid(
  keys: Omit<YieldCurve, 'warnings'>,
  points: readonly Point[],
  unit: string,
  name: string,
): void {
  const issue = yieldCurve.field.safeParse(keys).error?.issues[0];
  if (!issue) return;
  const at = issue.path.at(1);
  if (typeof at !== 'number') throw new InputError(`${name}: ${issue.message}`);
  const problem = Number.isNaN(keys.curve[at].rate)
    ? `no zero rate fits ${points[at].cell}.`
    : issue.message;
  throw new InputError(
    `${name}, line ${points[at].line}, tenor ${points[at].tenor}, read with the unit ${unit}: ${problem}`,
  );
}

/** Reads a file of rates or discount factors, as zero rates with the given compounding. */
export async function readCurve(file: Source, choice: CurveChoice = {}) {
  const { compounding = 'continuous' } = choice;
  const { name, bytes } = await contentOf(file, MOST_MEGABYTES);
  const warnings: string[] = [];
  const asking = (key: string): Asking => ({ name, option: `market.rate.${key}`, warnings });
  function find(given: Sheet): { sheet: Sheet; all: Series[] } | undefined {
    const sheet = withRatesRead(given, choice.unit);
    const all = curvesIn(sheet, choice.tenors, asking('tenors'));
    return all.length > 0 ? { sheet, all } : undefined;
  }
  const found = await chooseSheet(
    await sheetsFrom(bytes, name),
    choice.sheet,
    find,
    asking('sheet'),
  );
  if (!found) throw new InputError(`${name} ${NO_CURVE}`);
  const series = chooseColumn(found.all, choice.column, 'curve', asking('column'));

  const { entries, wording } = described(series, found.sheet, name, choice.kind);
  const { numberIn } = found.sheet;
  const all = pointsOf(entries, numberIn, asking('column'));
  const points = all.filter(({ time }) => time > 0);
  if (points.length === 0) throw new InputError(`${name}: the curve has no point after time 0.`);
  const unit = choice.unit ?? unitOf(all, wording, asking('unit'));
  const curve =
    unit === 'discount-factor'
      ? zerosFromFactors(all, choice, asking('unit'))
      : zerosFromRates(
          all.map(({ time, cell }) => ({ time, rate: valueIn(cell, numberIn, PER[unit]) })),
          wording,
          choice,
          asking('kind'),
        );
  requireValid({ curve, compounding }, points, unit, name);
  return {
    curve,
    warnings: [...found.sheet.warnings, ...warnings.map((each) => `${basename(name)}: ${each}`)],
  };
}
