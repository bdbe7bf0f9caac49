/**
 * The slopes of a fitted value, straight from the lattice's nodes. Paths spend most of their time on
 * slopes, and this takes a tenth as long as differences of the value function do.
 */
import type { Curve, CurvesByDate, FactorNodes, LogGrid, PhaseValues } from '@gmxb/grid';
import { lagrangeStencil } from '@gmxb/numerics';
import type { Position } from '@gmxb/pricer';
import { dateForVega, varianceBump, type SlopesAt } from '../slopes.ts';

/** Undefined unless the value scales with one base, and the variance is its only other dimension. */
export function slopesOnLattice(
  dates: CurvesByDate,
  { low, step, nodes }: LogGrid,
  factors: readonly FactorNodes[],
): SlopesAt | undefined {
  const plain =
    factors.every(({ rates, discrete }) => rates.length === 1 && !discrete) &&
    dates.every((date) => [...date.values()].every(({ levels }) => levels.length === 1));
  if (!plain || nodes < 5) return undefined;
  const [weights, moved] = [new Float64Array(4), new Float64Array(4)];
  /** The bounded part at five nodes, and then the slope in the account. */
  const [sums, changes] = [new Float64Array(6), new Float64Array(6)];

  function blend(
    n: number,
    at: Position,
    first: number,
    by: Float64Array,
    node: number,
    out: Float64Array,
  ): void {
    const curves: readonly Curve[] = (dates[n].get(at.phase) as PhaseValues).curves[0];
    const count = factors[n].variances.length;
    for (let k = 0; k < 6; k++) out[k] = 0;
    for (let j = 0; j < Math.min(4, count); j++) {
      const { slope, rest } = curves[at.alive * count + first + j];
      for (let k = 0; k < 5; k++) out[k] += by[j] * rest[node - 1 + k];
      out[5] += by[j] * slope;
    }
  }

  return (n, at, out) => {
    const { account, benefitBase: base, variance } = at;
    const position = (Math.log(account / base) - low) / step;
    const node = Math.min(Math.max(Math.round(position) || 0, 2), nodes - 3);
    const inside = Math.abs(position - node) <= 1;
    const first = lagrangeStencil(factors[n].variances, variance, weights, 0);
    blend(n, at, first, weights, node, sums);

    // Beyond the nodes the bounded part is flat.
    const d = inside ? (position - node) * step : 0;
    const size = inside ? base : 0;
    out.setFrom(sums[0], sums[1], sums[2], sums[3], sums[4], step);
    const { value, first: one, second: two, third: three, fourth: four } = out;
    const linear = sums[5] * account;
    out.value = linear + base * (value + d * (one + (d * two) / 2));
    out.first = linear + size * (one + d * (two + (d / 2) * (three + (d * four) / 3)));
    out.second = linear + size * (two + d * (three + (d * four) / 2));
    out.third = linear + size * (three + d * four);
    out.fourth = linear + size * four;

    out.vega = out.vanna = out.zomma = 0;
    const date = dateForVega(n, dates.length);
    const { variances } = factors[date];
    if (variances.length === 1 || !dates[date].has(at.phase)) return;
    if (date !== n)
      blend(date, at, lagrangeStencil(variances, variance, weights, 0), weights, node, sums);
    const bump = varianceBump(variance);
    blend(date, at, lagrangeStencil(variances, variance + bump, moved, 0), moved, node, changes);
    for (let k = 0; k < 6; k++) changes[k] = (changes[k] - sums[k]) / bump;
    const across = (changes[3] - changes[1]) / (2 * step);
    const curved = (changes[3] - 2 * changes[2] + changes[1]) / (step * step);
    out.vega = changes[5] * account + base * (changes[2] + d * across);
    out.vanna = changes[5] * account + size * (across + d * curved);
    out.zomma = size * (curved - across);
  };
}
