import { C } from '@gmxb/numerics';
import { jumpSizes, NEGLIGIBLE_JUMPS, type Jumps } from '../processes/jumps.ts';
import { fundModel, type Parameter, type Values } from './definition.ts';
import { volatility } from './gbm.ts';

export const jumpParameters = {
  jumpIntensity: {
    description: 'The expected number of jumps a year.',
    range: { min: 0, max: 100, unit: 'times a year' },
    typical: 0.1,
    fitted: { lowest: 1e-4, highest: 100 },
  },
  jumpMean: {
    description: 'The mean of a jump in the log of the fund.',
    range: { min: -3, max: 1, percent: true },
    typical: '-20%',
    fitted: { lowest: -3, highest: 1, scale: 0.15 },
  },
  jumpVolatility: {
    description: 'The standard deviation of a jump in the log of the fund.',
    range: volatility.range,
    typical: '15%',
    fitted: { lowest: 1e-3, highest: 1.5 },
  },
} satisfies Record<string, Parameter>;

/** Ordinary, rare and large, frequent and small, and upward. */
export const JUMP_STARTS = [
  { jumpIntensity: 0.5, jumpMean: -0.12, jumpVolatility: 0.15 },
  { jumpIntensity: 0.1, jumpMean: -0.4, jumpVolatility: 0.3 },
  { jumpIntensity: 3, jumpMean: -0.04, jumpVolatility: 0.06 },
  { jumpIntensity: 0.3, jumpMean: 0.1, jumpVolatility: 0.1 },
];

export const normalJumps = ({
  jumpIntensity,
  jumpMean,
  jumpVolatility,
}: Values<typeof jumpParameters>): Jumps => ({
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

/** The log of the fund jumps by a normal amount. */
export const merton = fundModel({
  name: 'merton',
  description: "Merton's jump diffusion.",
  parameters: { volatility, ...jumpParameters },
  starts: (level) => JUMP_STARTS.map((jumps) => ({ volatility: 0.8 * level, ...jumps })),
  thinnerTail: 'a lower market.fund.jumpMean, jumpVolatility, jumpIntensity or volatility',
  process: (keys) => ({ variance: keys.volatility ** 2, jumps: normalJumps(keys) }),
});
