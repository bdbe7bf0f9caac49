/** How far the log of the fund moves. Solvers size their grids by these. */
import { meanIntegral, type Reverting } from '../processes/diffusion.ts';
import { rareMove } from '../processes/levy.ts';
import { squareRootLaw } from '../processes/square-root.ts';
import type { FundProcess } from './process.ts';

export interface MoveSize {
  /** The volatility of the continuous part, averaged over a contract's life; or that of the calmest regime. */
  readonly diffusion: number;
  /** The volatility with jumps included. */
  readonly total: number;
  /** A move in one year that is very rarely exceeded. */
  readonly extreme: number;
}

const TYPICAL_LIFE = 15;
const RARE = 1e-6;

export const usualVariance = (model: Reverting): number =>
  meanIntegral(model, TYPICAL_LIFE) / TYPICAL_LIFE;

export function moveSizeOf(fund: FundProcess): MoveSize {
  const { variance, stochasticVariance, jumps, regimes, levy } = fund;
  if (levy)
    return {
      diffusion: Math.sqrt(variance),
      total: Math.sqrt(levy.variance),
      extreme: rareMove(levy, RARE),
    };
  const like = stochasticVariance?.squareRootLike;
  const usual = regimes?.variances ?? [like ? usualVariance(like) : variance];
  const law = like && squareRootLaw(like, TYPICAL_LIFE);
  const high = Math.max(
    variance,
    ...(regimes?.variances ?? []),
    law ? law.mean + 3 * law.deviation : 0,
  );
  const ofJumps = jumps ? jumps.intensity * jumps.meanSquare : 0;
  const jump = jumps && jumps.intensity > RARE ? jumps.exceeded(RARE / jumps.intensity) : 0;
  return {
    diffusion: Math.sqrt(Math.min(...usual)),
    total: Math.sqrt(usual.reduce((a, b) => a + b) / usual.length + ofJumps),
    extreme: Math.hypot(5 * Math.sqrt(high + ofJumps), jump),
  };
}
