/** What the two Fourier methods derive from a scenario before they part ways. */
import {
  datedContract,
  fittedGrid,
  frequencyStep,
  ON_ANY_GRID,
  paddingFor,
  resolvingStep,
  withdrawalDates,
  type AccountAxis,
  type Curve,
  type Layout,
  type LogGrid,
  type Stepper,
  type GridRequest,
} from '@gmxb/grid';
import {
  coreWidth,
  fundProcess,
  hasChoices,
  hasRandomVariance,
  isContinuous,
  moveSizeOf,
  rateProcess,
  type Scenario,
} from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import {
  DOMAIN,
  supporting,
  type Handled,
  type Resolution,
  type SolutionRequest,
} from '@gmxb/pricer';
import { chainsOf, transformRefusal } from './chain.ts';
import { negligibleFrom, type Transition } from './transition.ts';
import type { VarianceResolution } from './variance-nodes.ts';

/** Writes `scale` × the expectation of `values`, plus `slope` × the account, to `out`. */
export type Expectation<Kernel> = (
  kernel: Kernel,
  values: readonly Curve[],
  scale: number,
  slope: number,
  out: readonly Curve[],
) => void;

export interface FourierGrids {
  readonly grid: LogGrid;
  readonly variance: VarianceResolution;
  /** How far the levels of a guarantee or a second base are refined. */
  readonly level: number;
}

/** The part of a solve in which the two methods differ. */
interface Transform<Kernel> {
  /** For one period. `carry` is the rate less the fees, times the duration. */
  kernelOf(transition: Transition, carry: number, duration: number): Promise<Kernel>;
  readonly axis: AccountAxis;
  expectationOn(varianceNodes: number, team: Team): Expectation<Kernel>;
}

export type FourierSetting = ReturnType<typeof fourierSetting>;

function refusalOf(scenario: Scenario): string | undefined {
  const [{ market }, continuous] = [scenario, isContinuous(scenario)];
  if (continuous && !hasChoices(scenario))
    return 'for a static holder, it needs withdrawals on dates.';
  const keep = continuous ? { withdrawals: withdrawalDates(scenario, 2) } : undefined;
  const { durations } = datedContract(scenario, keep);
  return transformRefusal(fundProcess(market.fund), durations, rateProcess(market.rate).random);
}

const HANDLED: Handled = {
  ...ON_ANY_GRID,
  'continuous withdrawals': true,
  'a rate curve': true,
  'a random rate': 'it needs a constant rate, a curve, or a Gaussian rate.',
  'a Gaussian rate': true,
  regimes: true,
  jumps: true,
  'a model known only by its characteristic exponent': true,
  'a square-root variance': true,
  'a general stochastic variance': 'it has no transform for this fund model.',
};

/** What both methods handle, but for `exceptions`. */
export const fourierSupport = (exceptions: Handled = {}) =>
  supporting({ ...HANDLED, ...exceptions }, refusalOf);

/** Short periods or a slow reversion need many variance nodes, and the kernel has a series for each pair. */
export const fourierIsSlowOn = (scenario: Scenario, keep?: SolutionRequest): boolean =>
  (!!keep?.dates?.between && hasRandomVariance(scenario)) ||
  fourierSetting(scenario).chains.size({ refinement: 0 }).pairs > 4000;

/**
 * Where a holder chooses, more variance nodes also stir the account grid's own error, which falls to a
 * quarter on each level. This is the level on which that is below a tolerance, as a share of the premium.
 */
const quietLevel = (tolerance: number): number =>
  Math.min(Math.max(Math.floor(Math.log2(4e-5 / tolerance) / 2), 1), 4);

export function fourierSetting(scenario: Scenario, keep?: GridRequest) {
  const contract = datedContract(scenario, keep);
  const { durations } = contract;
  const { random } = rateProcess(scenario.market.rate);
  const rates = contract.rates.map((known) => known + (random?.mean ?? 0));
  const fund = fundProcess(scenario.market.fund);
  const moveSize = moveSizeOf(fund);
  const chains = chainsOf(fund, durations, random);
  const drifts = rates.map((rate) => rate - contract.accountFee);
  const distinctDrifts = new Set(drifts).size;
  const layout: Layout = {
    range: (widening) => contract.range(widening),
    padding: paddingFor(moveSize, Math.max(...drifts.map(Math.abs)) + (chains.drift ?? 0)),
    step: Math.min(
      // In the limit of dates, the grid's error adds up over them, and must not mask theirs.
      resolvingStep(moveSize, keep?.withdrawals ? keep.withdrawals.coarsest / 16 : durations[0]),
      fund.levy ? coreWidth(fund.levy, durations[0]) / 1.5 : Infinity,
      keep?.accountStep ?? Infinity,
    ),
    anchor: contract.start > 0 ? Math.log(contract.start) : 0,
  };
  // The best action changes from one variance or rate to the next, and that kink falls anywhere between nodes.
  const chooses = hasChoices(scenario);
  const refinementTo = (tolerance: number) => {
    const level = chooses ? quietLevel(tolerance / scenario.contract.premium) : 0;
    const variance = chains.random ? [{ name: 'variance', smooth: !chooses, level }] : [];
    return {
      axes: [DOMAIN, ...variance, ...contract.axes],
      bias: (chains.bias ?? 0) + contract.bias,
    };
  };

  /** Nested grids fitted to the scenario. `coarseness` lengthens the step in the account. */
  const fitted = (resolution: Resolution, coarseness = 1): FourierGrids => ({
    grid: fittedGrid(
      { ...layout, step: coarseness * layout.step },
      resolution.level,
      resolution.domain ?? 0,
    ),
    variance: { refinement: resolution.variance ?? 0 },
    level: contract.refinementAt(resolution),
  });

  /** With the nodes of a resolution, and the kernel of each period, built once for equal periods. */
  async function stepperOf<Kernel>(variance: VarianceResolution, transform: Transform<Kernel>) {
    const [chain, { nodes }] = [chains.build(variance), chains.size(variance)];
    const kernels: Kernel[] = [];
    for (const [n, transition] of chain.transitions.entries()) {
      const same = chain.transitions.findIndex(
        (other, k) => other === transition && drifts[k] === drifts[n],
      );
      const carry = drifts[n] * durations[n];
      kernels[n] = kernels[same] ?? (await transform.kernelOf(transition, carry, durations[n]));
    }
    const stepper: Stepper = {
      axis: transform.axis,
      factors: chain.variances.map((variances, n) => ({
        variances,
        rates: chain.rates?.[n] ?? Float64Array.of(rates[0]),
        discrete: !!fund.regimes,
      })),
      expectation(team) {
        const expect = transform.expectationOn(nodes, team);
        return (n, { survival, paid }, values, out) =>
          expect(kernels[n], values, survival * Math.exp(-rates[n] * durations[n]), paid, out);
      },
    };
    return { stepper, nodes, kernels };
  }

  /** Roughly where, on average over pairs of nodes, the transform becomes negligible. */
  const frequency = negligibleFrom(1) / moveSize.diffusion / (chains.narrowing ?? 1);

  /** Of a solve whose kernel has at most `most` terms for each pair of nodes, and is built for so many drifts. */
  function cost({ grid, variance, level }: FourierGrids, most = Infinity, builds = distinctDrifts) {
    const { nodes, pairs } = chains.size(variance);
    const kernels = pairs * builds;
    const { steps, layers, held, actions, asking = 0 } = contract.load(level);
    const modes = Math.min(frequency / frequencyStep(grid), most);
    return {
      bytes: 16 * (pairs + kernels) * modes + grid.size * (8 * nodes * held + 2000),
      threads: {
        most: layers > 1 ? layers / 2 : nodes / 4,
        bytes: grid.size * (16 * nodes + 2000),
      },
      work:
        pairs * 200 * modes +
        kernels * 10 * grid.size +
        steps * asking * grid.nodes +
        steps * nodes * (nodes * modes + (20 + 3 * actions) * grid.size),
    };
  }

  return { contract, fund, chains, layout, refinementTo, distinctDrifts, fitted, stepperOf, cost };
}
