/** Decides whether a curve's numbers are decimals, percentages or discount factors. */
import { InputError, type CurveUnit } from '@gmxb/model';
import type { Point } from './points.ts';

export interface Wording {
  /** The curve's own heading or label. */
  readonly heading: string;
  /** What is said of the whole table. */
  readonly title: string;
}

/** Rates up to this size are decimals. Beyond the range that a rate may have, they are percentages. */
const USUAL_DECIMAL = 0.15;
const POSSIBLE_DECIMAL = { min: -0.2, max: 0.5 };

const SIGNS: readonly (readonly [CurveUnit, RegExp])[] = [
  [
    'discount-factor',
    /disc(ount|\.)?[\s_-]*fa[ck]tor|^discounts?$|\bdfs?\b|\bprices?\b|(abzinsungs|diskont)faktor|facteur|\bp\(0, ?t\)/i,
  ],
  ['basis-points', /(?<!\d\s?)\b(bps?|basis points)\b/i],
  ['percent', /(?<!\d\s?)%|per\s?cent|\bpct\b|prozent|pourcent/i],
  ['decimal', /decimal|dezimal/i],
];
const SAYS_RATE = /rate|yield|zero(?![\s-]*(coupon )?bond)|spot|zins|rendite|taux/i;

const unitIn = (text: string): CurveUnit | undefined =>
  SIGNS.find(([, sign]) => sign.test(text.replaceAll('_', ' ')))?.[0];
const signOf = ({ cell }: Point): CurveUnit | undefined =>
  /[%％]$/.test(cell) ? 'percent' : /bps?$/i.test(cell) ? 'basis-points' : undefined;

export function rateFrom(point: Point, unit: Exclude<CurveUnit, 'discount-factor'>): number {
  const own = signOf(point);
  // A cell with a percent sign was divided as it was read.
  if (own === 'percent' || (own ?? unit) === 'decimal') return point.value;
  return Number((point.value / ((own ?? unit) === 'percent' ? 100 : 1e4)).toPrecision(15));
}

const couldBeFactors = (points: readonly Point[]): boolean =>
  points.every(({ time, value }) => {
    const rate = -Math.log(value) / time;
    return time === 0 ? value === 1 : rate > -0.02 && rate < USUAL_DECIMAL;
  });

export function unitOf(
  points: readonly Point[],
  { heading, title }: Wording,
  path: string,
): { unit: CurveUnit; warning?: string } {
  const values = points.map(({ value }) => value);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const size = Math.max(most, -least);
  const sample = points.slice(0, 3).map(({ cell }) => cell);
  const ambiguous = (between: string, units: string): InputError =>
    new InputError(
      `${path}: the numbers (${sample.join(', ')}) could be ${between}, and nothing in the file says which. Set market.rate.unit to ${units}, or say so in the heading, as in "rate (%)".`,
    );

  const saysRate = SAYS_RATE.test(heading);
  const ofTitle = unitIn(title);
  const fitsTitle = ofTitle !== 'discount-factor' || (!saysRate && couldBeFactors(points));
  const said = unitIn(heading) ?? (fitsTitle ? ofTitle : undefined);
  if (said === 'discount-factor') return { unit: said };

  const signed = points.find(signOf);
  if (signed) {
    const bare = points.find((point) => !signOf(point) && point.value !== 0);
    if (!bare) return { unit: 'decimal' };
    throw new InputError(
      `${path}: ${signed.cell} on line ${signed.line} has a unit, and ${bare.cell} on line ${bare.line} has none. Write them alike, or set market.rate.unit for those without.`,
    );
  }
  if (said === 'percent' && size > 0 && size < USUAL_DECIMAL)
    return {
      unit: said,
      warning: `the file says percent, so no rate is above ${size}%. If they are decimals, set market.rate.unit to decimal.`,
    };
  if (said) return { unit: said };

  if (!saysRate && most > USUAL_DECIMAL && couldBeFactors(points)) {
    if (values.length < 2 || values.some((value, k) => value > values[k - 1]))
      throw ambiguous('percentages or discount factors', 'percent or discount-factor');
    return {
      unit: 'discount-factor',
      warning:
        'the numbers are taken as discount factors, since they fall from about 1. Set market.rate.unit to discount-factor, or to percent if they are rates.',
    };
  }
  if (size <= USUAL_DECIMAL) return { unit: 'decimal' };
  if (least < POSSIBLE_DECIMAL.min || most > POSSIBLE_DECIMAL.max) return { unit: 'percent' };
  throw ambiguous('percentages or decimals', 'percent or decimal');
}
