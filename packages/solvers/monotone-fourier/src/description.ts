import { fourierIsSlowOn, fourierSetting, fourierSupport } from '@gmxb/fourier';
import { PAPER_LEVEL, type Description, type GridOptions } from '@gmxb/grid';
import { fields, isContinuous, searchesAmounts } from '@gmxb/model';

export interface MonotoneFourierOptions extends GridOptions {
  /** Runs the paper's scheme with this many variance nodes. */
  readonly varianceNodes?: number;
  /** ε: the negative mass allowed over the whole contract. */
  readonly monotonicityTolerance?: number;
  /** The change in the projected density at which its series counts as converged. */
  readonly accuracyTolerance?: number;
}

export const PAPER_TOLERANCE = 1e-6;

export interface Details {
  /** Nodes in the log of the account, and in the variance. */
  readonly accountNodes: number;
  readonly varianceNodes: number;
  /** The negative weights of all periods together. The scheme is monotone to within this. */
  readonly negativeMass: number;
  /** How many times the grid's length the kernel's Fourier series ran to. */
  readonly alpha: number;
}

/** The most dates of an optimal GMWB on which this method is quick, and on which any is. Past that, its refusal says what to change. */
const MOST_DATES = { here: 25, anywhere: 2000 };
const testTolerance = fields.number({ min: 1e-12, max: 1 });

export const description: Description = {
  name: 'monotone-fourier',
  family: 'Fourier',
  paper: 'Lu and Dang (2023)',
  scope:
    'every contract on dates and the optimal continuous GMWB, under every fund model but three-halves and one',
  levels: { first: 0, last: 3, highest: 10 },
  options: {
    level: {
      field: fields.number({ min: 0, max: 30, whole: true }),
      help: "the paper's grid: 2^(9+level) account steps, 2^(4+level) variance nodes",
    },
    varianceNodes: {
      field: fields.number({ min: 8, max: 1e6, whole: true }),
      help: `variance nodes, on the paper's grid (level ${PAPER_LEVEL} unless given)`,
      only: 'paper',
    },
    monotonicityTolerance: {
      field: testTolerance,
      help: `the negative mass allowed (${PAPER_TOLERANCE})`,
    },
    accuracyTolerance: {
      field: testTolerance,
      help: `when the kernel's series has converged (${PAPER_TOLERANCE})`,
    },
  },
  supports: fourierSupport(),
  // It projects a kernel for every pair of nodes, at every rate of a curve.
  isSlowOn(scenario, keep) {
    if (isContinuous(scenario)) return true;
    const { chains, distinctDrifts, contract, fund } = fourierSetting(scenario);
    // Extrapolation gains little on rough levels, where splines need fewer nodes.
    if (contract.rough) return true;
    // A GMWB's small accounts take many nodes in the log, on each level of the guarantee. Only jumps cost the PDE more.
    if (
      searchesAmounts(scenario) &&
      !fund.jumps &&
      !fund.levy &&
      (chains.random || contract.periods.length > MOST_DATES.here) &&
      contract.periods.length <= MOST_DATES.anywhere
    )
      return true;
    return (
      fourierIsSlowOn(scenario, keep) ||
      chains.size({ refinement: 0 }).pairs * (distinctDrifts - 1) > 1000
    );
  },
};
