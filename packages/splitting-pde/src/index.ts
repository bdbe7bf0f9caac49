/**
 * Finite differences with operator splitting, after Gudkov, Ignatieva and Ziveyi (2017).
 *
 * Between dates the value solves a PDE in the account, the variance and the rate (`operators.ts`),
 * stepped by one-dimensional sweeps (`splittings.ts`). Tested against European values, the CIR
 * bond, and the other methods.
 */
import {
  datedContract,
  dynamicsOf,
  extrapolate,
  fields,
  searchesAmounts,
  gridPricer,
  hasChoices,
  initialRate,
  isContinuous,
  spreadOf,
  stepThrough,
  stretchedAxis,
  supportUnless,
  type Plan,
  type Scenario,
} from '@gmxb/core';
import { CERTAIN, factorsOf } from './factors.ts';
import { pdeStepper, type Discretisation } from './stepper.ts';

export interface SplittingPdeOptions {
  /** Runs the paper's componentwise scheme on a uniform grid of this level, without extrapolation. */
  readonly level?: number;
  readonly splitting?: 'hundsdorfer-verwer' | 'componentwise';
}

interface Details {
  readonly accountNodes: number;
  readonly varianceNodes: number;
  readonly rateNodes: number;
  readonly timeSteps: number;
}

/** Level 0: intervals over the likely range of each factor, and steps a year. The first period needs enough to damp the kinks at its end, since no later one will. */
const FITTED = { variance: 7, rate: 5, stepsPerYear: 2, mostStepsPerYear: 8, firstSteps: 4 };
/** Where the variance lingers near zero, the account only drifts. The scheme is then stable if it drifts by no more than this share of a cell in a step. */
const COURANT = 0.6;
/** The share of an extrapolation left in doubt. Each withdrawal date leaves kinks, which make the error wobble. */
const DOUBT = { continuous: 0.08, dated: 0.3 };
/** Errors in different directions can cancel in the changes. On level 0 this share of the value is allowed for that. */
const CANCELLED = 2e-6;
/** The fewest values of a field that keep a thread busy between two meetings with the others. */
const HANDFUL = 5000;
const UNIFORM = { accounts: 40, variance: 8, rate: 6, stepsPerYear: 4, level: 2 };

function obstacle(scenario: Scenario): string | undefined {
  const dynamics = dynamicsOf(scenario.market.fund);
  if (dynamics.kind === 'jump-diffusion' && dynamics.jumps) return 'its equation has no jumps.';
  return isContinuous(scenario) && hasChoices(scenario)
    ? 'optimal withdrawals must be on dates.'
    : undefined;
}

export const splittingPde = gridPricer<SplittingPdeOptions, Details>(
  {
    name: 'splitting-pde',
    paper: 'Gudkov, Ignatieva and Ziveyi (2017)',
    scope:
      'GLWB, static GMWB, and optimal GMWB on dates, under gbm, heston, three-halves and one, with constant or CIR rates',
    levels: { first: 0, last: 2, highest: 8 },
    options: {
      level: {
        field: fields.number({ min: 0, max: 12, whole: true }),
        help: "the paper's scheme on a uniform grid, whose every step halves with each level",
      },
      splitting: {
        field: fields.word(['hundsdorfer-verwer', 'componentwise']),
        help: `componentwise is the paper's scheme, on level ${UNIFORM.level} unless given`,
      },
    },
    supports: (scenario) => supportUnless(obstacle(scenario)),
  },

  (scenario, options, run) => {
    const { market } = scenario;
    const contract = datedContract(scenario, run.keep);
    const { durations, start, bend } = contract;
    const { variance, rate } = factorsOf(
      market,
      durations.reduce((a, b) => a + b),
    );
    // Kinks stay sharp while the variance is low, so the grid is sized for the usual volatility, not the mean.
    const volatility = spreadOf(dynamicsOf(market.fund)).total * Math.sqrt(variance.usualShare);
    const growth = Math.abs(initialRate(market.rate) - contract.accountFee);

    const searched = searchesAmounts(scenario);
    // With the guarantee as a fourth dimension, only three levels are affordable, so the tolerance sets where they start.
    const loose = run.tolerance > 3e-4 * scenario.contract.premium;
    const fourDimensions = searched && Math.min(variance.randomness, rate.randomness) >= CERTAIN;
    const coarseness = fourDimensions ? (loose ? 1.4 : 1.1) : 1;
    // A short first period leaves the kinks of the next date sharp.
    const sharpest = Math.min(
      Math.max(Math.sqrt(durations[0] / (durations.at(1) ?? durations[0])), 0.25),
      1,
    );
    const step = stepThrough(
      start,
      bend,
      coarseness * sharpest * Math.min(Math.max(volatility / 2, 0.012), 0.12),
    );

    const stablePerYear = variance.usualShare < 1 ? growth / (COURANT * step) : 0;
    const perYear = Math.max(
      FITTED.stepsPerYear * Math.max(1, Math.sqrt(2 / durations.length)),
      Math.min(Math.max((2 * growth) / volatility || 0, stablePerYear), FITTED.mostStepsPerYear),
    );
    // Continuous withdrawals always outweigh the diffusion of a small account.
    const drifting =
      isContinuous(scenario) || growth ** 2 / perYear > volatility ** 2 || stablePerYear > perYear;
    const equation = { market, variance, rate, fee: contract.accountFee, durations, drifting };

    const stepsAt = (yearly: number, n: number): number =>
      Math.ceil(yearly * durations[n] - 1e-9 || 1);

    function planOn(grid: Discretisation, refinement: number): Plan<Details> {
      const { steps, layers, held, actions } = contract.load(refinement);
      const size = grid.axis.nodes * grid.variances.length * grid.rates.length;
      const timeSteps = durations.reduce((sum, _, n) => sum + grid.stepsOver(n), 0);
      return {
        bytes: 8 * size * (held + 20),
        work: size * steps * ((30 * timeSteps) / durations.length + 3 * actions),
        // Threads take whole guarantees, with fields of their own, or else lines of the same fields.
        hands:
          layers > 1
            ? { most: layers / 2, bytes: 8 * size * 20 }
            : { most: Math.min(size / grid.axis.nodes / 4, size / HANDFUL), bytes: 8 * size * 4 },
        solve: async (crew) => ({
          ...(await contract.solve(pdeStepper(equation, grid, run), refinement, crew, run)),
          details: {
            accountNodes: grid.axis.nodes + 1,
            varianceNodes: grid.variances.length,
            rateNodes: grid.rates.length,
            timeSteps,
          },
        }),
      };
    }

    function fitted(split: number, reach: number): Discretisation {
      const nodes = Math.ceil(Math.asinh(Math.exp(contract.range(reach).high) / bend) / step);
      return {
        axis: stretchedAxis(bend, step / split, split * nodes, true),
        variances: variance.stretched(FITTED.variance / coarseness, reach, split),
        rates: rate.stretched(FITTED.rate / coarseness, reach, split),
        upwind: false,
        stepsOver: (n) =>
          split *
          Math.max(stepsAt(perYear, n), n === 0 && !isContinuous(scenario) ? FITTED.firstSteps : 1),
      };
    }

    function uniform(level: number): Plan<Details> {
      const split = 2 ** level;
      // A bend far above the grid makes its spacing even.
      const [highest, far] = [8 * Math.max(start, 1), 1e6];
      const grid = {
        axis: stretchedAxis(
          far,
          highest / (split * UNIFORM.accounts) / far,
          split * UNIFORM.accounts,
          false,
        ),
        variances: variance.uniform(split * UNIFORM.variance),
        rates: rate.uniform(split * UNIFORM.rate),
        upwind: true,
        stepsOver: (n: number) => split * stepsAt(UNIFORM.stepsPerYear, n),
      };
      return planOn(grid, Math.max(level - 1, 0));
    }

    const { level = options.splitting === 'componentwise' ? UNIFORM.level : undefined } = options;
    const onFitted = options.splitting === 'hundsdorfer-verwer';
    return {
      axes: ['domain'],
      limit(values) {
        const { value, error } = extrapolate(
          values,
          isContinuous(scenario) ? DOUBT.continuous : DOUBT.dated,
        );
        return { value, error: error + (CANCELLED * Math.abs(value)) / 4 ** (values.length - 1) };
      },
      // A factor taken as certain moves the value at most in proportion to its randomness.
      bias:
        contract.bias +
        0.05 *
          [variance, rate].reduce(
            (sum, { randomness }) => sum + (randomness < CERTAIN ? randomness : 0),
            0,
          ),
      fitted: ({ level, domain = 0 }) => planOn(fitted(2 ** level, domain), level),
      fixed:
        level === undefined
          ? undefined
          : onFitted
            ? planOn(fitted(2 ** level, 1), level)
            : uniform(level),
    };
  },
);
