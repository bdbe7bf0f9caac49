import { fourierIsSlowOn, fourierSetting, fourierSupport } from '@gmxb/fourier';
import { PAPER_LEVEL, type Description, type GridOptions } from '@gmxb/grid';
import { fields, isContinuous, scalesWithBase, searchesAmounts } from '@gmxb/model';

export interface MonotoneFourierOptions extends GridOptions {
  /** Runs the paper's scheme with this many variance nodes. */
  readonly varianceNodes?: number;
  /** ε: the negative mass allowed over the whole contract. */
  readonly monotonicityTolerance?: number;
  /** The change in the projected density at which its series counts as converged. */
  readonly accuracyTolerance?: number;
}

export const PAPER_TOLERANCE = 1e-6;

/** The most dates of an optimal GMWB on which any method is quick. Past that, this one's refusal says what to change. */
const MOST_DATES = 2000;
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
  isSlowOn(scenario, keep) {
    if (isContinuous(scenario)) return true;
    const { chains, distinctDrifts, contract, fund } = fourierSetting(scenario);
    // Extrapolation gains little on rough levels, and nothing on one grid. Splines then need fewer nodes.
    if (contract.rough || (keep?.oneGrid && scalesWithBase(scenario))) return true;
    const { durations } = contract;
    // On each level of a guarantee, this method takes a step for every date, with many nodes for small accounts.
    // The PDE has fewer nodes, but takes two steps a year however rare the dates are. Jumps cost it more still.
    const isFrequent = durations.length > 2 * Math.ceil(durations.reduce((a, b) => a + b));
    const suitsPde = isFrequent && durations.length <= MOST_DATES && !fund.jumps && !fund.levy;
    if (searchesAmounts(scenario) && suitsPde) return true;
    // It projects a kernel for every pair of nodes, at every rate of a curve. That then serves each level of a guarantee.
    const kernels = chains.size({ refinement: 0 }).pairs * (distinctDrifts - 1);
    return fourierIsSlowOn(scenario, keep) || kernels > 1000 * contract.load(0).layers;
  },
};
