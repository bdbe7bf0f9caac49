import { C } from '@gmxb/numerics';
import { jumpSizes, NEGLIGIBLE_JUMPS } from '../processes/jumps.ts';
import { number, positive, section, word, type Field } from '../scenario/fields.ts';
import { volatilityField } from './gbm.ts';
import { jumpIntensityField } from './merton.ts';
import type { FundProcess } from './process.ts';

/** Kou's jump diffusion: the log of the fund jumps up or down by an exponential amount. */
export interface Kou {
  readonly model: 'kou';
  readonly volatility: number;
  readonly jumpIntensity: number;
  readonly upProbability: number;
  /** The mean jump up is 1 / upRate. At 1 or below, the fund would have no finite mean. */
  readonly upRate: number;
  readonly downRate: number;
}

export const kou = {
  thinnerTail: 'a higher market.fund.upRate (well above 3), or a lower volatility or jumpIntensity',
  field: section({
    model: word(['kou']).describe("Kou's jump diffusion."),
    volatility: volatilityField,
    jumpIntensity: jumpIntensityField,
    upProbability: number({ min: 0, max: 1, percent: true }).describe(
      'The share of jumps that go up.',
    ),
    upRate: number({ above: 1, max: 1e4 }).describe(
      'The mean jump up, in the log of the fund, is 1 / upRate.',
    ),
    downRate: positive({ max: 1e4 }).describe('The mean jump down is 1 / downRate.'),
  }) satisfies Field<Kou>,

  process: ({
    volatility,
    jumpIntensity,
    upProbability: up,
    upRate,
    downRate,
  }: Kou): FundProcess => ({
    variance: volatility ** 2,
    jumps: {
      intensity: jumpIntensity,
      meanSquare: (2 * up) / upRate ** 2 + (2 * (1 - up)) / downRate ** 2,
      mean: up / upRate - (1 - up) / downRate,
      sample: (stream) => Math.log(stream.uniform()) / (stream.uniform() < up ? -upRate : downRate),
      quadrature: (step) =>
        [
          [up, upRate],
          [1 - up, -downRate],
        ].flatMap(([share, rate]) =>
          jumpSizes(
            [0, -Math.log(NEGLIGIBLE_JUMPS)],
            step * Math.abs(rate),
            (z) => share * Math.exp(-z),
            (z) => z / rate,
          ),
        ),
      highestMoment: upRate,
      parameters: [up, upRate, downRate],
      exceeded: (probability) => -Math.log(probability) / Math.min(upRate, downRate),
      transform: (s) =>
        C.add(
          C.div(C.complex(up * upRate), C.affine(upRate, -1, s)),
          C.div(C.complex((1 - up) * downRate), C.affine(downRate, 1, s)),
        ),
    },
  }),
};
