import { lagrangeStencil } from '@gmxb/numerics';
import type { AccountAxis } from './curve.ts';

/** An axis for finite differences. `accounts` starts with the empty account, as a curve's `rest` does. */
export interface LineAxis extends AccountAxis {
  readonly accounts: Float64Array;
}

/** Nodes at x = evenBelow · sinh(k · step): even below `evenBelow`, and even in the log above it. */
export function stretchedAxis(
  evenBelow: number,
  step: number,
  nodes: number,
  smooth: boolean,
): LineAxis {
  const accountAt = (position: number): number => evenBelow * Math.sinh((position + 1) * step);
  const accounts = Float64Array.from({ length: nodes + 1 }, (_, k) => accountAt(k - 1));
  return {
    nodes,
    smooth,
    accounts,
    accountAt,
    positionOf: (account) => Math.asinh(account / evenBelow) / step - 1,
    stencilAt: (x, weights, at) => lagrangeStencil(accounts, x, weights, at),
  };
}

/** The longest step up to `longest` that puts a node at `anchor`, unless that is very near zero. */
export function stepThrough(anchor: number, evenBelow: number, longest: number): number {
  const distance = Math.asinh(anchor / evenBelow);
  return distance < longest / 2 ? longest : distance / Math.ceil(distance / longest);
}
