/** Decides whether a curve's numbers are decimals, percentages or discount factors. */
import { InputError, type CurveUnit } from '@gmxb/model';
import { perIn, perOfCell, twoReadings, words } from '../table/index.ts';
import type { Curve } from './points.ts';
import { saysRate } from './wording.ts';

export const PER = { decimal: 1, percent: 100, 'basis-points': 1e4 };
const UNITS = Object.keys(PER) as (keyof typeof PER)[];
const NAMES = {
  decimal: 'decimals',
  percent: 'percentages',
  'basis-points': 'basis points',
  'discount-factor': 'discount factors',
};
const OPTION = 'market.rate.unit';

/** Rates up to this size are decimals. Beyond the range that a rate may have, they are percentages. */
const USUAL_DECIMAL = 0.15;
const POSSIBLE_DECIMAL = { min: -0.2, max: 0.5 };
const FACTORS =
  /disc(ount|\.)?[\s-]*fa[ck]tor|^discounts?$|\bdfs?\b|\bprices?\b|(abzinsungs|diskont)faktor|facteur|\bp\(0, ?t\)/;
const NOT_RATES = /accumulat|aufzins|volatilit|spread|inflation/i;

/** A number in a title, such as a notional of 10,000, is no unit. */
export function unitIn(text: string): CurveUnit | undefined {
  if (FACTORS.test(words(text))) return 'discount-factor';
  const per = perIn(text.replace(/\d[\d,.]*/g, '0'));
  return UNITS.find((unit) => PER[unit] === per);
}

function couldBeFactor({ time, value }: Curve['points'][number]): boolean {
  const rate = -Math.log(value) / time;
  return time === 0 ? value === 1 : rate > -0.02 && rate < USUAL_DECIMAL;
}

export function unitOf({ points, heading, title, aside, name, warnings }: Curve): CurveUnit {
  const values = points.map(({ value }) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const size = Math.max(most, -least);
  const examples = points.slice(0, 3).map(({ cell }) => cell);
  const numbers = `${name}: the numbers (${examples.join(', ')})`;
  const either = (...units: CurveUnit[]): InputError =>
    twoReadings(numbers, OPTION, Object.fromEntries(units.map((unit) => [unit, NAMES[unit]])));

  if (NOT_RATES.test(heading) && !saysRate(heading))
    throw new InputError(
      `${numbers} are headed "${heading}". If they are interest rates, set ${OPTION}.`,
    );
  const mayBeFactors = !saysRate(heading) && points.every(couldBeFactor);
  const ofTitle = unitIn(title);
  const said =
    unitIn(heading) ?? (ofTitle !== 'discount-factor' || mayBeFactors ? ofTitle : undefined);
  if (said === 'discount-factor') return said;

  const signed = points.find(({ cell }) => perOfCell(cell));
  if (signed) {
    const bare = points.find(({ cell, value }) => !perOfCell(cell) && value !== 0);
    if (!bare) return 'decimal';
    throw new InputError(
      `${name}: ${signed.cell} on line ${signed.line} has a unit, and ${bare.cell} on line ${bare.line} has none. Write them alike, or set ${OPTION} for those without.`,
    );
  }
  if (said === 'percent' && size > 0 && size < USUAL_DECIMAL)
    warnings.push(
      `the file says percent, so no rate is above ${size}%. If they are decimals, set ${OPTION} to decimal.`,
    );
  if (said) return said;

  if (mayBeFactors && most > USUAL_DECIMAL) {
    if (values.length < 2 || values.some((value, k) => value > values[k - 1]))
      throw either('percent', 'discount-factor');
    warnings.push(
      `the numbers are taken as discount factors, since they fall from about 1. Set ${OPTION} to discount-factor, or to percent if they are rates.`,
    );
    return 'discount-factor';
  }
  const isPercent = least < POSSIBLE_DECIMAL.min || most > POSSIBLE_DECIMAL.max;
  const likely: CurveUnit[] =
    size <= USUAL_DECIMAL ? ['decimal'] : isPercent ? ['percent'] : ['percent', 'decimal'];
  const noted = UNITS.filter((unit) => unit === unitIn(aside));
  const units = [...new Set([...likely, ...noted])];
  if (units.length === 1) return units[0];
  throw either(...units);
}
