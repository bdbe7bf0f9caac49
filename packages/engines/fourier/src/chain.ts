/** The chain of each market that has one, and why others have none. */
import { jumpRefusal } from '@gmxb/grid';
import {
  coreWidth,
  decayIntegral,
  meanIntegral,
  moveSizeOf,
  squareRootLaw,
  usualVariance,
  type FundProcess,
  type Jumps,
  type RandomRate,
  type Reverting,
  type SquareRootVariance,
} from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { gaussianChains } from './gaussian-chain.ts';
import { regimeChains } from './regime-chain.ts';
import { squareRootTransition } from './square-root-transition.ts';
import {
  levyTransition,
  NEGLIGIBLE,
  type Chain,
  type ChainFamily,
  type Transition,
} from './transition.ts';
import {
  buildLayer,
  planLayers,
  type LayerPlan,
  type VarianceResolution,
} from './variance-nodes.ts';

export function chainsOf(
  fund: FundProcess,
  durations: readonly number[],
  rate?: RandomRate,
): ChainFamily {
  const { variance, stochasticVariance, jumps, regimes } = fund;
  const frequency = Math.sqrt(-2 * Math.log(NEGLIGIBLE)) / moveSizeOf(fund).diffusion;
  if (regimes) return regimeChains(regimes, jumps, durations, frequency);
  if (rate?.gaussian) return gaussianChains(rate, fund, durations, frequency);
  const single = (bias: number, chain: () => Chain): ChainFamily => ({
    random: false,
    bias,
    frequency,
    size: () => ({ nodes: 1, pairs: 1 }),
    build: chain,
  });
  if (!stochasticVariance) {
    const transitionOver = once((duration: number) => levyTransition(fund, duration));
    const node = Float64Array.of(variance);
    return single(0, () => ({
      transitions: durations.map(transitionOver),
      variances: [node, ...durations.map(() => node)],
    }));
  }
  if (randomness(stochasticVariance) < CERTAIN)
    return single(randomness(stochasticVariance), () =>
      certainChain(stochasticVariance, jumps, durations),
    );

  const { model, bias } = computable(stochasticVariance, durations);
  const plansFor = once(
    (resolution: VarianceResolution) => planLayers(model, durations, resolution),
    JSON.stringify,
  );
  const built = once((plans: LayerPlan[]) => randomChain(model, jumps, durations, plans));
  return {
    random: true,
    bias,
    frequency,
    size(resolution) {
      const counts = [...new Set(plansFor(resolution))].map((plan) => plan.count);
      return {
        nodes: Math.max(...counts),
        pairs: counts.reduce((sum, count) => sum + count ** 2, 0),
      };
    },
    build: (resolution) => built(plansFor(resolution)),
  };
}

function randomChain(
  model: SquareRootVariance,
  jumps: Jumps | undefined,
  durations: readonly number[],
  plans: LayerPlan[],
): Chain {
  const layers = plans.map(once((plan: LayerPlan) => buildLayer(model, plan)));
  const variances = [Float64Array.of(model.initial), ...layers.map((layer) => layer.variances)];
  const transitions: Transition[] = [];
  durations.forEach((duration, n) => {
    const repeats = n > 0 && duration === durations[n - 1] && variances[n - 1] === variances[n + 1];
    transitions.push(
      repeats
        ? transitions[n - 1]
        : squareRootTransition(model, jumps, duration, variances[n], layers[n]),
    );
  });
  return { transitions, variances };
}

/** Below this `randomness`, the variance is taken to follow its mean. */
const CERTAIN = 1e-7;
const randomness = (model: Reverting): number => model.volatility / Math.sqrt(usualVariance(model));

function certainChain(
  model: Reverting,
  jumps: Jumps | undefined,
  durations: readonly number[],
): Chain {
  const variances = [Float64Array.of(model.initial)];
  const transitions = durations.map((duration, n) => {
    const now = { ...model, initial: variances[n][0] };
    variances.push(Float64Array.of(squareRootLaw(now, duration).mean));
    return levyTransition({ variance: meanIntegral(now, duration) / duration, jumps }, duration);
  });
  return { transitions, variances };
}

/**
 * The transform subtracts terms of size v / ξ², so a very small ξ is raised to where rounding is
 * harmless. ρξ, which carries the first-order effect, is kept; the rest is counted as bias.
 */
function computable(
  model: SquareRootVariance,
  durations: readonly number[],
): { model: SquareRootVariance; bias: number } {
  const { initial, mean, reversion, volatility, correlation } = model;
  const least = Math.sqrt(
    4e-6 * Math.max(initial, mean) * Math.max(1 / Math.min(...durations), reversion),
  );
  if (volatility >= least) return { model, bias: 0 };
  const memory = decayIntegral(
    2 * reversion,
    durations.reduce((a, b) => a + b),
  );
  return {
    model: { ...model, volatility: least, correlation: (correlation * volatility) / least },
    bias: (0.1 * (least ** 2 - volatility ** 2) * memory) / usualVariance(model),
  };
}

const LEAST_VOLATILITY = 0.002;
const NARROWEST_CORE = 3e-4;
const SLOWEST_DECAY = 4e-4;
const MOST_NODES = 160;

/** Why a transform on quadrature nodes cannot be accurate for this model, if it cannot. */
export function transformRefusal(
  fund: FundProcess,
  durations: readonly number[],
  rate?: RandomRate,
): string | undefined {
  if (rate && (fund.stochasticVariance ?? fund.levy))
    return 'with a random rate, it needs a constant volatility.';
  if (fund.levy && coreWidth(fund.levy, Math.min(...durations)) < NARROWEST_CORE)
    return "over the shortest period, this model's transform decays too slowly.";
  if (moveSizeOf(fund).diffusion < LEAST_VOLATILITY) {
    return `with a volatility below ${LEAST_VOLATILITY}, the fund's transform decays too slowly.`;
  }
  const tooLarge = jumpRefusal(fund);
  if (tooLarge) return tooLarge;
  if (
    rate &&
    (Math.abs(rate.fundCorrelation) > 0.99 ||
      chainsOf(fund, durations, rate).size({ refinement: 0 }).nodes > MOST_NODES)
  )
    return `the rate ranges so widely against its move in one period, or follows the fund so closely, that it needs over ${MOST_NODES} nodes.`;
  const variance = fund.stochasticVariance;
  if (!variance || randomness(variance) < CERTAIN) return undefined;
  const { reversion, mean, volatility, correlation } = computable(variance, durations).model;
  // From a variance near zero, the transform falls off as exp(−decay × frequency).
  const decay = (reversion * mean * Math.sqrt(1 - correlation ** 2)) / volatility;
  if (decay < SLOWEST_DECAY || Math.abs(correlation) > 0.99) {
    return 'the variance lingers near zero, or the correlation is near ±1, so the transform decays too slowly.';
  }
  if (chainsOf(fund, durations).size({ refinement: 0 }).nodes > MOST_NODES) {
    return `the variance ranges so widely, against its move in one period, that it needs over ${MOST_NODES} nodes.`;
  }
  return undefined;
}
