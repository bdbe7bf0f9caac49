/**
 * Finite differences with operator splitting, after Gudkov, Ignatieva and Ziveyi (2017).
 *
 * Between dates the value solves a PDE in the account, the variance and the rate (`operators.ts`),
 * stepped by one-dimensional sweeps (`splittings.ts`). Tested against European values, the CIR
 * bond, and the other methods.
 */
import { datedContract, gridPricer, type Plan } from '@gmxb/grid';
import { dynamicsOf, fields, hasChoices, isContinuous, type Scenario } from '@gmxb/model';
import { extrapolate, supportUnless } from '@gmxb/pricer';
import { CERTAIN, factorsOf } from './factors.ts';
import { fittedGrids, uniformGrid } from './grids.ts';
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

/** The share of an extrapolation left in doubt. Each withdrawal date leaves kinks, which make the error wobble. */
const UNCERTAIN_SHARE = { continuous: 0.08, dated: 0.3 };
/** Errors in different directions can cancel in the changes. On level 0 this share of the value is allowed for that. */
const CANCELLED = 2e-6;
/** The fewest values of a field that keep a thread busy between two meetings with the others. */
const LEAST_VALUES_PER_THREAD = 5000;
/** The arrays of a field's size that the operators and the splitting take. */
const FIELDS = 20;
const PAPER_LEVEL = 2;

function refusal(scenario: Scenario): string | undefined {
  const dynamics = dynamicsOf(scenario.market.fund);
  if (dynamics.kind === 'jump-diffusion' && dynamics.jumps) return 'its equation has no jumps.';
  return isContinuous(scenario) && hasChoices(scenario)
    ? 'optimal withdrawals must be on dates.'
    : undefined;
}

export const splittingPde = gridPricer<SplittingPdeOptions, Details>(
  {
    name: 'splitting-pde',
    family: 'finite differences',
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
        help: `componentwise is the paper's scheme, on level ${PAPER_LEVEL} unless given`,
      },
    },
    supports: (scenario) => supportUnless(refusal(scenario)),
  },

  (scenario, options, run) => {
    const { market } = scenario;
    const contract = datedContract(scenario, run.keep);
    const { durations } = contract;
    const factors = factorsOf(
      market,
      durations.reduce((a, b) => a + b),
    );
    const { drifting, gridOn } = fittedGrids(scenario, contract, factors, run);
    const equation = { market, ...factors, fee: contract.accountFee, durations, drifting };

    function planOn(grid: Discretisation, refinement: number): Plan<Details> {
      const { steps, layers, held, actions } = contract.load(refinement);
      const size = grid.axis.nodes * grid.variances.length * grid.rates.length;
      const timeSteps = durations.reduce((sum, _, n) => sum + grid.stepsOver(n), 0);
      return {
        bytes: 8 * size * (held + FIELDS),
        work: size * steps * ((30 * timeSteps) / durations.length + 3 * actions),
        // Threads take whole guarantees, with fields of their own, or else lines of the same fields.
        threads:
          layers > 1
            ? { most: layers / 2, bytes: 8 * size * FIELDS }
            : {
                most: Math.min(size / grid.axis.nodes / 4, size / LEAST_VALUES_PER_THREAD),
                bytes: 8 * size * 4,
              },
        solve: async (team) => ({
          ...(await contract.solve(pdeStepper(equation, grid, run), refinement, team, run)),
          details: {
            accountNodes: grid.axis.nodes + 1,
            varianceNodes: grid.variances.length,
            rateNodes: grid.rates.length,
            timeSteps,
          },
        }),
      };
    }

    const { level = options.splitting === 'componentwise' ? PAPER_LEVEL : undefined } = options;
    const onFitted = options.splitting === 'hundsdorfer-verwer';
    return {
      axes: ['domain'],
      limit(values) {
        const { value, error } = extrapolate(
          values,
          isContinuous(scenario) ? UNCERTAIN_SHARE.continuous : UNCERTAIN_SHARE.dated,
        );
        return { value, error: error + (CANCELLED * Math.abs(value)) / 4 ** (values.length - 1) };
      },
      // A factor taken as certain moves the value at most in proportion to its randomness.
      bias:
        contract.bias +
        0.05 *
          [factors.variance, factors.rate].reduce(
            (sum, { randomness }) => sum + (randomness < CERTAIN ? randomness : 0),
            0,
          ),
      fitted: ({ level, domain = 0 }) => planOn(gridOn(2 ** level, domain), level),
      fixed:
        level === undefined
          ? undefined
          : onFitted
            ? planOn(gridOn(2 ** level, 1), level)
            : planOn(uniformGrid(contract, factors, 2 ** level), Math.max(level - 1, 0)),
    };
  },
);
