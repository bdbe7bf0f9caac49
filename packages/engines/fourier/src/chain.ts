/** A fund model as the Fourier methods see it: one transition for each period of a contract. */
import {
  decayIntegral,
  isSquareRoot,
  meanIntegratedVariance,
  moveSizeOf,
  varianceLaw,
  type Dynamics,
  type SquareRootVariance,
} from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { hestonTransition } from './heston-transition.ts';
import { jumpDiffusionTransition, NEGLIGIBLE, type Transition } from './transition.ts';
import {
  buildLayer,
  planLayers,
  type LayerPlan,
  type VarianceResolution,
} from './variance-nodes.ts';

export interface Chain {
  readonly transitions: readonly Transition[];
  /** The variance nodes at the start of each period, and at the end of the last. */
  readonly variances: readonly Float64Array[];
}

export interface ChainFamily {
  /** Whether the variance is random, so that its nodes need refining. */
  readonly random: boolean;
  /** The error of the limits taken for a tiny volatility of variance, as a share of the value. */
  readonly bias: number;
  /** The most nodes on one date, and the pairs of nodes in all distinct transitions. */
  size(resolution: VarianceResolution): { nodes: number; pairs: number };
  /** Roughly where, on average over pairs, the transform becomes negligible. */
  readonly frequency: number;
  build(resolution: VarianceResolution): Chain;
}

export function chainsOf(dynamics: Dynamics, durations: readonly number[]): ChainFamily {
  const frequency = Math.sqrt(-2 * Math.log(NEGLIGIBLE)) / moveSizeOf(dynamics).diffusion;
  const single = (bias: number, chain: () => Chain): ChainFamily => ({
    random: false,
    bias,
    frequency,
    size: () => ({ nodes: 1, pairs: 1 }),
    build: chain,
  });
  if (dynamics.kind === 'jump-diffusion') {
    const transitionOver = once((duration: number) => jumpDiffusionTransition(dynamics, duration));
    const node = Float64Array.of(dynamics.volatility ** 2);
    return single(0, () => ({
      transitions: durations.map(transitionOver),
      variances: [node, ...durations.map(() => node)],
    }));
  }
  if (!isSquareRoot(dynamics)) throw new Error(NO_TRANSFORM);
  if (randomness(dynamics) < CERTAIN) {
    return single(randomness(dynamics), () => certainChain(dynamics, durations));
  }

  const { model, bias } = computable(dynamics, durations);
  const plansFor = once(
    (resolution: VarianceResolution) => planLayers(model, durations, resolution),
    JSON.stringify,
  );
  const built = once((plans: LayerPlan[]) => randomChain(model, durations, plans));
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
  durations: readonly number[],
  plans: LayerPlan[],
): Chain {
  const layers = plans.map(once((plan: LayerPlan) => buildLayer(model, plan)));
  const variances = [Float64Array.of(model.variance), ...layers.map((layer) => layer.variances)];
  const transitions: Transition[] = [];
  durations.forEach((duration, n) => {
    const repeats = n > 0 && duration === durations[n - 1] && variances[n - 1] === variances[n + 1];
    transitions.push(
      repeats ? transitions[n - 1] : hestonTransition(model, duration, variances[n], layers[n]),
    );
  });
  return { transitions, variances };
}

/** Below this `randomness`, the variance is taken to follow its mean. */
const CERTAIN = 1e-7;
const randomness = (model: SquareRootVariance): number =>
  model.volOfVariance / moveSizeOf(model).total;

function certainChain(model: SquareRootVariance, durations: readonly number[]): Chain {
  const variances = [Float64Array.of(model.variance)];
  const transitions = durations.map((duration, n) => {
    const now = { ...model, variance: variances[n][0] };
    variances.push(Float64Array.of(varianceLaw(now, duration).mean));
    const volatility = Math.sqrt(meanIntegratedVariance(now, duration) / duration);
    return jumpDiffusionTransition({ kind: 'jump-diffusion', volatility }, duration);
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
  const { variance, meanVariance, reversion, volOfVariance, correlation } = model;
  const least = Math.sqrt(
    4e-6 * Math.max(variance, meanVariance) * Math.max(1 / Math.min(...durations), reversion),
  );
  if (volOfVariance >= least) return { model, bias: 0 };
  const memory = decayIntegral(
    2 * reversion,
    durations.reduce((a, b) => a + b),
  );
  return {
    model: { ...model, volOfVariance: least, correlation: (correlation * volOfVariance) / least },
    bias: (0.1 * (least ** 2 - volOfVariance ** 2) * memory) / moveSizeOf(model).total ** 2,
  };
}

const NO_TRANSFORM = 'it has no transform for this fund model.';
const LEAST_VOLATILITY = 0.002;
const SLOWEST_DECAY = 4e-4;
const MOST_NODES = 160;
/** In the log of the fund. No grid that held such a move would fit in memory. */
const LARGEST_MOVE = 5000;

/** Why a transform on quadrature nodes cannot be accurate for this model, if it cannot. */
export function transformRefusal(
  dynamics: Dynamics,
  durations: readonly number[],
): string | undefined {
  if (moveSizeOf(dynamics).diffusion < LEAST_VOLATILITY) {
    return `with a volatility below ${LEAST_VOLATILITY}, the fund's transform decays too slowly.`;
  }
  if (moveSizeOf(dynamics).extreme > LARGEST_MOVE)
    return "the fund's jumps are too large for a grid to hold.";
  if (dynamics.kind === 'jump-diffusion') return undefined;
  if (!isSquareRoot(dynamics)) return NO_TRANSFORM;
  if (randomness(dynamics) < CERTAIN) return undefined;
  const { reversion, meanVariance, volOfVariance, correlation } = computable(
    dynamics,
    durations,
  ).model;
  // From a variance near zero, the transform falls off as exp(−decay × frequency).
  const decay = (reversion * meanVariance * Math.sqrt(1 - correlation ** 2)) / volOfVariance;
  if (decay < SLOWEST_DECAY || Math.abs(correlation) > 0.99) {
    return 'the variance lingers near zero, or the correlation is near ±1, so the transform decays too slowly.';
  }
  if (chainsOf(dynamics, durations).size({ refinement: 0 }).nodes > MOST_NODES) {
    return `the variance ranges so widely, against its move in one period, that it needs over ${MOST_NODES} nodes.`;
  }
  return undefined;
}
