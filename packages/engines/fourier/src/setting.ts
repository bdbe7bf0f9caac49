/** What the two Fourier methods derive from a scenario before they part ways. */
import {
  datedContract,
  frequencyStep,
  ON_ANY_GRID,
  paddingFor,
  resolvingStep,
  withdrawalDates,
  type AccountAxis,
  type Cost,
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
import { DOMAIN, supporting, type Handled, type SolutionRequest } from '@gmxb/pricer';
import { chainsOf, transformRefusal } from './chain.ts';
import type { Chain, Transition } from './transition.ts';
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

export type FourierSetting = ReturnType<typeof fourierSetting>;

/** What both methods handle, but for `exceptions`. */
export const fourierSupport = (exceptions: Handled = {}) =>
  supporting(
    {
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
      ...exceptions,
    },
    (scenario) =>
      isContinuous(scenario) && !hasChoices(scenario)
        ? 'for a static holder, it needs withdrawals on dates.'
        : transformRefusal(
            fundProcess(scenario.market.fund),
            datedContract(
              scenario,
              isContinuous(scenario) ? { withdrawals: withdrawalDates(scenario, 2) } : undefined,
            ).durations,
            rateProcess(scenario.market.rate).random,
          ),
  );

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
    return { axes: [DOMAIN, ...variance, ...contract.axes], bias: chains.bias + contract.bias };
  };

  /** Builds the kernel of each period, once for equal periods. `carry` is the rate less the fees, times the duration. */
  async function kernelsOf<Kernel>(
    { transitions }: Chain,
    build: (transition: Transition, carry: number, duration: number) => Promise<Kernel>,
  ): Promise<Kernel[]> {
    const kernels: Kernel[] = [];
    for (const [n, transition] of transitions.entries()) {
      const same = transitions.findIndex(
        (other, k) => other === transition && drifts[k] === drifts[n],
      );
      kernels[n] =
        kernels[same] ?? (await build(transition, drifts[n] * durations[n], durations[n]));
    }
    return kernels;
  }

  const stepperOf = <Kernel>(
    chain: Chain,
    kernels: readonly Kernel[],
    axis: AccountAxis,
    expectationOn: (team: Team) => Expectation<Kernel>,
  ): Stepper => ({
    axis,
    factors: chain.variances.map((variances, n) => ({
      variances,
      rates: chain.rates?.[n] ?? Float64Array.of(rates[0]),
      discrete: !!fund.regimes,
    })),
    expectation(team) {
      const expect = expectationOn(team);
      return (n, { survival, paid }, values, out) =>
        expect(kernels[n], values, survival * Math.exp(-rates[n] * durations[n]), paid, out);
    },
  });

  /** Of a solve whose kernel has at most `most` terms for each pair of nodes, and is built for so many drifts. */
  function cost(
    { grid, variance, level }: FourierGrids,
    most: number,
    builds = distinctDrifts,
  ): Cost {
    const { nodes, pairs } = chains.size(variance);
    const kernels = pairs * builds;
    const { steps, layers, held, actions, asking = 0 } = contract.load(level);
    const modes = Math.min(chains.frequency / frequencyStep(grid), most);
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

  return {
    contract,
    fund,
    chains,
    layout,
    refinementTo,
    distinctDrifts,
    kernelsOf,
    stepperOf,
    cost,
  };
}
