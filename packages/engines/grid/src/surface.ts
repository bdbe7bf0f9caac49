import { lagrangeStencil } from '@gmxb/numerics';
import type { Position } from '@gmxb/pricer';
import { applyStencil, type AccountAxis, type Curve } from './curve.ts';
import { varianceStencil, type FactorNodes } from './stepper.ts';

type Factors = Pick<Position, 'variance' | 'regime' | 'rate' | 'alive'>;

/** Reads curves between their nodes: cubic in the variance and the rate, and flat beyond them. */
export function surfaceReader(axis: AccountAxis) {
  const [byAccount, byVariance, byRate] = [0, 1, 2].map(() => new Float64Array(4));
  // Most readings share their account, their variance or their rate with the one before, so the weights are kept.
  const last = { x: NaN, variance: NaN, rate: NaN, first: 0, firstVariance: 0, firstRate: 0 };
  let lastNodes: FactorNodes | undefined;
  return (curves: readonly Curve[], nodes: FactorNodes, x: number, at: Factors): number => {
    const count = nodes.variances.length;
    const rateCount = nodes.rates.length;
    if (x !== last.x) last.first = axis.stencilAt((last.x = x), byAccount, 0);
    if (count * rateCount === 1) return applyStencil(curves[at.alive], x, last.first, byAccount);
    if (nodes !== lastNodes || at.variance !== last.variance || nodes.discrete)
      last.firstVariance = varianceStencil(nodes, at, byVariance);
    if (nodes !== lastNodes || at.rate !== last.rate)
      last.firstRate = lagrangeStencil(nodes.rates, at.rate, byRate, 0);
    lastNodes = nodes;
    last.variance = at.variance;
    last.rate = at.rate;

    const corner = (at.alive * rateCount + last.firstRate) * count + last.firstVariance;
    const { first } = last;
    // `applyStencil`, with its weights read once for all the curves.
    const a = byAccount[0];
    const b = byAccount[1];
    const c = byAccount[2];
    const d = byAccount[3];
    let sum = 0;
    for (let k = 0; k < 4 && k < rateCount; k++) {
      let row = 0;
      for (let j = 0; j < 4 && j < count; j++) {
        const { slope, rest } = curves[corner + k * count + j];
        const ofRest =
          a * rest[first] + b * rest[first + 1] + (c * rest[first + 2] + d * rest[first + 3]);
        row += byVariance[j] * (slope * x + ofRest);
      }
      sum += byRate[k] * row;
    }
    return sum;
  };
}

/** Reads one curve at accounts in a given unit. The same list is mostly read on several dates, so its weights are kept. */
export function curveReader(axis: AccountAxis) {
  let [first, weights] = [new Int32Array(0), new Float64Array(0)];
  const last = { accounts: [] as readonly number[], unit: NaN };
  return (curve: Curve, accounts: readonly number[], unit: number): number[] => {
    const { length } = accounts;
    if (length > first.length)
      [first, weights] = [new Int32Array(length), new Float64Array(4 * length)];
    if (accounts !== last.accounts || unit !== last.unit)
      for (let k = 0; k < length; k++)
        first[k] = axis.stencilAt(accounts[k] / unit, weights, 4 * k);
    last.accounts = accounts;
    last.unit = unit;
    const values = accounts.slice();
    for (let k = 0; k < length; k++)
      values[k] = unit * applyStencil(curve, accounts[k] / unit, first[k], weights, 4 * k);
    return values;
  };
}
