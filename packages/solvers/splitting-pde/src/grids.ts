/** The nodes and time steps of a solve: fitted to the scenario, or uniform as in the paper. */
import { stepThrough, stretchedAxis, type DatedContract } from '@gmxb/grid';
import {
  dynamicsOf,
  initialRate,
  isContinuous,
  moveSizeOf,
  searchesAmounts,
  type Scenario,
} from '@gmxb/model';
import type { Run } from '@gmxb/pricer';
import { CERTAIN, type Factor } from './factors.ts';
import type { Discretisation } from './stepper.ts';

/** Level 0: intervals over the likely range of each factor, and steps a year. */
const FITTED = { variance: 7, rate: 5, stepsPerYear: 2, mostStepsPerYear: 8 };
const UNIFORM = { accounts: 40, variance: 8, rate: 6, stepsPerYear: 4 };
/** The fewest steps that damp a date's kinks. The first period needs them, since the value is read at its start. */
const FIRST_STEPS = 4;
/** At a variance near zero the account only drifts. The scheme is then stable up to this share of a cell in a step. */
const COURANT = 0.6;

interface Factors {
  readonly variance: Factor;
  readonly rate: Factor;
}

const stepsAt = (perYear: number, duration: number): number =>
  Math.ceil(perYear * duration - 1e-9 || 1);

/** Nested grids. `split` divides every step, and each `widening` widens the domain. */
export function fittedGrids(
  scenario: Scenario,
  contract: DatedContract,
  { variance, rate }: Factors,
  { tolerance, keep }: Pick<Run, 'tolerance' | 'keep'>,
): { drifting: boolean; gridOn: (split: number, widening: number) => Discretisation } {
  const { market } = scenario;
  const { durations, start, evenBelow } = contract;
  const continuous = isContinuous(scenario);
  // Kinks stay sharp while the variance is low, so the grid is sized for the usual volatility, not the mean.
  const volatility = moveSizeOf(dynamicsOf(market.fund)).total * Math.sqrt(variance.usualShare);

  // With the guarantee as a fourth dimension, only three levels are affordable, so the tolerance sets where they start.
  const loose = tolerance > 3e-4 * scenario.contract.premium;
  const fourDimensions =
    searchesAmounts(scenario) && Math.min(variance.randomness, rate.randomness) >= CERTAIN;
  const coarseness = fourDimensions ? (loose ? 1.4 : 1.1) : 1;
  // A short first period leaves the kinks of the next date sharp. With one dimension they can be followed further.
  const quick =
    !searchesAmounts(scenario) &&
    Math.max(variance.randomness, rate.randomness) < CERTAIN &&
    (!continuous || durations.length === 1);
  const sharpest = Math.min(
    Math.max(Math.sqrt(durations[0] / (durations.at(1) ?? 1)), quick ? 1 / 128 : 0.25),
    1,
  );
  const step = stepThrough(
    start,
    evenBelow,
    Math.min(
      coarseness * sharpest * Math.min(Math.max(volatility / 2, 0.012), 0.12),
      keep?.accountStep ?? Infinity,
    ),
  );

  const growth = Math.abs(initialRate(market.rate) - contract.accountFee);
  const stablePerYear = variance.usualShare < 1 ? growth / (COURANT * step) : 0;
  const perYear = Math.max(
    FITTED.stepsPerYear * Math.max(1, Math.sqrt(2 / durations.length)),
    Math.min(Math.max((2 * growth) / volatility || 0, stablePerYear), FITTED.mostStepsPerYear),
  );
  function fewest(n: number): number {
    if (n === 0 && (!continuous || keep?.accountStep)) return FIRST_STEPS;
    // Graded dates are read too, and the shortest period is the one next to the kinks.
    return keep?.graded && durations[n] < (durations.at(n + 1) ?? Infinity) ? FIRST_STEPS : 1;
  }

  return {
    // Continuous withdrawals always outweigh the diffusion of a small account.
    drifting: continuous || growth ** 2 / perYear > volatility ** 2 || stablePerYear > perYear,
    gridOn(split, widening) {
      const nodes = Math.ceil(
        Math.asinh(Math.exp(contract.range(widening).high) / evenBelow) / step,
      );
      return {
        axis: stretchedAxis(evenBelow, step / split, split * nodes, true),
        variances: variance.stretched(FITTED.variance / coarseness, widening, split),
        rates: rate.stretched(FITTED.rate / coarseness, widening, split),
        upwind: false,
        stepsOver: (n) => split * Math.max(stepsAt(perYear, durations[n]), fewest(n)),
      };
    },
  };
}

export function uniformGrid(
  { start, durations }: DatedContract,
  { variance, rate }: Factors,
  split: number,
): Discretisation {
  // A evenBelow far above the grid makes its spacing even.
  const [highest, far, nodes] = [8 * Math.max(start, 1), 1e6, split * UNIFORM.accounts];
  return {
    axis: stretchedAxis(far, highest / nodes / far, nodes, false),
    variances: variance.uniform(split * UNIFORM.variance),
    rates: rate.uniform(split * UNIFORM.rate),
    upwind: true,
    stepsOver: (n) => split * stepsAt(UNIFORM.stepsPerYear, durations[n]),
  };
}
