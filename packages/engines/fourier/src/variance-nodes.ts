/**
 * Where the Fourier methods sample Heston's variance.
 *
 * Both papers use Gauss–Legendre nodes in ln v. When the Feller condition fails, the mass below
 * any lowest node falls off too slowly for that, so a Gauss–Jacobi panel, whose weight is the
 * density's own power of v, covers the stretch down to zero.
 */
import { fellerRatio, squareRootLaw, type SquareRootVariance } from '@gmxb/model';
import { gaussJacobi, gaussLegendre } from '@gmxb/numerics';

export interface VarianceLayer {
  readonly variances: Float64Array;
  /** The logarithm of each quadrature weight times v^(Feller ratio − 1). */
  readonly logWeights: Float64Array;
}

export interface VarianceResolution {
  /** From 0. Each step widens the range and takes more nodes. */
  readonly refinement: number;
  /** Fixes the number of nodes on each date. */
  readonly nodes?: number;
}

/** A range of variances, and the scale of the shortest step that ends in it. */
export interface LayerPlan {
  readonly low: number;
  readonly high: number;
  readonly scale: number;
  /** Nodes from zero to `low`, and in all. */
  readonly nearZero: number;
  readonly count: number;
}

const NODE_GROWTH = 1.3;
/** Dates share nodes, and so a kernel, unless that takes this many times the nodes they need. */
const SHARING_COST = 1.5;

/** A plan for the end of each period. Dates that share their nodes share one object. */
export function planLayers(
  model: SquareRootVariance,
  durations: readonly number[],
  resolution: VarianceResolution,
): LayerPlan[] {
  const { refinement } = resolution;
  const drift = model.reversion * model.mean;
  const planFor = (low: number, high: number, step: number): LayerPlan => {
    const { scale } = squareRootLaw(model, step);
    const floor = Math.min(scale, drift * step) / 2;
    // The best action may change inside this panel too, so its nodes grow as fast as the others.
    const nearZero = low > floor ? 0 : Math.ceil(3 * NODE_GROWTH ** refinement);
    const range = { low: Math.max(low, floor), high, scale };
    return { ...range, nearZero, count: nearZero + nodesNeeded(model, range, refinement) };
  };

  const groups: { low: number; high: number; step: number; fewest: number; dates: number }[] = [];
  let time = 0;
  for (const step of durations) {
    const { low, high } = likelyRange(model, (time += step), 9 + 2 * refinement);
    const own = { low, high, step, fewest: planFor(low, high, step).count, dates: 1 };
    const last = groups.at(-1);
    if (last && Math.abs(last.step - step) < step / 2) {
      const joined = {
        low: Math.min(low, last.low),
        high: Math.max(high, last.high),
        step: Math.min(step, last.step),
        fewest: Math.max(own.fewest, last.fewest),
        dates: last.dates + 1,
      };
      if (planFor(joined.low, joined.high, joined.step).count <= SHARING_COST * joined.fewest) {
        groups[groups.length - 1] = joined;
        continue;
      }
    }
    groups.push(own);
  }
  return groups.flatMap(({ low, high, step, dates }) => {
    const plan = planFor(low, high, step);
    const count = resolution.nodes ?? plan.count;
    const nearZero = Math.min(
      Math.max(plan.nearZero, Math.round((count * plan.nearZero) / plan.count)),
      Math.floor(count / 4),
    );
    return Array<LayerPlan>(dates).fill({ ...plan, count, nearZero });
  });
}

/**
 * Birgé's (2001) bounds for a non-central chi-square: each tail holds under exp(−`depth`). Paths
 * count in proportion to the account too, and under that measure the variance reverts at κ − ρξ.
 */
function likelyRange(model: SquareRootVariance, time: number, depth: number) {
  const plain = squareRootLaw(model, time);
  const lift = Math.min(Math.max(model.correlation * model.volatility, 0), model.reversion / 2);
  const reversion = model.reversion - lift;
  const mean = (model.mean * model.reversion) / reversion;
  const weighted = squareRootLaw({ ...model, reversion, mean }, time);
  const deviations = Math.sqrt(2 * depth);
  return {
    low: plain.mean - deviations * plain.deviation,
    high: weighted.mean + deviations * weighted.deviation + depth * weighted.scale,
  };
}

/** Enough nodes that their spacing nowhere exceeds the width, in ln v, of one step's density. */
function nodesNeeded(
  { correlation }: SquareRootVariance,
  { low, high, scale }: Pick<LayerPlan, 'low' | 'high' | 'scale'>,
  refinement: number,
): number {
  const halfRange = Math.log(high / low) / 2;
  const sharpening = Math.max(Math.sqrt(1 - correlation ** 2), 0.3);
  let needed = 6;
  for (let y = -0.9; y < 1; y += 0.1) {
    const width = Math.sqrt((2 * scale) / (low * Math.exp((1 + y) * halfRange))) * sharpening;
    needed = Math.max(needed, (Math.PI * Math.sqrt(1 - y * y) * halfRange) / (1.3 * width));
  }
  return Math.ceil(needed * NODE_GROWTH ** refinement);
}

export function buildLayer(model: SquareRootVariance, plan: LayerPlan): VarianceLayer {
  const { low, high, nearZero, count } = plan;
  const feller = fellerRatio(model);
  const panel = gaussJacobi(nearZero, feller - 1);
  const main = gaussLegendre(count - nearZero, Math.log(low), Math.log(high));
  return {
    variances: Float64Array.of(...panel.nodes.map((x) => low * x), ...main.nodes.map(Math.exp)),
    logWeights: Float64Array.of(
      ...panel.weights.map((weight) => Math.log(weight) + feller * Math.log(low)),
      ...main.weights.map((weight, j) => Math.log(weight) + feller * main.nodes[j]),
    ),
  };
}
