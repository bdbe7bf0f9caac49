/** Huang and Forsyth (2012), (4.14) and Appendix C: the three-point operator in the account W. */

export type Differencing = 'central' | 'one-sided';

/**
 * σ²W²/2 V_WW + (growth · W − withdrawal) V_W, as the weights of the node below and the node above. Neither is
 * negative, unless differences are always central. Both ends have no neighbours, as in (4.19) and (4.22).
 */
export function operatorOn(
  accounts: Float64Array,
  volatility: number,
  growth: number,
  withdrawal: number,
  differencing: Differencing | 'always-central',
) {
  const [alpha, beta] = [new Float64Array(accounts.length), new Float64Array(accounts.length)];
  for (let i = 1; i < accounts.length - 1; i++) {
    const [below, above] = [accounts[i] - accounts[i - 1], accounts[i + 1] - accounts[i]];
    const diffusion = (volatility * accounts[i]) ** 2 / (below + above);
    const drift = growth * accounts[i] - withdrawal;
    const central = drift / (below + above);
    const positive =
      differencing === 'always-central' ||
      (differencing === 'central' && diffusion / below >= central && diffusion / above >= -central);
    alpha[i] = diffusion / below + (positive ? -central : Math.max(-drift, 0) / below);
    beta[i] = diffusion / above + (positive ? central : Math.max(drift, 0) / above);
  }
  return { alpha, beta };
}
