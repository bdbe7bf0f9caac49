/** Huang and Kwok (2016), (3.9): continuation values as sums of basis functions. */
import type { Phase, Timeline, ValueFunction } from '@gmxb/core';
import { evaluateBasis, sizeOf, type Basis } from './basis.ts';

/** One date's regression, on the account ratio and, if it is random, the variance. */
export interface Fit {
  readonly ratio: Basis;
  readonly variance?: Basis;
  readonly coefficients: Map<Phase, Float64Array>;
}

export const MOST_FUNCTIONS = 40;
const byVariance = new Float64Array(MOST_FUNCTIONS);

export const termCount = ({ ratio, variance }: Fit): number =>
  sizeOf(ratio) * (variance ? sizeOf(variance) : 1);

/** Writes every product of a function of the ratio and one of the variance. */
export function termsAt({ ratio, variance }: Fit, x: number, v: number, out: Float64Array): void {
  evaluateBasis(ratio, x, out);
  if (!variance) return;
  evaluateBasis(variance, Math.min(v, variance.highest), byVariance);
  const size = sizeOf(ratio);
  for (let j = sizeOf(variance) - 1; j >= 0; j--) {
    for (let i = 0; i < size; i++) out[j * size + i] = out[i] * byVariance[j];
  }
}

/** `fits` lacks the dates on which every account was empty. There the account counts at face value. */
export function fittedValue(fits: readonly (Fit | undefined)[], timeline: Timeline): ValueFunction {
  const terms = new Float64Array(MOST_FUNCTIONS ** 2);
  return (date, at) => {
    const known = timeline.knownValue(date, at);
    if (known !== undefined) return known;
    const { survival, deathBenefit } = timeline.periods[date];
    if (survival === 0) return deathBenefit * at.account;
    const fit = fits[date];
    if (!fit) return at.account + (timeline.knownValue(date, { ...at, account: 0 }) ?? 0);

    // A polynomial cannot be trusted beyond its data, where the value grows as the account does.
    const ratio = at.account / at.benefitBase;
    const inside = Math.min(ratio, fit.ratio.highest);
    termsAt(fit, inside, at.variance, terms);
    const coefficients = fit.coefficients.get(at.phase) as Float64Array;
    let sum = 0;
    for (let k = 0; k < coefficients.length; k++) sum += coefficients[k] * terms[k];
    return at.benefitBase * (sum + (ratio - inside) * Math.min(sum / inside, 1));
  };
}
