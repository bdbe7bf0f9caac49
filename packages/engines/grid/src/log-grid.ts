import type { MoveSize } from '@gmxb/model';
import { nextPowerOfTwo, uniformCubic } from '@gmxb/numerics';
import type { AccountAxis } from './curve.ts';
import type { LogRange } from './induction.ts';

/** Equally spaced nodes in w, the log of the account, on a circle whose remainder is padding. */
export interface LogGrid {
  /** w at the first node. */
  readonly low: number;
  readonly step: number;
  readonly nodes: number;
  /** Nodes and padding together: a power of two. */
  readonly size: number;
  readonly smooth: boolean;
}

export interface Layout {
  range(widening: number): LogRange;
  /** The padding needed beyond each end. */
  readonly padding: number;
  /** The longest step allowed on level 0. */
  readonly step: number;
  /** A w that is a node on every level. */
  readonly anchor: number;
}

/** Nested grids. The first two reaches share one circle, and so one transform of the kernel. */
export function fittedGrid(layout: Layout, level: number, widening: number): LogGrid {
  const circleFor = ({ low, high }: LogRange): number =>
    high - low + 2 * (layout.padding + layout.step);
  const circle = circleFor(layout.range(1));
  const coarseStep = circle / nextPowerOfTwo(circle / layout.step);
  const range = layout.range(widening);
  const low = layout.anchor - coarseStep * Math.ceil((layout.anchor - range.low) / coarseStep);
  const split = 2 ** level;
  return {
    low,
    step: coarseStep / split,
    nodes: split * Math.ceil((range.high - low) / coarseStep) + 1,
    size:
      split *
      Math.round(circle / coarseStep) *
      nextPowerOfTwo(Math.max(circleFor(range) / circle, 1)),
    smooth: true,
  };
}

export function logAxis(
  { low, step, nodes, smooth }: LogGrid,
  stencilAt: AccountAxis['stencilAt'],
): AccountAxis {
  return {
    nodes,
    smooth,
    accountAt: (position) => Math.exp(low + position * step),
    positionOf: (account) => (Math.log(account) - low) / step,
    stencilAt,
  };
}

/** The spacing of the frequencies that a circle carries. */
export const frequencyStep = ({ size, step }: LogGrid): number => (2 * Math.PI) / (size * step);

/** Interpolates by cubics on a smooth grid, and otherwise linearly. */
export function polynomialAxis(grid: LogGrid): AccountAxis {
  const { nodes, low, step, smooth } = grid;
  return logAxis(grid, (x, weights, at) => {
    const position = Math.min((Math.log(x) - low) / step, nodes - 1);
    if (position <= 0) {
      weights[at + 1] = x / Math.exp(low);
      weights[at] = 1 - weights[at + 1];
      weights[at + 2] = weights[at + 3] = 0;
      return 0;
    }
    const first = Math.min(Math.max(Math.floor(position) - 1, 0), nodes - 4);
    if (smooth) uniformCubic(position - first, weights, at);
    else
      for (let k = 0; k < 4; k++) weights[at + k] = Math.max(1 - Math.abs(position - first - k), 0);
    return first + 1;
  });
}

/** A step in the log of the account that resolves the fund's move, even in the shortest period. */
export function resolvingStep({ diffusion }: MoveSize, shortestPeriod: number): number {
  const share = Math.min(Math.max(Math.sqrt(shortestPeriod) / 1.5, 1 / 32), 1 / 3);
  return Math.min(share * diffusion, 0.08);
}

/** Room for a year's move. The drift counts in quarters, so that nearby fees share one grid. */
export const paddingFor = ({ extreme }: MoveSize, drift: number): number =>
  extreme + (Math.floor(4 * Math.abs(drift)) + 1) / 4;
