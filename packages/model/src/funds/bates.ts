/** Bates (1996): Heston's variance, with Merton's jumps. */
import { squareRootProcess } from '../processes/square-root.ts';
import { fundModel } from './definition.ts';
import { varianceParameters, withVariance } from './heston.ts';
import { JUMP_STARTS, jumpParameters, normalJumps } from './merton.ts';

export const bates = fundModel({
  name: 'bates',
  description: "Bates: Heston's variance, with Merton's jumps.",
  parameters: { ...varianceParameters, ...jumpParameters },
  starts: (level) =>
    JUMP_STARTS.map((jumps) => ({
      variance: 0.7 * level ** 2,
      meanVariance: 0.7 * level ** 2,
      reversion: 2,
      volOfVariance: 2 * level,
      correlation: -0.6,
      ...jumps,
    })),
  thinnerTail: 'a lower market.fund.jumpMean, jumpVolatility, volOfVariance or correlation',
  process: (keys) => ({ ...withVariance(squareRootProcess)(keys), jumps: normalJumps(keys) }),
});
