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
import { regimeTransition } from './regime-transition.ts';
import { squareRootTransition } from './square-root-transition.ts';
import {
  levyTransition,
  transitionsBetween,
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
  /** The same nodes on every date, with nothing to refine. */
  function steady(
    nodes: Float64Array,
    transitionOver: (duration: number) => Transition,
  ): ChainFamily {
    const variances = [nodes, ...durations.map(() => nodes)];
    const shared = once(transitionOver);
    return {
      size: () => ({ nodes: nodes.length, pairs: nodes.length ** 2 }),
      build: () => ({ variances, transitions: durations.map(shared) }),
    };
  }
  if (regimes) {
    const nodes = Float64Array.from(regimes.variances);
    const drift = Math.max(...regimes.rateShifts.map(Math.abs));
    return { ...steady(nodes, (duration) => regimeTransition(regimes, jumps, duration)), drift };
  }
  if (rate?.gaussian) return gaussianChains(rate, fund, durations);
  if (!stochasticVariance)
    return steady(Float64Array.of(variance), (duration) => levyTransition(fund, duration));
  const chainsWith = randomness(stochasticVariance) < CERTAIN ? certainChains : randomChains;
  return chainsWith(stochasticVariance, durations, jumps);
}

function randomChains(
  given: SquareRootVariance,
  durations: readonly number[],
  jumps?: Jumps,
): ChainFamily {
  const { model, bias } = computable(given, durations);
  const plansFor = once(
    (resolution: VarianceResolution) => planLayers(model, durations, resolution),
    JSON.stringify,
  );
  const built = once((plans: LayerPlan[]) => {
    const layers = plans.map(once((plan: LayerPlan) => buildLayer(model, plan)));
    const variances = [Float64Array.of(model.initial), ...layers.map((layer) => layer.variances)];
    const transitions = transitionsBetween(variances, durations, (duration, n) =>
      squareRootTransition(model, jumps, duration, variances[n], layers[n]),
    );
    return { transitions, variances };
  });
  return {
    random: true,
    bias,
    size(resolution) {
      const counts = [...new Set(plansFor(resolution))].map((plan) => plan.count);
      const pairs = counts.reduce((sum, count) => sum + count ** 2, 0);
      return { nodes: Math.max(...counts), pairs };
    },
    build: (resolution) => built(plansFor(resolution)),
  };
}

/** Below this `randomness`, the variance is taken to follow its mean. */
const CERTAIN = 1e-7;
const randomness = (model: Reverting): number => model.volatility / Math.sqrt(usualVariance(model));

function certainChains(model: Reverting, durations: readonly number[], jumps?: Jumps): ChainFamily {
  const variances = [Float64Array.of(model.initial)];
  const transitions = durations.map((duration, n) => {
    const now = { ...model, initial: variances[n][0] };
    variances.push(Float64Array.of(squareRootLaw(now, duration).mean));
    return levyTransition({ variance: meanIntegral(now, duration) / duration, jumps }, duration);
  });
  const chain = { transitions, variances };
  return { bias: randomness(model), size: () => ({ nodes: 1, pairs: 1 }), build: () => chain };
}

/**
 * The transform subtracts terms of size v / ξ², so a very small ξ is raised to where rounding is
 * harmless. ρξ, which carries the first-order effect, is kept; the rest is counted as bias.
 */
function computable(model: SquareRootVariance, durations: readonly number[]) {
  const { initial, mean, reversion, volatility, correlation } = model;
  const least = Math.sqrt(
    4e-6 * Math.max(initial, mean) * Math.max(1 / Math.min(...durations), reversion),
  );
  if (volatility >= least) return { model, bias: 0 };
  const horizon = durations.reduce((a, b) => a + b);
  const memory = decayIntegral(2 * reversion, horizon);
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
  const hasTooManyNodes = (): boolean =>
    chainsOf(fund, durations, rate).size({ refinement: 0 }).nodes > MOST_NODES;
  if (rate && (Math.abs(rate.fundCorrelation) > 0.99 || hasTooManyNodes()))
    return `the rate ranges so widely against its move in one period, or follows the fund so closely, that it needs over ${MOST_NODES} nodes.`;
  const variance = fund.stochasticVariance;
  if (!variance || randomness(variance) < CERTAIN) return undefined;
  const { reversion, mean, volatility, correlation } = computable(variance, durations).model;
  // From a variance near zero, the transform falls off as exp(−decay × frequency).
  const decay = (reversion * mean * Math.sqrt(1 - correlation ** 2)) / volatility;
  if (decay < SLOWEST_DECAY || Math.abs(correlation) > 0.99) {
    return 'the variance lingers near zero, or the correlation is near ±1, so the transform decays too slowly.';
  }
  if (hasTooManyNodes()) {
    return `the variance ranges so widely, against its move in one period, that it needs over ${MOST_NODES} nodes.`;
  }
  return undefined;
}
