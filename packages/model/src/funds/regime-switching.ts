/** GBM whose volatility and rate switch between regimes that the holder sees, as in Forsyth and Vetzal (2014). */
import { list, number, refuse, section, word, type Field } from '../scenario/fields.ts';
import { volatilityField } from './gbm.ts';
import type { FundProcess } from './process.ts';

export interface RegimeSwitching {
  readonly model: 'regime-switching';
  readonly regimes: readonly { readonly volatility: number; readonly rateShift: number }[];
  readonly switching: readonly (readonly number[])[];
  /** Today's, from 1. */
  readonly regime: number;
}

const [MOST_REGIMES, FASTEST] = [8, 365];

export const regimeSwitching = {
  thinnerTail: 'a lower volatility among market.fund.regimes',
  field: section({
    model: word(['regime-switching']).describe(
      'A volatility and a rate that switch between regimes.',
    ),
    regimes: list(
      section({
        volatility: volatilityField,
        rateShift: number({ min: -0.2, max: 0.2, percent: true })
          .default(0)
          .describe('Added to the short rate in this regime.'),
      }),
      2,
      MOST_REGIMES,
    ).describe('Two to eight regimes.'),
    switching: list(list(number({ min: -MOST_REGIMES * FASTEST, max: FASTEST }))).describe(
      'Risk-neutral yearly intensities, from the row to the column. The diagonal is ignored.',
    ),
    regime: number({ min: 1, max: MOST_REGIMES, whole: true })
      .default(1)
      .describe("Today's, from 1."),
  }).superRefine(({ regimes: { length }, switching, regime }, context) => {
    if (regime > length)
      refuse(context, `found ${regime}; there are ${length} regimes.`, ['regime']);
    if (switching.length !== length || switching.some((row) => row.length !== length))
      refuse(context, `expected ${length} rows of ${length} intensities, one for each regime.`, [
        'switching',
      ]);
    switching.forEach((row, i) =>
      row.forEach((intensity, j) => {
        if (i !== j && intensity < 0)
          refuse(context, `found ${intensity}; expected 0 or more.`, ['switching', i, j]);
      }),
    );
  }) satisfies Field<RegimeSwitching>,

  process: ({ regimes, switching, regime }: RegimeSwitching): FundProcess => ({
    variance: regimes[regime - 1].volatility ** 2,
    regimes: {
      variances: regimes.map(({ volatility }) => volatility ** 2),
      rateShifts: regimes.map(({ rateShift }) => rateShift),
      generator: switching.map((row, i) =>
        row.with(i, -row.reduce((sum, each, j) => (j === i ? sum : sum + each), 0)),
      ),
      initial: regime - 1,
      withVolatilities: (shift) =>
        regimes.map((each) => ({ ...each, volatility: Math.max(each.volatility + shift, 0) })),
    },
  }),
};
