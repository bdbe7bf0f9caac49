import { TIME_SLACK } from '../contracts/dates.ts';
import {
  asPercent,
  fileWarnings,
  inTimeOrder,
  number,
  refuse,
  section,
  word,
} from '../scenario/fields.ts';
import { RATE_KINDS, TIMES_A_YEAR, zeroRates, type RateKind } from './bootstrap.ts';
import { fromForwards, RATE_RANGE, type RateProcess } from './process.ts';

/** Zero rates by years from the valuation date. Forward rates are flat between points, and after the last. */
export interface YieldCurve {
  readonly curve: readonly { readonly time: number; readonly rate: number }[];
  readonly compounding: 'continuous' | 'annual';
  /** From reading its file. */
  readonly warnings?: readonly string[];
}

const point = {
  time: number({ above: 0, max: 200 }).describe('In years from the valuation date.'),
  rate: number(RATE_RANGE).describe('The zero rate to that time, or a rate of the given kind.'),
};

/** The forward rate up to each point, from the one before. */
function forwardsOf({ curve, compounding }: YieldCurve): number[] {
  const zeros = curve.map(({ rate }) => (compounding === 'annual' ? Math.log1p(rate) : rate));
  return curve.map(({ time }, k) => {
    const before = k === 0 ? 0 : curve[k - 1].time;
    return zeros[k] + (before * (zeros[k] - zeros[Math.max(k - 1, 0)])) / (time - before);
  });
}

export const curveField = inTimeOrder('time', point, 1);
export const compoundingField = word(['continuous', 'annual']);

export const kindKeys = {
  kind: word(RATE_KINDS)
    .optional()
    .describe(
      'Of the rates; zero unless a file says otherwise. Swap rates are par. A forward rate is instantaneous, and a period-forward rate holds from the time before.',
    ),
  couponsPerYear: number({ min: 1, max: 12, whole: true, unit: 'times a year' })
    .optional()
    .describe('Of par yields, or of the fixed leg of swaps.'),
};

/** A section's keys, with the zero rates that its curve stands for. Their forward rates are checked. */
export function withZeros<Keys extends Pick<YieldCurve, 'curve'> & Partial<YieldCurve>>(
  { kind = 'zero', couponsPerYear, ...keys }: Keys & { kind?: RateKind; couponsPerYear?: number },
  context: Parameters<typeof refuse>[0],
) {
  const { compounding = 'continuous' } = keys;
  if (kind === 'par' && !couponsPerYear)
    return refuse(context, 'missing; par yields need it.', ['couponsPerYear']);
  if (kind !== 'par' && couponsPerYear)
    return refuse(context, 'applies only with kind: par.', ['couponsPerYear']);
  const timesAYear = couponsPerYear ?? TIMES_A_YEAR[compounding];
  const curve = zeroRates(keys.curve, kind, timesAYear, compounding);
  const forwards = forwardsOf({ curve, compounding });
  const k = forwards.findIndex((rate) => !(rate >= RATE_RANGE.min && rate <= RATE_RANGE.max));
  if (k < 0) return { ...keys, curve };
  const effect = Number.isNaN(forwards[k])
    ? 'no zero rate fits'
    : `makes the forward rate up to year ${curve[k].time} ${asPercent(forwards[k])}`;
  const problem = `found ${keys.curve[k].rate}, which ${effect}; expected forward rates from ${asPercent(RATE_RANGE.min)} to ${asPercent(RATE_RANGE.max)}.`;
  return refuse(context, problem, ['curve', k, 'rate']);
}

/** One continuously compounded rate for all times. */
export const flat = {
  field: number(RATE_RANGE),
  process: (rate: number): RateProcess<number> => ({
    ...fromForwards(rate, () => rate),
    level: { at: rate, step: 0.001, least: RATE_RANGE.min, most: RATE_RANGE.max, movedTo: Number },
    summary: asPercent(rate),
  }),
};

export const yieldCurve = {
  field: section({
    curve: curveField.describe(
      'Rates, in the order of their times. Forward rates are flat between them, and after the last.',
    ),
    ...kindKeys,
    compounding: compoundingField.default('continuous').describe('Of zero or forward rates.'),
    warnings: fileWarnings,
  }).transform(withZeros),

  process(keys: YieldCurve): RateProcess<YieldCurve> {
    const { curve, compounding } = keys;
    const forwards = forwardsOf(keys);
    const ends = [...curve.slice(0, -1).map(({ time }) => time), Infinity];
    function forward(from: number, to: number): number {
      let k = ends.findIndex((end) => end > from + TIME_SLACK);
      if (to < ends[k] + TIME_SLACK) return forwards[k];
      let integral = 0;
      for (let time = from; time < to; time = ends[k++])
        integral += forwards[k] * (Math.min(ends[k], to) - time);
      return integral / (to - from);
    }
    const all = [...forwards, ...curve.map(({ rate }) => rate)];
    const [first, last] = [curve[0], curve[curve.length - 1]].map(
      ({ time, rate }) => `${asPercent(rate)} to year ${time}`,
    );
    return {
      ...fromForwards(forwards[0], forward),
      curve: [Math.min(...forwards), Math.max(...forwards)],
      // A parallel shift of the rates as they are given. It moves no forward rate by twice as much.
      level: {
        at: 0,
        step: 0.001,
        least: (RATE_RANGE.min - Math.min(...all)) / 2,
        most: (RATE_RANGE.max - Math.max(...all)) / 2,
        movedTo: (shift) => ({
          compounding,
          curve: curve.map(({ time, rate }) => ({ time, rate: rate + shift })),
        }),
      },
      summary: `zero curve, ${compounding}: ${first}${curve.length > 1 ? `, ${curve.length > 2 ? '…, ' : ''}${last}` : ''}`,
    };
  },
};
