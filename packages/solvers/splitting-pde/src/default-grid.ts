/** Our default: stretched grids fitted to the scenario, for Hundsdorfer and Verwer's scheme, refined to a tolerance. */
import { stepThrough, stretchedAxis, type DatedContract } from '@gmxb/grid';
import {
  choosesContinuously,
  fundProcess,
  moveSizeOf,
  positionOf,
  rateProcess,
  scalesWithBase,
  searchesAmounts,
  type Scenario,
} from '@gmxb/model';
import type { Axis, Resolution, Run } from '@gmxb/pricer';
import { CERTAIN, type Factor, type Factors } from './factors.ts';
import { stepsAt, type PdeGrid } from './mesh.ts';

/** Level 0: intervals over the likely range of each factor, and time steps. */
const FITTED = { variance: 7, rate: 5, stepsPerYear: 2, mostStepsPerYear: 8, mostToCarry: 16 };
/** The fewest steps that damp a date's kinks. The first period needs them, since the value is read at its start. */
const FIRST_STEPS = 4;
/** At a variance near zero the account only drifts. The scheme is then stable up to this share of a cell in a step. */
const COURANT = 0.6;

/** A period that fewer than this share of holders live to see takes half as many steps. */
const FEW_ALIVE = 0.25;

/**
 * A holder who chooses amounts leaves kinks all along the account, and the account's step then has nearly
 * all the error. So the variance and the rate are refined apart, from nodes that are this much coarser.
 */
const APART = 1.4;
const [VARIANCE_NODES, RATE_NODES] = ['variance nodes', 'rate nodes'];

function factorAxes({ variance, rate }: Factors): Axis[] {
  const refined = { fewest: 3, carried: 1, level: 1 };
  return Object.entries({ [VARIANCE_NODES]: variance, [RATE_NODES]: rate })
    .filter(([, { randomness }]) => randomness >= CERTAIN)
    .map(([name, { usualShare }]) => ({ name, smooth: usualShare === 1, ...refined }));
}

/**
 * With three dimensions, each level takes some ten times as long as the last. So the tolerance sets
 * how coarsely they start, in space and in time. Under a search for amounts, the account keeps its step.
 */
function coarsenessOf(scenario: Scenario, { variance, rate }: Factors, tolerance: number) {
  const bothRandom = Math.min(variance.randomness, rate.randomness) >= CERTAIN;
  const isLoose = bothRandom && tolerance / scenario.contract.premium > 7e-5;
  if (!isLoose || searchesAmounts(scenario)) return { coarseness: 1, coarseInTime: isLoose };
  const scales = scalesWithBase(scenario);
  return { coarseness: scales ? 1.8 : 1.4, coarseInTime: scales };
}

/** Nested grids. Each level halves every step. */
export function defaultGrids(
  scenario: Scenario,
  contract: DatedContract,
  factors: Factors,
  run: Run,
) {
  const [{ variance, rate }, { tolerance, keep }] = [factors, run];
  const { market } = scenario;
  const { durations, start, evenBelow } = contract;
  const continuous = !!contract.periods[0].flow;
  // Kinks stay sharp while the variance is low, so the grid is sized for the usual volatility, not the mean.
  const fund = fundProcess(market.fund);
  const volatility =
    moveSizeOf(fund)[fund.regimes || fund.jumps ? 'diffusion' : 'total'] *
    Math.sqrt(variance.usualShare);

  const { coarseness, coarseInTime } = coarsenessOf(scenario, factors, tolerance);
  const apart = searchesAmounts(scenario);
  const ofFactors = apart ? APART : coarseness;
  // A short first period leaves the kinks of the next date sharp. With one dimension they can be followed further.
  const oneDimension = !apart && Math.max(variance.randomness, rate.randomness) < CERTAIN;
  const quick = oneDimension && (!continuous || durations.length === 1);
  const firstMove = Math.sqrt(durations[0] / (durations.at(1) ?? 1));
  const sharpest = Math.min(Math.max(firstMove, quick ? 1 / 128 : 0.25), 1);
  const usualStep = coarseness * sharpest * Math.min(Math.max(volatility / 2, 0.012), 0.12);
  const step = stepThrough(start, evenBelow, Math.min(usualStep, keep?.accountStep ?? Infinity));

  const { initial, curve: rates = [initial] } = rateProcess(market.rate);
  const growth = Math.max(...rates.map((rate) => Math.abs(rate - contract.accountFee)));
  const stablePerYear = variance.usualShare < 1 ? growth / (COURANT * step) : 0;
  const neededPerYear = Math.max(
    // Regimes change between steps, so a step must be short beside a regime's life.
    ...(fund.regimes?.generator.map((row, i) => -row[i]) ?? []),
    // Under continuous withdrawals, so do jumps.
    continuous ? Math.min(fund.jumps?.intensity ?? 0, FITTED.mostStepsPerYear) : 0,
    Math.min(Math.max((2 * growth) / volatility || 0, stablePerYear), FITTED.mostStepsPerYear),
  );
  const usualPerYear = FITTED.stepsPerYear * Math.max(1, Math.sqrt(2 / durations.length));
  // A value that is kept for a later date is that of a holder who is alive then, however unlikely that is.
  let alive = 1;
  const stepsPerYear = contract.periods.map(({ survival }) => {
    const few = coarseInTime || (alive < FEW_ALIVE && !keep?.dates);
    alive *= survival;
    return Math.max(neededPerYear, few ? usualPerYear / 2 : usualPerYear);
  });
  const [perYear] = stepsPerYear;
  const width = volatility * Math.sqrt(durations.reduce((a, b) => a + b));
  /** Continuous withdrawals carry the last date's kink along the account, and no step should take it past its own width. */
  function toCarry(n: number): number {
    const guarantee = positionOf(scenario).benefitBase / scenario.contract.premium;
    const widths =
      ((contract.periods[n].flow?.rate ?? 0) * durations[n]) / (guarantee * width) || 0;
    return Math.min(Math.ceil(widths), FITTED.mostToCarry);
  }
  function fewest(n: number): number {
    if (n === 0 && (!continuous || keep?.accountStep)) return FIRST_STEPS;
    // Graded dates are read too, and the shortest period is the one next to the kinks.
    const isGraded = keep?.dates?.between && durations[n] < (durations.at(n + 1) ?? Infinity);
    return isGraded ? FIRST_STEPS : 1;
  }

  return {
    // Continuous withdrawals always outweigh the diffusion of a small account.
    drifting: continuous || growth ** 2 / perYear > volatility ** 2 || stablePerYear > perYear,
    axes: apart ? factorAxes(factors) : [],
    gridOn: (resolution: Resolution): PdeGrid => {
      const { level, domain: widening = 0 } = resolution;
      const split = 2 ** level;
      // In the limit of dates, the periods themselves halve.
      const inTime = choosesContinuously(scenario) ? 1 : split;
      const highest = Math.exp(contract.range(widening).high);
      const nodes = Math.ceil(Math.asinh(highest / evenBelow) / step);
      const splitOf = (axis: string): number => (apart ? 2 ** (resolution[axis] ?? 0) : split);
      const nodesOf = (factor: Factor, intervals: number, axis: string): Float64Array =>
        factor.stretched(intervals / ofFactors, widening, splitOf(axis));
      return {
        axis: stretchedAxis(evenBelow, step / split, split * nodes, true),
        variances: nodesOf(variance, FITTED.variance, VARIANCE_NODES),
        rates: nodesOf(rate, FITTED.rate, RATE_NODES),
        upwind: false,
        guaranteeLevel: contract.refinementAt(resolution),
        stepsOver(n) {
          const usual = stepsAt((stepsPerYear[n] * split) / inTime, durations[n]);
          return inTime * Math.max(usual, fewest(n), toCarry(n));
        },
      };
    },
  };
}
