/** A random factor y, a variance or an interest rate: dy = drift(y) dt + loading(y) √y dW. */
import type { Stream } from '@gmxb/numerics';

/** y today, and the κ, θ and ξ of a factor that reverts to a mean. */
export interface Reverting {
  readonly initial: number;
  readonly mean: number;
  readonly reversion: number;
  readonly volatility: number;
}

/** A factor along one path, with the running integrals of y dt and of √y dW. */
export interface FactorPath {
  level: number;
  integral: number;
  noise: number;
}

/** One step of fixed length, driven by the standard normal z. */
export type FactorStep = (factor: FactorPath, z: number) => void;

/** Moves a factor over a whole period of fixed length. */
export type FactorWalk = (factor: FactorPath, stream: Stream) => void;

export interface Diffusion extends Reverting {
  drift(level: number): number;
  loading(level: number): number;
  /** Whether it is the square-root process, whose transform is known. */
  readonly isSquareRoot?: boolean;
  /** Whether it never nears zero, so that functions of it are smoother in its logarithm. */
  readonly logarithmic?: boolean;
  /** A square-root process with the same long-run mean, and the same pace and noise there. */
  readonly squareRootLike: Reverting;
  /** ∫ y dt from 0 to `time`, on the path without noise. */
  meanPathIntegral(time: number): number;
  /** Up to `horizon`, each end is passed with a probability of about exp(−`depth`). */
  likelyRange(horizon: number, depth: number): [number, number];
  /** How many times a year it changes markedly. */
  readonly pace: number;
  /** Huang and Kwok's (2016) step of length h, and the best step here. */
  eulerStep(h: number): FactorStep;
  accurateStep(h: number): FactorStep;
  /** Draws its own levels exactly, and so needs few steps. Correlations with its noise are to be scaled by `noiseShare`. */
  exactWalk?(
    duration: number,
    steps: number,
    coarse: boolean,
  ): { walk: FactorWalk; noiseShare: number };
}

/** ∫ exp(−κt) dt from 0 to `time`, for κ of either sign or zero. */
export const decayIntegral = (kappa: number, time: number): number =>
  Math.abs(kappa * time) < 1e-12 ? time : -Math.expm1(-kappa * time) / kappa;

/** E[∫ y dt] from 0 to `time`, where the drift is κ (θ − y). */
export const meanIntegral = ({ initial, mean, reversion }: Reverting, time: number): number =>
  mean * time + (initial - mean) * decayIntegral(reversion, time);

/** Huang and Kwok (2016), (3.5), with Lord, Koekkoek and van Dijk's truncation. The noise is ξy if `linear`, else ξ√y. */
export function truncatedEulerStep(
  { reversion, mean, volatility }: Reverting,
  h: number,
  linear: boolean,
): FactorStep {
  const rootH = Math.sqrt(h);
  return (factor, z) => {
    const y = (factor.level + Math.abs(factor.level)) / 2;
    const root = Math.sqrt(y);
    factor.level += reversion * h * (mean - y) + volatility * rootH * z * (linear ? y : root);
    factor.integral += y * h;
    factor.noise += root * rootH * z;
  };
}

/** The likely range of a factor that is near log-normal at first, and settles to a tail of this `power`. */
export function powerTailRange(
  { initial, mean, reversion, volatility }: Reverting,
  power: number,
  horizon: number,
  depth: number,
): [number, number] {
  const deviation = volatility * Math.sqrt(decayIntegral(2 * reversion, horizon) / mean);
  const normal = Math.sqrt(2 * depth) * deviation;
  const tail = Math.sqrt((2 * depth) / power) + depth / power;
  const skew = Math.min(deviation, 1) ** 2 / 2;
  return [
    Math.min(initial, mean) * Math.exp(-Math.min(normal, Math.log1p(tail)) - skew),
    Math.max(initial, mean) * Math.exp(Math.min(normal, tail) + 2 * skew),
  ];
}
