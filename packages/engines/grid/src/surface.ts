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
  const [byAccount, byRegime] = [new Float64Array(4), new Float64Array(4)];
  const [acrossVariances, acrossRates] = [new Stencil(), new Stencil()];
  // Between two levels of a guarantee, one account is read twice.
  const last = { x: NaN, first: 0 };
  return (curves, nodes, x, at) => {
    const { variances, rates, discrete } = nodes;
    if (x !== last.x) last.first = axis.stencilAt(x, byAccount, 0);
    last.x = x;
    const { first } = last;
    if (variances.length * rates.length === 1)
      return applyStencil(curves[at.alive], x, first, byAccount);
    const firstVariance = discrete
      ? varianceStencil(nodes, at, byRegime)
      : acrossVariances.moveTo(variances, at.variance);
    const firstRate = acrossRates.moveTo(rates, at.rate);
    const [byVariance, byRate] = [
      discrete ? byRegime : acrossVariances.weights,
      acrossRates.weights,
    ];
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

/** Most readings are at the variance and the rate of the one before, so the weights are kept. */
class Stencil {
  readonly weights = new Float64Array(4);
  private nodes?: Float64Array;
  private x = NaN;
  private first = 0;

  /** Returns the first node that the weights apply to. */
  moveTo(nodes: Float64Array, x: number): number {
    if (nodes !== this.nodes || x !== this.x)
      this.first = lagrangeStencil(nodes, x, this.weights, 0);
    this.nodes = nodes;
    this.x = x;
    return this.first;
  }
}
