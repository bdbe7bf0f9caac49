/** Hull–White and Vasicek rates: a Gaussian level, shifted so that today's bond prices come back. They differ only in today's curve. */
import { decayIntegral, meanIntegral } from '../processes/diffusion.ts';
import { gaussianProcess, integralsOfDuration } from '../processes/gaussian.ts';
import {
  asPercent,
  fileWarnings,
  number,
  refuse,
  section,
  word,
  type ValueOf,
  type ValuesOf,
} from '../scenario/fields.ts';
import { compoundingField, curveField, flat, kindKeys, withZeros, yieldCurve } from './curve.ts';
import {
  correlationKeys,
  fromForwards,
  RATE_RANGE,
  type KnownRates,
  type RandomRate,
  type RateProcess,
} from './process.ts';

export const gaussianKeys = {
  reversion: number({ min: 0, max: 10, unit: 'a year' }).describe(
    'The speed at which the rate reverts.',
  ),
  volatility: number({ min: 0, max: 0.1, percent: true, unit: 'a year' }).describe(
    'Of the short rate itself, such as 1%.',
  ),
  ...correlationKeys,
};

type GaussianKeys = ValuesOf<typeof gaussianKeys>;

/** What the variance of the rate's integral takes off the forward rate between two times. */
function convexityOver({ reversion, volatility }: GaussianKeys, from: number, to: number): number {
  const [before, after] = [from, to].map((time) => integralsOfDuration(reversion, time).second);
  return (volatility ** 2 * (after - before)) / (2 * (to - from));
}

/** Below this, the rate is its curve. */
const CERTAIN = 1e-12;

function fittedTo(today: KnownRates, keys: GaussianKeys): RandomRate | undefined {
  const { initial, discount, forward } = today;
  const { reversion, volatility, fundCorrelation, varianceCorrelation } = keys;
  if (volatility < CERTAIN) return undefined;
  return {
    ...gaussianProcess({ initial, mean: initial, reversion, volatility }),
    ...{ fundCorrelation, varianceCorrelation },
    shift: (from, to) => forward(from, to) - initial + convexityOver(keys, from, to),
    bond: (time, level, term) =>
      discount(time, time + term) *
      Math.exp(
        term * (convexityOver(keys, 0, term) - convexityOver(keys, time, time + term)) -
          (level - initial) * decayIntegral(reversion, term),
      ),
    bondDuration: (term) => decayIntegral(reversion, term),
  };
}

const hullWhiteField = section({
  model: word(['hull-white']).describe(
    "Hull and White: dr = (θ(t) − reversion × r) dt + volatility dW, fitted to today's curve.",
  ),
  ...gaussianKeys,
  initial: number(RATE_RANGE).optional().describe('A flat, continuously compounded curve.'),
  curve: curveField.optional().describe('Rates by time, in place of initial.'),
  ...kindKeys,
  compounding: compoundingField.optional().describe('Of those rates; continuous by default.'),
  warnings: fileWarnings,
}).transform((keys, context) => {
  const { initial, curve, kind, couponsPerYear, compounding } = keys;
  if ((initial === undefined) === (curve === undefined))
    return refuse(context, "expected today's curve as exactly one of initial, curve and file.");
  if (curve) return withZeros({ ...keys, curve }, context);
  const ofCurve = { kind, couponsPerYear, compounding: compounding === 'annual' };
  for (const [key, given] of Object.entries(ofCurve))
    if (given)
      refuse(context, 'applies only to a curve; initial is continuously compounded.', [key]);
  return keys;
});
type HullWhite = Readonly<Omit<ValueOf<typeof hullWhiteField>, keyof typeof kindKeys>>;

/** Hull and White (1990). It has either `initial`, for a flat curve, or `curve`. */
export const hullWhite = {
  typical: { initial: '4%', reversion: 0.1, volatility: '1%' },
  field: hullWhiteField,

  process(keys: HullWhite): RateProcess<HullWhite> {
    const { initial = NaN, curve, compounding = 'continuous' } = keys;
    const today = curve ? yieldCurve.process({ curve, compounding }) : flat.process(initial);
    function movedTo(level: number): HullWhite {
      const moved = today.level.movedTo(level);
      return { ...keys, ...(typeof moved === 'number' ? { initial: moved } : moved) };
    }
    return {
      ...today,
      random: fittedTo(today, keys),
      level: { ...today.level, movedTo },
      summary: `hull-white: reversion ${keys.reversion}, volatility ${asPercent(keys.volatility)}, fundCorrelation ${keys.fundCorrelation}; ${today.summary}`,
    };
  },
};

const vasicekField = section({
  model: word(['vasicek']).describe('Vasicek: dr = reversion (mean − r) dt + volatility dW.'),
  initial: number(RATE_RANGE).describe('The short rate on the valuation date.'),
  mean: number(RATE_RANGE).describe('The level that it reverts to.'),
  ...gaussianKeys,
});
type Vasicek = ValueOf<typeof vasicekField>;

/** Vasicek (1977). */
export const vasicek = {
  typical: { initial: '4%', mean: '4%', reversion: 0.1, volatility: '1%' },
  field: vasicekField,

  process(keys: Vasicek): RateProcess<Vasicek> {
    const { initial, mean } = keys;
    const [least, most] = [Math.min(initial, mean), Math.max(initial, mean)];
    const forward = (from: number, to: number): number =>
      (meanIntegral(keys, to) - meanIntegral(keys, from)) / (to - from) -
      convexityOver(keys, from, to);
    const today = fromForwards(initial, forward);
    return {
      ...today,
      curve: [least, most],
      random: fittedTo(today, keys),
      // Moving both moves every zero rate alike.
      level: {
        ...{ at: 0, step: 0.001, least: RATE_RANGE.min - least, most: RATE_RANGE.max - most },
        movedTo: (shift) => ({ ...keys, initial: initial + shift, mean: mean + shift }),
      },
    };
  },
};
