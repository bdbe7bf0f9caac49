import { C, type Complex } from '@gmxb/numerics';
import type { JumpDiffusion } from './dynamics.ts';

/** The drift of the log of the fund that makes up for its jumps. */
export function jumpCompensator({ jumps }: JumpDiffusion): number {
  return jumps ? -jumps.intensity * (jumps.transform(C.complex(1)).re - 1) : 0;
}

/** s ↦ ln E[exp(sX)] over one year. */
export function cumulant(dynamics: JumpDiffusion): (s: Complex) => Complex {
  const { volatility, jumps } = dynamics;
  const halfVariance = volatility ** 2 / 2;
  const drift = jumpCompensator(dynamics) - halfVariance;
  return (s) => {
    const diffusion = C.mul(s, C.affine(drift, halfVariance, s));
    if (!jumps) return diffusion;
    return C.add(diffusion, C.affine(-jumps.intensity, jumps.intensity, jumps.transform(s)));
  };
}
