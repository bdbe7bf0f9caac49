/** Hull and White (1990): dr = (θ(t) − reversion × r) dt + volatility dW, with θ fitted to today's curve. */
import {
  asPercent,
  fileWarnings,
  number,
  refuse,
  section,
  word,
  type Field,
} from '../scenario/fields.ts';
import {
  checkedZeros,
  compoundingField,
  curveField,
  flat,
  kindKeys,
  yieldCurve,
  type YieldCurve,
} from './curve.ts';
import { gaussianKeys, gaussianRate, type GaussianKeys } from './gaussian-rate.ts';
import { RATE_RANGE, type RateProcess } from './process.ts';

/** It has either `initial`, for a flat curve, or `curve`. */
export interface HullWhite extends GaussianKeys, Partial<YieldCurve> {
  readonly model: 'hull-white';
  readonly initial?: number;
}

export const hullWhite = {
  typical: { initial: '4%', reversion: 0.1, volatility: '1%' },
  field: section({
    model: word(['hull-white']).describe(
      "Hull and White: dr = (θ(t) − reversion × r) dt + volatility dW, fitted to today's curve.",
    ),
    ...gaussianKeys,
    initial: number(RATE_RANGE).optional().describe('A flat, continuously compounded curve.'),
    curve: curveField.optional().describe('Rates by time, in place of initial.'),
    ...kindKeys,
    compounding: compoundingField.optional().describe('Of those rates; continuous by default.'),
    warnings: fileWarnings,
  }).transform(({ kind, couponsPerYear, ...keys }, context) => {
    const { initial, curve, compounding = 'continuous' } = keys;
    if ((initial === undefined) === (curve === undefined))
      return refuse(context, "expected today's curve as exactly one of initial, curve and file.");
    if (curve)
      return {
        ...keys,
        curve: checkedZeros({ curve, kind, couponsPerYear, compounding }, context),
      };
    const ofCurve = { kind, couponsPerYear, compounding: compounding === 'annual' };
    for (const [key, given] of Object.entries(ofCurve))
      if (given)
        refuse(context, 'applies only to a curve; initial is continuously compounded.', [key]);
    return keys;
  }) satisfies Field<HullWhite>,

  process(keys: HullWhite): RateProcess<HullWhite> {
    const { initial = NaN, curve, compounding = 'continuous' } = keys;
    const today = curve ? yieldCurve.process({ curve, compounding }) : flat.process(initial);
    function movedTo(level: number): HullWhite {
      const moved = today.level.movedTo(level);
      return { ...keys, ...(typeof moved === 'number' ? { initial: moved } : moved) };
    }
    return {
      ...today,
      random: gaussianRate(keys, today),
      level: { ...today.level, movedTo },
      summary: `hull-white: reversion ${keys.reversion}, volatility ${asPercent(keys.volatility)}, fundCorrelation ${keys.fundCorrelation}; ${today.summary}`,
    };
  },
};
