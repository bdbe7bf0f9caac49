/** A scenario as this method sees it: the grids that suit it, and a solve on any of them. */
import {
  chainsOf,
  dynamicsOf,
  glwbSchedule,
  logRange,
  paddingFor,
  resolvingStep,
  spreadOf,
  type ChainFamily,
  type LogRange,
  type Run,
  type Scenario,
  type Transition,
  type VarianceResolution,
} from '@gmxb/core';
import { solveGlwb } from './glwb.ts';
import type { Grid, Layout } from './grid.ts';
import { buildKernel, type Kernel } from './kernel.ts';

export interface Tolerances {
  /** ε: the negative mass allowed over the whole contract. */
  readonly monotonicityTolerance?: number;
  /** The change in the projected density at which its series counts as converged. */
  readonly accuracyTolerance?: number;
}

export const PAPER_TOLERANCE = 1e-6;
const PAPER_RANGE = { low: -5, high: 10 };

export interface Solve {
  readonly value: number;
  /** Nodes in the log of the account, and in the variance. */
  readonly accountNodes: number;
  readonly varianceNodes: number;
  /** The negative weights of all periods together. The scheme is monotone to within this. */
  readonly negativeMass: number;
  /** How many times the grid's length the kernel's Fourier series ran to. */
  readonly alpha: number;
}

export interface Problem {
  readonly chains: ChainFamily;
  readonly layout: Layout;
  readonly paperRange: LogRange;
  /** Estimates of one solve's memory in bytes, and of its work in simple operations. */
  cost(grid: Grid, variance: VarianceResolution): { bytes: number; work: number };
  solve(grid: Grid, variance: VarianceResolution): Promise<Solve>;
}

export function problemOf(scenario: Scenario, tolerances: Tolerances, run: Run): Problem {
  const { monotonicityTolerance = PAPER_TOLERANCE, accuracyTolerance = PAPER_TOLERANCE } =
    tolerances;
  const { rate, fund } = scenario.market;
  const schedule = glwbSchedule(scenario);
  const durations = schedule.periods.map((period) => period.duration);
  const horizon = durations.reduce((a, b) => a + b);
  const dynamics = dynamicsOf(fund);
  const spread = spreadOf(dynamics);
  const chains = chainsOf(dynamics, durations);
  const phases = schedule.periods.map((period) => period.actions.size);
  const anchor = schedule.start.ratio > 0 ? Math.log(schedule.start.ratio) : 0;

  async function kernelsFor(grid: Grid, variance: VarianceResolution): Promise<Kernel[]> {
    const built = new Map<Transition, Kernel>();
    const kernels: Kernel[] = [];
    for (const [n, transition] of chains.build(variance).transitions.slice(0, -1).entries()) {
      const carry = (rate - schedule.accountFee) * durations[n];
      const tests = {
        negativeMass: (monotonicityTolerance * durations[n]) / horizon,
        change: accuracyTolerance,
      };
      kernels[n] =
        built.get(transition) ?? (await buildKernel(transition, grid, carry, tests, run));
      built.set(transition, kernels[n]);
    }
    return kernels;
  }

  return {
    chains,
    layout: {
      range: (reach) => logRange(schedule, spread, reach),
      padding: paddingFor(spread, rate - schedule.accountFee),
      step: resolvingStep(spread, durations[0]),
      anchor,
    },
    paperRange: { low: PAPER_RANGE.low, high: Math.max(PAPER_RANGE.high, anchor + 5) },
    cost(grid, variance) {
      const { nodes, pairs } = chains.size(variance);
      const modes = (chains.frequency * grid.size * grid.step) / (2 * Math.PI);
      const curves = 2 * Math.max(...phases) + 3;
      const steps = phases.reduce((a, b) => a + b);
      return {
        bytes: 32 * pairs * modes + grid.size * (8 * nodes * curves + 1000 * Math.max(...phases)),
        work:
          pairs * (200 * modes + 10 * grid.size) + steps * nodes * (nodes * modes + 30 * grid.size),
      };
    },
    async solve(grid, variance) {
      const kernels = await kernelsFor(grid, variance);
      return {
        value: await solveGlwb(schedule, rate, grid, kernels, run),
        accountNodes: grid.nodes,
        varianceNodes: chains.size(variance).nodes,
        negativeMass: kernels.reduce((sum, kernel) => sum + kernel.negativeMass, 0),
        alpha: Math.max(1, ...kernels.map((kernel) => kernel.alpha)),
      };
    },
  };
}
