import { lagrangeStencil } from '@gmxb/numerics';
import type { Position } from '@gmxb/pricer';
import { applyStencil, type AccountAxis, type Curve } from './curve.ts';
import { varianceStencil, type FactorNodes } from './stepper.ts';

type Reader = (
  curves: readonly Curve[],
  nodes: FactorNodes,
  x: number,
  at: Pick<Position, 'variance' | 'regime' | 'rate' | 'alive'>,
) => number;

/** Reads curves between their nodes: cubic in the variance and the rate, and flat beyond them. */
export function surfaceReader(axis: AccountAxis): Reader {
  const [byAccount, byVariance, byRate] = [0, 1, 2].map(() => new Float64Array(4));
  // Most readings share their account, their variance or their rate with the one before, so the weights are kept.
  const last = { x: NaN, variance: NaN, rate: NaN, first: 0, firstVariance: 0, firstRate: 0 };
  let lastNodes: FactorNodes | undefined;
  return (curves, nodes, x, at) => {
    const { variances, rates } = nodes;
    if (x !== last.x) last.first = axis.stencilAt(x, byAccount, 0);
    last.x = x;
    if (variances.length * rates.length === 1)
      return applyStencil(curves[at.alive], x, last.first, byAccount);
    if (nodes !== lastNodes || at.variance !== last.variance || nodes.discrete)
      last.firstVariance = varianceStencil(nodes, at, byVariance);
    if (nodes !== lastNodes || at.rate !== last.rate)
      last.firstRate = lagrangeStencil(rates, at.rate, byRate, 0);
    lastNodes = nodes;
    last.variance = at.variance;
    last.rate = at.rate;

    let sum = 0;
    for (let k = 0; k < Math.min(4, rates.length); k++) {
      const row =
        (at.alive * rates.length + last.firstRate + k) * variances.length + last.firstVariance;
      for (let j = 0; j < Math.min(4, variances.length); j++)
        sum += byRate[k] * byVariance[j] * applyStencil(curves[row + j], x, last.first, byAccount);
    }
    return sum;
  };
}

/** Reads one curve at accounts in a given unit. The same list is mostly read on several dates, so its weights are kept. */
export function curveReader(axis: AccountAxis) {
  const stencils: { first: number; weights: Float64Array }[] = [];
  const last = { accounts: [] as readonly number[], unit: NaN };
  return (curve: Curve, accounts: readonly number[], unit: number): number[] => {
    const moved = accounts !== last.accounts || unit !== last.unit;
    const values = accounts.slice();
    for (let k = 0; k < accounts.length; k++) {
      const stencil = (stencils[k] ??= { first: 0, weights: new Float64Array(4) });
      if (moved) stencil.first = axis.stencilAt(accounts[k] / unit, stencil.weights, 0);
      values[k] = unit * applyStencil(curve, accounts[k] / unit, stencil.first, stencil.weights);
    }
    last.accounts = accounts;
    last.unit = unit;
    return values;
  };
}
