/** dy = κ (θ − y) dt + σ dW, from y = θ: the random part of a Hull–White or Vasicek rate. */
import { decayIntegral, type Diffusion, type FactorStep, type Reverting } from './diffusion.ts';

export interface Gaussian
  extends Reverting, Pick<Diffusion, 'pace' | 'loading' | 'eulerStep' | 'accurateStep'> {
  readonly gaussian: true;
}

/** With B(t) = ∫ exp(−κu) du up to t: the integrals of B and of B² up to `time`. */
export function integralsOfDuration(
  kappa: number,
  time: number,
): { first: number; second: number } {
  const [x, span] = [kappa * time, decayIntegral(kappa, time)];
  // The closed forms cancel for a slow reversion.
  if (x < 0.01)
    return {
      first: time ** 2 * (1 / 2 - x / 6 + x ** 2 / 24 - x ** 3 / 120 + x ** 4 / 720),
      second: time ** 3 * (1 / 3 - x / 4 + (7 * x ** 2) / 60 - x ** 3 / 24 + (31 * x ** 4) / 2520),
    };
  const first = (time - span) / kappa;
  return { first, second: (first - span ** 2 / 2) / kappa };
}

export const deviationAfter = ({ reversion, volatility }: Reverting, time: number): number =>
  volatility * Math.sqrt(decayIntegral(2 * reversion, time));

/** Payments further off than this hardly count. */
const LONGEST_PAYMENT = 35;

/**
 * How far below and above θ it matters up to `horizon`, at so many standard deviations. Paths count
 * in proportion to their discount factor, which favours low rates, and to the fund, whose
 * `covariance` with its noise moves it either way.
 */
export function gaussianRange(
  model: Reverting,
  horizon: number,
  deviations: number,
  covariance: number,
): [number, number] {
  const span =
    model.volatility * decayIntegral(model.reversion, Math.min(horizon, LONGEST_PAYMENT));
  const width = deviations * deviationAfter(model, Math.min(horizon, LONGEST_PAYMENT));
  return [
    width + Math.max(0.7 * span ** 2, -covariance * span),
    width + Math.max(covariance * span, 0),
  ];
}

export function gaussianProcess(model: Reverting): Gaussian {
  const { mean, reversion, volatility } = model;
  // The level is exact. Its integral is that of its mean, given both ends.
  function step(h: number): FactorStep {
    const [kept, span] = [Math.exp(-reversion * h), decayIntegral(reversion, h)];
    const deviation = deviationAfter(model, h);
    const slope = (volatility * span) ** 2 / (2 * deviation);
    return (factor, z) => {
      factor.integral += mean * h + (factor.level - mean) * span + slope * z;
      factor.level = mean + (factor.level - mean) * kept + deviation * z;
      factor.noise += Math.sqrt(h) * z;
    };
  }
  return {
    ...model,
    gaussian: true,
    pace: reversion,
    loading: () => volatility,
    eulerStep: step,
    accurateStep: step,
  };
}
