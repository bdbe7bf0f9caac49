/** Reads the curves that a solve has kept, between their nodes. */
import { lagrangeStencil } from '@gmxb/numerics';
import type { Position } from '@gmxb/pricer';
import { keptWidth, type AccountAxis, type KeptCurves } from './curve.ts';
import { varianceStencil, type FactorNodes } from './stepper.ts';

type Factors = Pick<Position, 'variance' | 'regime' | 'rate' | 'alive'>;

/** The curve that begins at `start`, with the weights from `at` on the entries of its rest from `first`. */
function readCurve(
  curves: KeptCurves,
  start: number,
  x: number,
  first: number,
  weights: Float64Array,
  at: number,
): number {
  const k = start + 1 + first;
  const low = weights[at] * curves[k] + weights[at + 1] * curves[k + 1];
  const high = weights[at + 2] * curves[k + 2] + weights[at + 3] * curves[k + 3];
  return curves[start] * x + (low + high);
}

/** Cubic in the variance and the rate, and flat beyond their nodes. */
export function surfaceReader(axis: AccountAxis) {
  const [byAccount, byVariance, byRate] = [0, 1, 2].map(() => new Float64Array(4));
  const width = keptWidth(axis);
  // Most readings share their account, their variance or their rate with the one before, so the weights are kept.
  const last = { x: NaN, variance: NaN, rate: NaN, first: 0, firstVariance: 0, firstRate: 0 };
  let lastNodes: FactorNodes | undefined;
  function moveTo(nodes: FactorNodes, at: Factors): void {
    if (nodes !== lastNodes || at.variance !== last.variance || nodes.discrete)
      last.firstVariance = varianceStencil(nodes, at, byVariance);
    if (nodes !== lastNodes || at.rate !== last.rate)
      last.firstRate = lagrangeStencil(nodes.rates, at.rate, byRate, 0);
    lastNodes = nodes;
    last.variance = at.variance;
    last.rate = at.rate;
  }

  return (curves: KeptCurves, nodes: FactorNodes, x: number, at: Factors): number => {
    const count = nodes.variances.length;
    const rateCount = nodes.rates.length;
    if (x !== last.x) last.first = axis.stencilAt((last.x = x), byAccount, 0);
    if (count * rateCount === 1)
      return readCurve(curves, at.alive * width, x, last.first, byAccount, 0);
    moveTo(nodes, at);
    const corner = (at.alive * rateCount + last.firstRate) * count + last.firstVariance;
    let sum = 0;
    for (let k = 0; k < 4 && k < rateCount; k++) {
      let row = 0;
      for (let j = 0, start = (corner + k * count) * width; j < 4 && j < count; j++, start += width)
        row += byVariance[j] * readCurve(curves, start, x, last.first, byAccount, 0);
      sum += byRate[k] * row;
    }
    return sum;
  };
}

/** Reads curve j at accounts in a given unit. The same list is mostly read on several dates, so its weights are kept. */
export function curveReader(axis: AccountAxis) {
  let [first, weights] = [new Int32Array(0), new Float64Array(0)];
  const last = { accounts: [] as readonly number[], unit: NaN };
  return (curves: KeptCurves, j: number, accounts: readonly number[], unit: number): number[] => {
    const [{ length }, start] = [accounts, j * keptWidth(axis)];
    if (length > first.length)
      [first, weights] = [new Int32Array(length), new Float64Array(4 * length)];
    if (accounts !== last.accounts || unit !== last.unit)
      for (let k = 0; k < length; k++)
        first[k] = axis.stencilAt(accounts[k] / unit, weights, 4 * k);
    last.accounts = accounts;
    last.unit = unit;
    const values = accounts.slice();
    for (let k = 0; k < length; k++)
      values[k] = unit * readCurve(curves, start, accounts[k] / unit, first[k], weights, 4 * k);
    return values;
  };
}
