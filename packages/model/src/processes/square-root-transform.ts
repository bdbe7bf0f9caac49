/** The transform of a fund with a square-root variance. κ, θ, ξ and ρ are Heston's symbols. */
import { C, logEntireBesselI, type Complex } from '@gmxb/numerics';
import type { Reverting } from './diffusion.ts';
import { fellerRatio } from './square-root.ts';

export interface SquareRootVariance extends Reverting {
  readonly correlation: number;
}

/**
 * The logarithm of E[exp(sX) | v, v′] times the density of v′ given v, for one s. It is
 * `constant + from·v + to·v′ + bessel(√(v v′))`, plus (Feller ratio − 1) ln v′.
 */
export interface JointTransform {
  readonly constant: Complex;
  readonly from: Complex;
  readonly to: Complex;
  /** Symmetric in the two variances, and most of the cost. */
  bessel(geometricMean: number): Complex;
}

/**
 * Lu and Dang (2023), (3.7) to (3.9), multiplied out so that the two real Bessel factors cancel:
 *
 *     b^(ν+1) v′^ν Î_ν(2b√(v v′)) exp(d (v − v′ + κθΔ) − a (v + v′))
 *
 * with γ² = (κ − sρξ)² + ξ² s (1 − s), a = γ coth(γΔ/2) / ξ², b = γ / (ξ² sinh(γΔ/2)),
 * d = (κ − sρξ) / ξ², ν = 2κθ/ξ² − 1 and Î_ν(z) = I_ν(z) / (z/2)^ν. As the frequency grows b
 * winds round the origin, so its logarithm is assembled from factors that do not.
 */
export function jointTransform(
  model: SquareRootVariance,
  duration: number,
): (s: Complex) => JointTransform {
  const { reversion: kappa, mean: theta, volatility: xi, correlation: rho } = model;
  const feller = fellerRatio(model);
  const logBessel = logEntireBesselI(feller - 1);
  return (s) => {
    const pull = C.affine(kappa, -rho * xi, s);
    const root = C.sqrt(C.add(C.mul(pull, pull), C.scale(C.mul(s, C.affine(1, -1, s)), xi * xi)));
    const gamma = C.abs(root) < 1e-8 ? C.complex(1e-8) : root; // The limit at 0 is removable.
    const decayed = C.scale(C.expm1(C.scale(gamma, -duration)), -1);
    const scaled = C.scale(gamma, 1 / (xi * xi));
    const a = C.div(C.mul(scaled, C.affine(2, -1, decayed)), decayed);
    const logB = C.sub(
      C.log(C.scale(scaled, 2)),
      C.add(C.scale(gamma, duration / 2), C.log(decayed)),
    );
    const twiceB = C.scale(C.exp(logB), 2);
    const d = C.scale(pull, 1 / (xi * xi));
    return {
      constant: C.add(C.scale(logB, feller), C.scale(d, kappa * theta * duration)),
      from: C.sub(d, a),
      to: C.scale(C.add(d, a), -1),
      bessel: (geometricMean) => logBessel(C.scale(twiceB, geometricMean)),
    };
  };
}

/** The density of the variance after `time`. */
export function varianceDensity(model: SquareRootVariance, time: number): (v: number) => number {
  const t = jointTransform(model, time)(C.complex(0));
  return (v) =>
    Math.exp(
      t.constant.re +
        t.from.re * model.initial +
        t.to.re * v +
        t.bessel(Math.sqrt(model.initial * v)).re +
        (fellerRatio(model) - 1) * Math.log(v),
    );
}
