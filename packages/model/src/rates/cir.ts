/** Cox, Ingersoll and Ross: dr = reversion (mean − r) dt + volatility √r dW. */
import { decayIntegral, meanIntegral } from '../processes/diffusion.ts';
import { squareRootProcess } from '../processes/square-root.ts';
import { number, positive, section, word, type ValueOf } from '../scenario/fields.ts';
import { correlationKeys, RATE_RANGE, type RateProcess } from './process.ts';

const field = section({
  model: word(['cir']).describe(
    'Cox, Ingersoll and Ross: dr = reversion (mean − r) dt + volatility √r dW.',
  ),
  initial: number({ ...RATE_RANGE, min: 0 }).describe('The short rate on the valuation date.'),
  mean: positive({ max: RATE_RANGE.max, percent: true, unit: 'a year' }).describe(
    'The level that it reverts to.',
  ),
  reversion: positive({ max: 100, unit: 'a year' }).describe('The speed at which it does.'),
  volatility: number({ min: 0, max: 1, percent: true }).describe(
    'Per unit of the root of the rate.',
  ),
  ...correlationKeys,
});
export type Cir = ValueOf<typeof field>;

export const cir = {
  typical: { initial: '4%', mean: '4%', reversion: 0.3, volatility: 0.05 },
  field,

  process(rate: Cir): RateProcess<Cir> {
    const { initial } = rate;
    const discount = (from: number, to: number): number =>
      bond(rate, to).price / bond(rate, from).price;
    return {
      initial,
      discount,
      forward: (from, to) => -Math.log(discount(from, to)) / (to - from),
      random: {
        ...rate,
        ...squareRootProcess(rate),
        // Its noise is slow beside its reversion, but it is stepped together with the fund.
        pace: rate.reversion + 1,
        bond: (_, level, term) => bond({ ...rate, initial: level }, term).price,
        bondDuration: (term) => bond(rate, term).duration,
      },
      shiftedBy: (shift) => ({ ...rate, initial: initial + shift, mean: rate.mean + shift }),
      level: {
        ...{ at: initial, step: 0.005, least: 0, most: RATE_RANGE.max },
        movedTo: (level) => ({ ...rate, initial: level }),
      },
    };
  },
};

/** The price of 1 paid after `time`, and how its logarithm falls with the initial rate. */
function bond(rate: Cir, time: number): { price: number; duration: number } {
  const { initial, mean, reversion, volatility } = rate;
  if (volatility < 1e-100)
    return { price: Math.exp(-meanIntegral(rate, time)), duration: decayIntegral(reversion, time) };
  // Written in γ − κ = 2σ² / (γ + κ), so that nothing cancels as σ vanishes.
  const gamma = Math.hypot(reversion, Math.SQRT2 * volatility);
  const span = decayIntegral(gamma, time);
  const shrink = (span * volatility ** 2) / (gamma + reversion);
  const logFactor =
    2 * reversion * mean * (-time / (gamma + reversion) - Math.log1p(-shrink) / volatility ** 2);
  const duration = span / (1 - shrink);
  return { price: Math.exp(logFactor - duration * initial), duration };
}
