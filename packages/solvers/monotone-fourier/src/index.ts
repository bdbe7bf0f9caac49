/**
 * The ε-monotone Fourier method of Lu and Dang (2023).
 *
 * Between two dates the value is a convolution (`expectation.ts`) with the fund's transition
 * density, projected so that no weight is negative (`kernel.ts`). `scheme.ts` sets that to work on
 * a contract. Tested against European values, the paper's tables and the other methods.
 */
import { fourierIsSlowOn, fourierSetting, fourierSupport } from '@gmxb/fourier';
import { fittedGrid, gridPricer } from '@gmxb/grid';
import { fields, searchesAmounts } from '@gmxb/model';
import { extrapolateSmooth } from '@gmxb/pricer';
import { paperGrid } from './paper-grid.ts';
import { PAPER_TOLERANCE, schemeFor, type SchemeDetails, type Tolerances } from './scheme.ts';

export interface MonotoneFourierOptions extends Tolerances {
  /** Runs the paper's scheme on its grid of this level, without extrapolation. */
  readonly level?: number;
  /** Runs the paper's scheme with this many variance nodes. */
  readonly varianceNodes?: number;
}

const DEFAULT_LEVEL = 2;
const testTolerance = fields.number({ min: 1e-12, max: 1 });

export const monotoneFourier = gridPricer<MonotoneFourierOptions, SchemeDetails>(
  {
    name: 'monotone-fourier',
    family: 'Fourier',
    paper: 'Lu and Dang (2023)',
    scope: 'GLWB, and GMWB on dates, under gbm, heston, merton and kou',
    levels: { first: 0, last: 3, highest: 10 },
    options: {
      level: {
        field: fields.number({ min: 0, max: 30, whole: true }),
        help: "the paper's grid: 2^(9+level) account steps, 2^(4+level) variance nodes",
      },
      varianceNodes: {
        field: fields.number({ min: 8, max: 1e6, whole: true }),
        help: `variance nodes, on the paper's grid (level ${DEFAULT_LEVEL} unless given)`,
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
    isSlowOn: fourierIsSlowOn,
  },

  (scenario, options, run) => {
    const setting = fourierSetting(scenario, run.keep);
    const { layout, axes, erratic, chains } = setting;
    const planOn = schemeFor(setting, options, run);
    const { varianceNodes, level = varianceNodes && DEFAULT_LEVEL } = options;
    const range = { low: -5, high: Math.max(10, layout.anchor + 5) };
    return {
      axes,
      erratic,
      bias: chains.bias + setting.contract.bias,
      limitAtNode: searchesAmounts(scenario) ? undefined : extrapolateSmooth,
      fitted: ({ level, domain = 0, variance = 0 }) =>
        planOn(fittedGrid(layout, level, domain), { refinement: variance }, level),
      fixed:
        level === undefined
          ? undefined
          : planOn(
              paperGrid(level, range),
              { refinement: Math.min(level, 3), nodes: varianceNodes ?? 2 ** (4 + level) },
              level,
            ),
    };
  },
);
