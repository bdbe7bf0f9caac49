import {
  choosesContinuously,
  fields,
  fundProcess,
  hasChoices,
  moveSizeOf,
  randomFactors,
  searchesAmounts,
} from '@gmxb/model';
import { ON_PATHS, type Stepping } from '@gmxb/paths';
import { SCHEME_OPTION, supporting, type Pricer, type Scheme } from '@gmxb/pricer';
import { dualGap } from './default/dual.ts';
import { trainingMoves } from './default/local-regression.ts';
import { heavyTail } from './heavy-tail.ts';
import { limitRefusal } from './limit-of-dates.ts';
import { MOST_FUNCTIONS } from './paper/fit.ts';
import { blockSums } from './paper/outcomes.ts';
import { trainingPaths } from './paper/training-paths.ts';
import { followModel } from './second-pass.ts';

export interface LsmcOptions {
  readonly seed?: string | number;
  /** The paper's algorithm, or ours. `accurate` and `euler` stand for a `timeStep`. */
  readonly scheme?: Scheme | Stepping['scheme'];
  /** In each pass. Without a `scheme`, it asks for the paper's where that covers the scenario. */
  readonly paths?: number;
  /** Runs the paper's algorithm, with this many functions of the account ratio. */
  readonly basis?: number;
  /** Runs the paper's algorithm, with this many functions of the variance. */
  readonly varianceBasis?: number;
  /** Runs the paper's algorithm, with control variates in both passes. */
  readonly varianceReduction?: boolean;
  readonly timeStep?: Stepping['scheme'];
  readonly stepsPerYear?: number;
}

export const PAPER = { paths: 100_000, basis: 11, varianceBasis: 4, stepsPerYear: 200 };
/** With control variates, these paths leave less noise than the paper's do without. */
export const REDUCED_PATHS = 20_000;
/** Of the log of the fund, with its jumps. Beyond this the training states overflow. */
const LARGEST_VOLATILITY = 250;
const whole = (min: number, max: number) => fields.number({ min, max, whole: true });

export const description: Omit<Pricer, 'price' | 'roughValue' | 'valueAt'> = {
  name: 'lsmc',
  family: 'Monte Carlo',
  paper: 'Huang and Kwok (2016)',
  scope:
    'every contract and market; the optimal continuous GMWB only under 3/2, ONE or a random rate',
  tolerances: { value: 1e-3, fee: 3e-4 },
  levels: { first: 0, last: 2, highest: 4 },
  tasks: [trainingPaths, blockSums, trainingMoves, followModel, dualGap],
  options: {
    scheme: {
      field: fields.word(['paper', 'default', 'accurate', 'euler']),
      help: `${SCHEME_OPTION.help}; accurate or euler sets timeStep`,
    },
    seed: { field: fields.label, help: 'a number or a word (1)' },
    paths: {
      field: whole(10, 1e12),
      help: `paths in each pass; alone, it implies the paper's algorithm (${PAPER.paths})`,
    },
    basis: {
      field: whole(1, MOST_FUNCTIONS),
      help: `its functions of the account (${PAPER.basis})`,
      only: 'paper',
    },
    varianceBasis: {
      field: whole(1, 10),
      help: `its functions of the variance (${PAPER.varianceBasis})`,
      only: 'paper',
    },
    varianceReduction: {
      field: fields.flag,
      help: `control variates in both its passes, on ${REDUCED_PATHS} paths unless given`,
      only: { true: 'paper' },
    },
    timeStep: {
      field: fields.word(['accurate', 'euler']),
      help: "accurate, or euler as in the paper's algorithm",
    },
    stepsPerYear: {
      field: whole(1, 10_000),
      help: `time steps a year (to suit the model; ${PAPER.stepsPerYear} with euler)`,
    },
  },

  // Its lattice then has three dimensions.
  isSlowOn: (scenario) =>
    hasChoices(scenario) && randomFactors(scenario) + Number(searchesAmounts(scenario)) > 1,

  supports: supporting(ON_PATHS, (scenario) => {
    if (moveSizeOf(fundProcess(scenario.market.fund)).total > LARGEST_VOLATILITY)
      return "the fund's jumps are too large for its regressions.";
    return (
      (choosesContinuously(scenario) ? limitRefusal(scenario) : undefined) ?? heavyTail(scenario)
    );
  }),
};
