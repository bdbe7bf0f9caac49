/** A file of rates or discount factors, as zero rates. */
import { InputError, yieldCurve, zeroRates, type CurveUnit, type YieldCurve } from '@gmxb/model';
import { sheetsFrom } from '../sheet.ts';
import { numberReader, type NumberReader } from '../sheets/numbers.ts';
import { filled, type Sheet } from '../sheets/rows.ts';
import { basename, contentOf, type Source } from '../source.ts';
import { chooseColumn, chooseSheet, perIn, valueIn, type Asking } from '../table/index.ts';
import { curvesIn, TOP } from './layout.ts';
import { curveOf, type Curve, type CurveChoice } from './points.ts';
import { isTenorHeading, unitOfHeading } from './tenors.ts';
import { compoundingOf, couponsOf, kindOf, KINDS, PER, unitOf } from './wording.ts';

const MOST_MEGABYTES = 50;
const NO_CURVE =
  'has no curve: no tenors were found with rates beside them. Tenors, such as 0.5, 6M or 10 Yr, run down a column or along a row, under a heading such as "Tenor". For a column under another heading, set market.rate.tenors.';

function zerosFromRates(curve: Curve, per: number, { numberIn }: Sheet) {
  const { points, choice, name, warnings } = curve;
  const { kind = kindOf(curve), couponsPerYear, compounding = 'continuous' } = choice;
  if (kind !== 'forward' && points[0].time === 0)
    warnings.push('the rate at time 0 is left out, since it discounts nothing.');
  if (kind !== 'par' && couponsPerYear)
    throw new InputError(
      `${name} is read as ${KINDS[kind]}, which have no coupons. Set market.rate.kind to par, or leave out couponsPerYear.`,
    );
  const times = kind === 'par' ? (couponsPerYear ?? couponsOf(curve)) : compoundingOf(curve);
  const rates = points.map(({ time, cell }) => ({ time, rate: valueIn(cell, numberIn, per) }));
  return zeroRates(rates, kind, times, compounding);
}

function zerosFromFactors({ points, choice, name, warnings }: Curve) {
  const { kind = 'zero', couponsPerYear, compounding = 'continuous' } = choice;
  if (kind !== 'zero' || couponsPerYear)
    throw new InputError(
      `${name} is read as discount factors, which take no kind or coupons. For rates, set market.rate.unit.`,
    );
  if (points[0].time === 0 && points[0].value !== 1)
    warnings.push(`${points[0].cell} at time 0 is left out, since it discounts nothing.`);
  const zeros = points.map(({ time, value, cell, line }) => {
    if (time === 0 || (value > 0 && value < 2)) return { time, rate: -Math.log(value) / time + 0 };
    throw new InputError(
      `${name}, line ${line}: found ${cell}; expected a discount factor, the price today of 1 paid then.`,
    );
  });
  return zeroRates(zeros, kind, Infinity, compounding);
}

/** The zero rates, which must make a curve that a scenario could state. */
function zerosOf(curve: Curve, sheet: Sheet): YieldCurve['curve'] {
  const { name, points, choice } = curve;
  const later = points.filter(({ time }) => time > 0);
  if (later.length === 0) throw new InputError(`${name}: the curve has no point after time 0.`);
  const { unit = unitOf(curve), compounding = 'continuous' } = choice;
  const zeros =
    unit === 'discount-factor' ? zerosFromFactors(curve) : zerosFromRates(curve, PER[unit], sheet);
  const issue = yieldCurve.field.safeParse({ curve: zeros, compounding }).error?.issues[0];
  if (!issue) return zeros;
  const at = issue.path.at(1);
  if (typeof at !== 'number') throw new InputError(`${name}: ${issue.message}`);
  const { line, tenor, cell } = later[at];
  const problem = Number.isNaN(zeros[at].rate) ? `no zero rate fits ${cell}.` : issue.message;
  throw new InputError(
    `${name}, line ${line}, tenor ${tenor}, read with the unit ${unit}: ${problem}`,
  );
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

/** The rates have the compounding of the choice. */
export async function readCurve(file: Source, choice: CurveChoice = {}) {
  const { name, bytes } = await contentOf(file, MOST_MEGABYTES);
  const warnings: string[] = [];
  const asking = (key: string): Asking => ({ name, option: `market.rate.${key}`, warnings });
  function find(given: Sheet) {
    const sheet = withRatesRead(given, choice.unit);
    const all = curvesIn(sheet, choice.tenors, asking('tenors'));
    return all.length > 0 ? { sheet, all } : undefined;
  }
  const sheets = await sheetsFrom(bytes, name);
  const found = await chooseSheet(sheets, choice.sheet, find, asking('sheet'));
  if (!found) throw new InputError(`${name} ${NO_CURVE}`);
  const { sheet, all } = found;
  const series = chooseColumn(all, choice.column, 'curve', asking('column'));
  return {
    curve: zerosOf(curveOf(series, sheet, asking('column'), choice), sheet),
    warnings: [...sheet.warnings, ...warnings.map((each) => `${basename(name)}: ${each}`)],
  };
}
