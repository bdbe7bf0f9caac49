import { lagrangeStencil } from '@gmxb/numerics';
import type { AccountAxis } from './curve.ts';

/** An axis for finite differences. `accounts` starts with the empty account, as a curve's `rest` does. */
export interface LineAxis extends AccountAxis {
  readonly accounts: Float64Array;
}

/** Nodes at x = bend · sinh(k · step): even below `bend`, and even in the log above it. */
export function stretchedAxis(
  bend: number,
  step: number,
  nodes: number,
  smooth: boolean,
): LineAxis {
  const accountAt = (position: number): number => bend * Math.sinh((position + 1) * step);
  const accounts = Float64Array.from({ length: nodes + 1 }, (_, k) => accountAt(k - 1));
  return {
    nodes,
    smooth,
    accounts,
    accountAt,
    positionOf: (account) => Math.asinh(account / bend) / step - 1,
    stencilAt: (x, weights, at) => lagrangeStencil(accounts, x, weights, at),
  };
}

/** The longest step up to `longest` that puts a node at `anchor`, unless that is very near zero. */
export function stepThrough(anchor: number, bend: number, longest: number): number {
  const distance = Math.asinh(anchor / bend);
  return distance < longest / 2 ? longest : distance / Math.ceil(distance / longest);
}
