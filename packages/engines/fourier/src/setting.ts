/** What the two Fourier methods derive from a scenario before they part ways. */
import {
  datedContract,
  frequencyStep,
  type AccountAxis,
  type Curve,
  type Layout,
  type LogGrid,
  type Shareable,
  type Solvable,
  type Stepper,
} from '@gmxb/grid';
import {
  dynamicsOf,
  hasChoices,
  initialRate,
  isContinuous,
  moveSizeOf,
  paddingFor,
  resolvingStep,
  type Scenario,
} from '@gmxb/model';
import type { Team } from '@gmxb/numerics';
import { supportUnless, type Keep, type Support } from '@gmxb/pricer';
import { chainsOf, transformRefusal, type Chain, type ChainFamily } from './chain.ts';
import type { Transition } from './transition.ts';
import type { VarianceResolution } from './variance-nodes.ts';

/** Writes `scale` × the expectation of `values`, plus `slope` × the account, to `out`. */
export type Expectation<Kernel> = (
  kernel: Kernel,
  values: readonly Curve[],
  scale: number,
  slope: number,
  out: readonly Curve[],
) => void;

/** What sets one Fourier method apart from the other. */
interface Parts<Kernel> {
  readonly axis: AccountAxis;
  kernelFor(transition: Transition, duration: number): Promise<Kernel>;
  expectation(team: Team): Expectation<Kernel>;
}

export interface FourierSetting {
  readonly contract: Solvable;
  /** The rate less the fee. */
  readonly drift: number;
  readonly chains: ChainFamily;
  readonly layout: Layout;
  /** What needs refining, besides the level. */
  readonly axes: readonly string[];
  readonly erratic: Readonly<Record<string, number>>;
  /** Builds the kernel of each period, once for equal periods. */
  stepperOf<Kernel>(
    chain: Chain,
    parts: Parts<Kernel>,
  ): Promise<{ kernels: Kernel[]; stepper: Stepper }>;
  /** Memory and work of a solve whose kernel has at most `most` terms for each pair of nodes. */
  cost(
    grid: LogGrid,
    variance: VarianceResolution,
    refinement: number,
    most: number,
  ): Omit<Shareable<never>, 'solve'>;
}

export function fourierSupport(scenario: Scenario): Support {
  if (isContinuous(scenario)) return supportUnless('it needs withdrawals on dates.');
  if (typeof scenario.market.rate !== 'number') return supportUnless('it needs a constant rate.');
  return supportUnless(
    transformRefusal(dynamicsOf(scenario.market.fund), datedContract(scenario).durations),
  );
}

/** Short periods or a slow reversion need many variance nodes, and the kernel has a series for each pair. */
export const fourierIsSlowOn = (scenario: Scenario): boolean =>
  fourierSetting(scenario).chains.size({ refinement: 0 }).pairs > 4000;

export function fourierSetting(scenario: Scenario, keep?: Keep): FourierSetting {
  const { fund } = scenario.market;
  const rate = initialRate(scenario.market.rate);
  const contract = datedContract(scenario, keep);
  const dynamics = dynamicsOf(fund);
  const moveSize = moveSizeOf(dynamics);
  const chains = chainsOf(dynamics, contract.durations);
  const drift = rate - contract.accountFee;
  return {
    contract,
    drift,
    chains,
    layout: {
      range: (widening) => contract.range(widening),
      padding: paddingFor(moveSize, drift),
      step: Math.min(resolvingStep(moveSize, contract.durations[0]), keep?.accountStep ?? Infinity),
      anchor: contract.start > 0 ? Math.log(contract.start) : 0,
    },
    axes: chains.random ? ['domain', 'variance'] : ['domain'],
    // The best action changes from one variance to the next, and that kink falls anywhere between nodes.
    erratic: { variance: hasChoices(scenario) ? 1.2e-6 : 0 },
    async stepperOf<Kernel>({ transitions, variances }: Chain, parts: Parts<Kernel>) {
      const { durations } = contract;
      const kernels: Kernel[] = [];
      for (const [n, transition] of transitions.entries()) {
        kernels[n] =
          kernels[transitions.indexOf(transition)] ??
          (await parts.kernelFor(transition, durations[n]));
      }
      const stepper: Stepper = {
        axis: parts.axis,
        factors: variances.map((nodes) => ({ variances: nodes, rates: Float64Array.of(rate) })),
        expectation(team) {
          const expect = parts.expectation(team);
          return (n, { survival, deathBenefit }, values, out) =>
            expect(
              kernels[n],
              values,
              survival * Math.exp(-rate * durations[n]),
              deathBenefit,
              out,
            );
        },
      };
      return { kernels, stepper };
    },
    cost(grid, variance, refinement, most) {
      const { nodes, pairs } = chains.size(variance);
      const { steps, layers, held, actions } = contract.load(refinement);
      const modes = Math.min(chains.frequency / frequencyStep(grid), most);
      return {
        bytes: 32 * pairs * modes + grid.size * (8 * nodes * held + 2000),
        threads: {
          most: layers > 1 ? layers / 2 : nodes / 4,
          bytes: grid.size * (16 * nodes + 2000),
        },
        work:
          pairs * (200 * modes + 10 * grid.size) +
          steps * nodes * (nodes * modes + (20 + 3 * actions) * grid.size),
      };
    },
  };
}
