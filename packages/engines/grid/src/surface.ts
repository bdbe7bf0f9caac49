import { lagrangeStencil } from '@gmxb/numerics';
import type { Position } from '@gmxb/pricer';
import { applyStencil, type AccountAxis, type Curve } from './curve.ts';
import type { FactorNodes } from './stepper.ts';

type Reader = (
  curves: readonly Curve[],
  nodes: FactorNodes,
  x: number,
  at: Pick<Position, 'variance' | 'rate' | 'alive'>,
) => number;

/** Reads curves between their nodes: cubic in the variance and the rate, and flat beyond them. */
export function surfaceReader(axis: AccountAxis): Reader {
  const [byAccount, byVariance, byRate] = [0, 1, 2].map(() => new Float64Array(4));
  return (curves, { variances, rates }, x, at) => {
    const first = axis.stencilAt(x, byAccount, 0);
    const firstVariance = lagrangeStencil(variances, at.variance, byVariance, 0);
    const firstRate = lagrangeStencil(rates, at.rate, byRate, 0);
    let sum = 0;
    for (let k = 0; k < Math.min(4, rates.length); k++) {
      const row = (at.alive * rates.length + firstRate + k) * variances.length + firstVariance;
      for (let j = 0; j < Math.min(4, variances.length); j++) {
        sum += byRate[k] * byVariance[j] * applyStencil(curves[row + j], x, first, byAccount);
      }
    }
    return sum;
  };
}
