import type { Description, GridOptions } from '@gmxb/grid';
import { fields, isContinuous } from '@gmxb/model';
import { supporting } from '@gmxb/pricer';
import type { Grid } from './march.ts';
import type { Differencing } from './operator.ts';

export interface PenaltyFdOptions extends GridOptions {
  readonly differencing?: Differencing;
  readonly timeStepping?: 'implicit' | 'crank-nicolson';
  /** C*: the penalty parameter is ε = C* Δτ / premium. */
  readonly penalty?: number;
  readonly firstGuess?: Grid['firstGuess'];
}

export interface Details {
  readonly accountNodes: number;
  readonly guaranteeNodes: number;
  readonly timeSteps: number;
  /** Linear solves for one guarantee in one time step, on average. */
  readonly iterationsPerStep: number;
}

export const PAPER_PENALTY = 1e-2;

const OTHER_MARKET = 'it needs the gbm model, and a constant rate or a curve.';
/** It solves its own equation and reads no contract's rules, so it refuses any term that is not in that. */
const TERMS =
  /^(type|premium|withdrawalRate|term|withdrawalsPerYear|fee|managementFee|surrenderCharge|reset|endsWhenExhausted)$/;

const supportsContinuous = supporting(
  {
    'a guarantee level': true,
    'continuous withdrawals': true,
    'a holder who chooses': true,
    'a holder who knows which of two lives is left':
      'with two lives, optimal withdrawals must be on dates.',
    'a rate curve': true,
    'a random rate': OTHER_MARKET,
    'a Gaussian rate': OTHER_MARKET,
    regimes: OTHER_MARKET,
    jumps: OTHER_MARKET,
    'a square-root variance': OTHER_MARKET,
    'a general stochastic variance': OTHER_MARKET,
  },
  (scenario) => {
    const other = Object.keys(scenario.contract).find((key) => !TERMS.test(key));
    return other && `its equation has no contract.${other}.`;
  },
);

export const description: Description = {
  name: 'penalty-fd',
  family: 'finite differences',
  paper: 'Huang and Forsyth (2012)',
  scope: 'GMWB with continuous withdrawals, optimal or static, under gbm',
  levels: { first: 1, last: 3, highest: 6 },
  options: {
    level: {
      field: fields.number({ min: 1, max: 20, whole: true }),
      help: "the paper's grid: 117 × 111 × 120 on level 1, doubling to level 6",
    },
    differencing: {
      field: fields.word(['central', 'one-sided']),
      help: 'central wherever coefficients stay positive (the default), or one-sided',
    },
    timeStepping: {
      field: fields.word(['implicit', 'crank-nicolson']),
      help: "implicit (the default on the paper's grids) or crank-nicolson",
    },
    penalty: {
      field: fields.number({ min: 1e-9, max: 1 }),
      help: `C*, from 1e-9 to 1 (${PAPER_PENALTY} on the paper's grids)`,
    },
    firstGuess: {
      field: fields.word(['policy', 'values']),
      help: "start each step from the last one's policy (the default), or its values as the paper does",
    },
  },
  supports: (scenario) =>
    isContinuous(scenario)
      ? supportsContinuous(scenario)
      : { ok: false, reason: 'it prices only a GMWB with continuous withdrawals.' },
};
