import { C } from '@gmxb/numerics';
import { jumpSizes, NEGLIGIBLE_JUMPS } from '../processes/jumps.ts';
import { fundModel } from './definition.ts';
import { volatility } from './gbm.ts';
import { jumpParameters } from './merton.ts';

/** The log of the fund jumps up or down by an exponential amount. */
export const kou = fundModel({
  name: 'kou',
  description: "Kou's jump diffusion.",
  parameters: {
    volatility: { ...volatility, typical: '16%' },
    jumpIntensity: { ...jumpParameters.jumpIntensity, typical: 1 },
    upProbability: {
      description: 'The share of jumps that go up.',
      range: { min: 0, max: 1, percent: true },
      typical: '40%',
      fitted: { lowest: 0, highest: 1, scale: 0.4 },
    },
    upRate: {
      description: 'The mean jump up, in the log of the fund, is 1 / upRate.',
      // At 1 or below, the fund would have no finite mean.
      range: { above: 1, max: 1e4 },
      typical: 10,
      fitted: { lowest: 1.5, highest: 1000 },
    },
    downRate: {
      description: 'The mean jump down is 1 / downRate.',
      range: { above: 0, max: 1e4 },
      typical: 5,
      fitted: { lowest: 0.2, highest: 1000 },
    },
  },
  starts: (level) => [
    { volatility: 0.8 * level, jumpIntensity: 1, upProbability: 0.3, upRate: 15, downRate: 8 },
    { volatility: 0.8 * level, jumpIntensity: 0.2, upProbability: 0.3, upRate: 6, downRate: 3 },
    { volatility: 0.6 * level, jumpIntensity: 5, upProbability: 0.4, upRate: 30, downRate: 15 },
  ],
  thinnerTail: 'a higher market.fund.upRate (well above 3), or a lower volatility or jumpIntensity',
  process: ({ volatility, jumpIntensity, upProbability: up, upRate, downRate }) => ({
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
});
