/** Turns a curve's numbers into zero rates. */
import { InputError, TIMES_A_YEAR, zeroRates } from '@gmxb/model';
import type { curveFileField, fields, YieldCurve } from '@gmxb/model';
import { words, type Asking } from '../table/index.ts';
import type { Point } from './points.ts';
import { compoundingOf, couponsOf, kindOf, KINDS, type Wording } from './wording.ts';

export type CurveChoice = Omit<fields.ValueOf<typeof curveFileField>, 'file'>;

function couponsFor(wording: Wording, { name, warnings }: Asking): number {
  const coupons = couponsOf(wording);
  if (!coupons)
    throw new InputError(
      `${name} has par yields or swap rates, and does not say how often their coupons fall. Set market.rate.couponsPerYear, or set market.rate.kind to zero if they are zero rates.`,
    );
  warnings.push(
    `its par yields are bootstrapped with ${coupons} coupon${coupons > 1 ? 's' : ''} a year. Set market.rate.couponsPerYear to confirm or change that.`,
  );
  return coupons;
}

/** Zero rates, compounded as the choice says. The choice comes before the file's own words. */
export function zerosFromRates(
  rates: YieldCurve['curve'],
  wording: Wording,
  choice: CurveChoice,
  asking: Asking,
): YieldCurve['curve'] {
  const { name, warnings } = asking;
  const { kind = kindOf(wording, name), couponsPerYear, compounding = 'continuous' } = choice;
  if (kind !== 'forward' && rates[0].time === 0)
    warnings.push('the rate at time 0 is left out, since it discounts nothing.');
  if (kind === 'par')
    return zeroRates(rates, kind, couponsPerYear ?? couponsFor(wording, asking), compounding);
  if (couponsPerYear)
    throw new InputError(
      `${name} is read as ${KINDS[kind]}, which have no coupons. Set market.rate.kind to par, or leave out couponsPerYear.`,
    );

  const said = compoundingOf(wording);
  const times = choice.compounding ? TIMES_A_YEAR[compounding] : (said ?? Infinity);
  if (said && said !== times)
    warnings.push(
      `its rates are read with ${compounding} compounding, against what it says. Leave out market.rate.compounding to follow the file.`,
    );
  const hints = /\b(annual(ly)?|simple)\b/.test(words(`${wording.heading} ${wording.aside}`));
  if (hints && !said && !choice.compounding)
    warnings.push(
      'its rates are read as continuously compounded. If they are not, set market.rate.compounding to annual.',
    );
  return zeroRates(rates, kind, times, compounding);
}

export function zerosFromFactors(
  points: readonly Point[],
  { kind = 'zero', couponsPerYear, compounding = 'continuous' }: CurveChoice,
  { name, warnings }: Asking,
): YieldCurve['curve'] {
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
