import { fourierIsSlowOn, fourierSupport } from '@gmxb/fourier';
import { PAPER_LEVEL, type Description, type GridOptions } from '@gmxb/grid';
import { fields } from '@gmxb/model';

/** Any of these runs the paper's scheme on one grid, without refinement. */
export interface FourierTransformOptions extends GridOptions {
  /** Points in the log of the account: a power of two. */
  readonly L?: number;
  /** Frequencies to each side of zero: at most L / 2. */
  readonly M?: number;
  /** Variance nodes. */
  readonly J?: number;
  /** α, below −1. */
  readonly damping?: number;
}

/** The default α. */
export const DAMPING = -1.25;
const count = (min: number) => fields.number({ min, max: 2 ** 30, whole: true });

export const description: Description = {
  name: 'fourier-transform',
  family: 'Fourier',
  paper: 'Huang, Zeng and Kwok (2017)',
  scope: 'every contract but the GMWB, under every fund model but three-halves and one',
  levels: { first: 0, last: 3, highest: 12 },
  isSlowOn: fourierIsSlowOn,
  options: {
    level: {
      field: fields.number({ min: 0, max: 24, whole: true }),
      help: `the paper's grid: L = 2M = 2^(6+level), J = 2^(5+level); level ${PAPER_LEVEL} fills in for the options below`,
    },
    L: {
      field: count(32),
      help: 'points in the log of the account, a power of two',
      only: 'paper',
    },
    M: { field: count(8), help: 'frequencies to each side of zero, at most L/2', only: 'paper' },
    J: { field: count(8), help: 'variance nodes', only: 'paper' },
    damping: {
      field: fields.number({ min: -3, max: -1.001 }),
      help: `the damping α (${DAMPING})`,
      only: 'paper',
    },
  },
  supports: fourierSupport({ 'a guarantee level': 'it does not price a GMWB.' }),
};
