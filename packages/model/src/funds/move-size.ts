/** How far the log of the fund moves. Solvers size their grids by these. */
import { meanIntegratedVariance, varianceLaw } from '../processes/square-root.ts';
import type { Dynamics } from './dynamics.ts';
import { squareRootLike } from './variance.ts';

export interface MoveSize {
  /** The volatility of the continuous part, averaged over a contract's life. */
  readonly diffusion: number;
  /** The volatility with jumps included. */
  readonly total: number;
  /** A move in one year that is very rarely exceeded. */
  readonly extreme: number;
}

const TYPICAL_LIFE = 15;
const RARE = 1e-6;

export function moveSizeOf(dynamics: Dynamics): MoveSize {
  if (dynamics.kind === 'jump-diffusion') {
    const { volatility, jumps } = dynamics;
    const total = Math.sqrt(volatility ** 2 + (jumps ? jumps.intensity * jumps.meanSquare : 0));
    const jump = jumps && jumps.intensity > RARE ? jumps.exceeded(RARE / jumps.intensity) : 0;
    return { diffusion: volatility, total, extreme: Math.hypot(5 * total, jump) };
  }
  const like = squareRootLike(dynamics);
  const total = Math.sqrt(meanIntegratedVariance(like, TYPICAL_LIFE) / TYPICAL_LIFE);
  const { mean, deviation } = varianceLaw(like, TYPICAL_LIFE);
  const high = Math.max(dynamics.variance, mean + 3 * deviation);
  return { diffusion: total, total, extreme: 5 * Math.sqrt(high) };
}

/** A step in the log of the account that resolves the fund's move, even in the shortest period. */
export function resolvingStep({ diffusion }: MoveSize, shortestPeriod: number): number {
  const share = Math.min(Math.max(Math.sqrt(shortestPeriod) / 1.5, 1 / 32), 1 / 3);
  return Math.min(share * diffusion, 0.08);
}

/** Room for a year's move. The drift counts in quarters, so that nearby fees share one grid. */
export const paddingFor = ({ extreme }: MoveSize, drift: number): number =>
  extreme + (Math.floor(4 * Math.abs(drift)) + 1) / 4;
