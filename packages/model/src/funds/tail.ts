/** How heavy the fund's upper tail is. A simulation cannot average over moves that it never draws. */
import { C, Stream } from '@gmxb/numerics';
import type { Diffusion } from '../processes/diffusion.ts';
import { characteristicExponent } from '../processes/jumps.ts';
import type { FundProcess } from './process.ts';

const PILOT = { paths: 2048, stepsPerYear: 24, years: 4 };
/** A variance that gets here has exploded. */
const HIGHEST_VARIANCE = 1e4;
/** So that no one path decides the estimate. */
const HIGHEST_EXPONENT = 9;

/** A search or a portfolio asks about one fund many times. */
let latest: { key: string; byYear: Float64Array } | undefined;

/**
 * ln E[G^order] for the fund's growth G over one year, net of interest, with `order` above 1. It may
 * be infinite. Under a random variance it is an estimate, for the worst of the first few `years`.
 */
export function logGrowthMoment(fund: FundProcess, order: number, years: number): number {
  const { variance, stochasticVariance } = fund;
  const jumps = fund.jumps?.intensity ? fund.jumps : undefined;
  if (order >= (jumps?.highestMoment ?? Infinity)) return Infinity;
  const exact = characteristicExponent(
    stochasticVariance ? 0 : Math.max(variance, ...(fund.regimes?.variances ?? [])),
    jumps,
  )(C.complex(order)).re;
  if (!stochasticVariance) return exact;
  const key = JSON.stringify([stochasticVariance, order]);
  if (latest?.key !== key) latest = { key, byYear: sampledLogMoments(stochasticVariance, order) };
  return exact + Math.max(...latest.byYear.slice(0, Math.ceil(years)));
}

/**
 * The paths are drawn with the fund as numeraire, where those that carry its mean are not rare. There
 * the moment is E[G^(order − 1)], and the variance's drift gains its covariance with the fund.
 */
function sampledLogMoments(
  model: Diffusion & { correlation: number },
  order: number,
): Float64Array {
  const { correlation, reversion, mean } = model;
  const [h, power] = [1 / PILOT.stepsPerYear, order - 1];
  const ofIntegral = (power + power ** 2 * (1 - correlation ** 2)) / 2;
  const stream = new Stream('tail');
  const sums = new Float64Array(PILOT.years);

  /** The reversion is implicit, so any pace is stable. Noise that grows with the variance is lognormal. */
  function step(v: number, z: number): number {
    const loading = model.loading(v);
    const pull = reversion * h * (model.logarithmic ? v : 1);
    const shaken = model.isSquareRoot
      ? v + loading * (Math.sqrt(v * h) * z + correlation * v * h)
      : v * Math.exp(loading * (Math.sqrt(h / v) * z + (correlation - loading / (2 * v)) * h));
    return Math.min((shaken + pull * mean) / (1 + pull), HIGHEST_VARIANCE);
  }

  for (let path = 0; path < PILOT.paths; path++) {
    let v = model.initial;
    for (let year = 0; year < PILOT.years; year++) {
      let exponent = 0;
      for (let n = 0; n < PILOT.stepsPerYear; n++) {
        const [z, level] = [stream.normal(), Math.max(v, 1e-12)];
        exponent += ofIntegral * level * h + power * correlation * Math.sqrt(level * h) * z;
        v = step(level, z) + Math.min(v, 0);
      }
      sums[year] += Math.exp(Math.min(exponent, HIGHEST_EXPONENT));
    }
  }
  return sums.map((sum) => Math.log(sum / PILOT.paths));
}
