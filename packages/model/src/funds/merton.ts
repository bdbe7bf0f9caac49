import { C } from '@gmxb/numerics';
import { jumpSizes, NEGLIGIBLE_JUMPS, type Jumps } from '../processes/jumps.ts';
import { number, section, word, type Field } from '../scenario/fields.ts';
import { volatilityField } from './gbm.ts';
import type { FundProcess } from './process.ts';

/** Merton's jump diffusion: the log of the fund jumps by a normal amount. */
export interface Merton {
  readonly model: 'merton';
  readonly volatility: number;
  readonly jumpIntensity: number;
  readonly jumpMean: number;
  readonly jumpVolatility: number;
}

export const jumpIntensityField = number({ min: 0, max: 100, unit: 'times a year' }).describe(
  'The expected number of jumps a year.',
);

export const normalJumpKeys = {
  jumpIntensity: jumpIntensityField,
  jumpMean: number({ min: -3, max: 1, percent: true }).describe(
    'The mean of a jump in the log of the fund.',
  ),
  jumpVolatility: volatilityField.describe(
    'The standard deviation of a jump in the log of the fund.',
  ),
};

export const normalJumps = ({
  jumpIntensity,
  jumpMean,
  jumpVolatility,
}: Omit<Merton, 'model' | 'volatility'>): Jumps => ({
  intensity: jumpIntensity,
  meanSquare: jumpMean ** 2 + jumpVolatility ** 2,
  mean: jumpMean,
  sample: (stream) => jumpMean + jumpVolatility * stream.normal(),
  quadrature(step) {
    const far = Math.sqrt(-2 * Math.log(NEGLIGIBLE_JUMPS));
    return jumpSizes(
      [-far, far],
      step / jumpVolatility,
      (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI),
      (z) => jumpMean + jumpVolatility * z,
    );
  },
  parameters: [jumpMean, jumpVolatility],
  exceeded: (probability) =>
    Math.abs(jumpMean) + jumpVolatility * Math.sqrt(-2 * Math.log(probability)),
  transform: (s) => C.exp(C.mul(s, C.affine(jumpMean, jumpVolatility ** 2 / 2, s))),
});

export const merton = {
  thinnerTail: 'a lower market.fund.jumpMean, jumpVolatility, jumpIntensity or volatility',
  field: section({
    model: word(['merton']).describe("Merton's jump diffusion."),
    volatility: volatilityField,
    ...normalJumpKeys,
  }) satisfies Field<Merton>,
  process: (keys: Merton): FundProcess => ({
    variance: keys.volatility ** 2,
    jumps: normalJumps(keys),
  }),
};
