import { ON_ANY_GRID, type Description } from '@gmxb/grid';
import { fields, hasChoices, isContinuous } from '@gmxb/model';
import { supporting } from '@gmxb/pricer';

export interface SplittingPdeOptions {
  /** Runs the paper's componentwise scheme on a uniform grid of this level, without extrapolation. */
  readonly level?: number;
  readonly splitting?: 'hundsdorfer-verwer' | 'componentwise';
}

export interface Details {
  readonly accountNodes: number;
  readonly varianceNodes: number;
  readonly rateNodes: number;
  readonly timeSteps: number;
}

export const PAPER_LEVEL = 2;

const supports = supporting(
  {
    ...ON_ANY_GRID,
    'continuous withdrawals': true,
    'a rate curve': true,
    'a random rate': true,
    'a Gaussian rate': true,
    regimes: true,
    jumps: 'its equation has no jumps.',
    'a square-root variance': true,
    'a general stochastic variance': true,
  },
  (scenario) =>
    isContinuous(scenario) && hasChoices(scenario)
      ? 'optimal withdrawals must be on dates.'
      : undefined,
);

export const description: Description = {
  name: 'splitting-pde',
  family: 'finite differences',
  paper: 'Gudkov, Ignatieva and Ziveyi (2017)',
  scope:
    'every contract but the optimal continuous GMWB, under every fund model without jumps, with any rate',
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
  supports,
};
