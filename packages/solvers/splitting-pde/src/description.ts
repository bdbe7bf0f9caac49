import {
  jumpRefusal,
  ON_ANY_GRID,
  PAPER_LEVEL,
  type Description,
  type GridOptions,
} from '@gmxb/grid';
import { fields, fundProcess, moveSizeOf } from '@gmxb/model';
import { supporting } from '@gmxb/pricer';

export interface SplittingPdeOptions extends GridOptions {
  readonly splitting?: 'hundsdorfer-verwer' | 'componentwise' | 'as-printed';
  /** Where the paper's uniform grid ends. */
  readonly highestVariance?: number;
  readonly highestRate?: number;
}

const supports = supporting(
  {
    ...ON_ANY_GRID,
    'continuous withdrawals': true,
    'a rate curve': true,
    'a random rate': true,
    'a Gaussian rate': true,
    regimes: true,
    jumps: true,
    'a square-root variance': true,
    'a general stochastic variance': true,
  },
  ({ market }) => jumpRefusal(fundProcess(market.fund)),
);

export const description: Description = {
  name: 'splitting-pde',
  family: 'finite differences',
  paper: 'Gudkov, Ignatieva and Ziveyi (2017)',
  scope: 'every contract, under every fund model, with any rate',
  levels: { first: 0, last: 2, highest: 8 },
  options: {
    level: {
      field: fields.number({ min: 0, max: 12, whole: true }),
      help: "the paper's scheme on a uniform grid, whose every step halves with each level",
    },
    splitting: {
      field: fields.word(['hundsdorfer-verwer', 'componentwise', 'as-printed']),
      help: `componentwise is the paper's scheme, on level ${PAPER_LEVEL} unless given; as-printed has the matrices of its appendix, which solve another model`,
      only: { 'hundsdorfer-verwer': 'default', componentwise: 'paper', 'as-printed': 'paper' },
    },
    highestVariance: {
      field: fields.number({ above: 0, max: 100 }),
      help: "the end of the paper's grid in the variance: 0.08 as printed, or else that of its likely range",
      only: 'paper',
    },
    highestRate: {
      field: fields.number({ above: 0, max: 10 }),
      help: 'the same for a CIR rate: 0.25 as printed',
      only: 'paper',
    },
  },
  supports,
  // Its steps follow the diffusion and its range the jumps, and the integral term joins every two nodes.
  isSlowOn(scenario) {
    const { diffusion, extreme } = moveSizeOf(fundProcess(scenario.market.fund));
    return !!fundProcess(scenario.market.fund).jumps && extreme > 40 * diffusion;
  },
};
