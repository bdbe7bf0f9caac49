/** Huang and Kwok (2016), (3.9): continuation values as sums of basis functions. */
import type { Phase } from '@gmxb/model';
import type { Timeline } from '@gmxb/paths';
import type { ValueFunction } from '@gmxb/pricer';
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

/** The coefficients of the ratio's functions at one variance. The last are kept, as all actions share them. */
function ratioCoefficients(): (fit: Fit, phase: Phase, v: number) => Float64Array {
  const summed = new Float64Array(MOST_FUNCTIONS);
  const last = { fit: undefined as Fit | undefined, phase: NaN as Phase, v: NaN };
  let all: Float64Array = summed;
  return (fit, phase, v) => {
    const { ratio, variance } = fit;
    if (fit !== last.fit || phase !== last.phase) {
      all = fit.coefficients.get(phase) as Float64Array;
      last.fit = fit;
      last.phase = phase;
      last.v = NaN;
    }
    if (!variance) return all;
    if (v === last.v) return summed;
    last.v = v;
    evaluateBasis(variance, Math.min(v, variance.highest), byVariance);
    for (let i = 0, size = sizeOf(ratio); i < size; i++) {
      let sum = 0;
      for (let j = 0, at = i; at < all.length; j++, at += size) sum += all[at] * byVariance[j];
      summed[i] = sum;
    }
    return summed;
  };
}

/** `fits` lacks the dates on which every account was empty. There the account counts at face value. */
export function fittedValue(fits: readonly (Fit | undefined)[], timeline: Timeline): ValueFunction {
  const terms = new Float64Array(MOST_FUNCTIONS);
  const coefficientsAt = ratioCoefficients();
  return (date, at) => {
    // (3.3) at an empty account.
    const known = timeline.knownValue(date, at);
    if (known !== undefined) return known;
    const { survival, paid } = timeline.periods[date];
    // Step 2: on the last date, only the account is left.
    if (survival === 0) return paid * at.account;
    const fit = fits[date];
    if (!fit) return at.account + (timeline.knownValue(date, { ...at, account: 0 }) ?? 0);

    // A polynomial cannot be trusted beyond its data, where the value grows as the account does.
    const ratio = at.account / at.benefitBase;
    const inside = Math.min(ratio, fit.ratio.highest);
    evaluateBasis(fit.ratio, inside, terms);
    const coefficients = coefficientsAt(fit, at.phase, at.variance);
    let sum = 0;
    for (let k = 0, size = sizeOf(fit.ratio); k < size; k++) sum += coefficients[k] * terms[k];
    return at.benefitBase * (sum + (ratio - inside) * Math.min(sum / inside, 1));
  };
}
