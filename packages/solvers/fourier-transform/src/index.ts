/**
 * The Fourier transform algorithm of Huang, Zeng and Kwok (2017).
 *
 * The value is modified to vanish at a low account, damped and transformed; Parseval's relation
 * gives its expectation (`parseval.ts`), which a spline carries across each anniversary
 * (`spline.ts`). Tested against European values, the paper's tables and the other methods.
 */
import { fourierIsSlowOn, fourierSetting, fourierSupport } from '@gmxb/fourier';
import { fittedGrid, gridPricer } from '@gmxb/grid';
import { dynamicsOf, fields, hasChoices, InputError, isGlwb, type Scenario } from '@gmxb/model';
import { settle, supportUnless } from '@gmxb/pricer';
import { DAMPING, paperGrid } from './paper-grid.ts';
import { planOn, type SchemeDetails } from './scheme.ts';

/** Any of these runs the paper's scheme on one grid, without refinement. */
export interface FourierTransformOptions {
  /** L = 2M = 2^(6+level) and J = 2^(5+level), as in the paper's Table 3. */
  readonly level?: number;
  /** Points in the log of the account: a power of two. */
  readonly L?: number;
  /** Frequencies to each side of zero: at most L / 2. */
  readonly M?: number;
  /** Variance nodes. */
  readonly J?: number;
  /** α, below −1. */
  readonly damping?: number;
}

const DEFAULT_LEVEL = 2;
const count = (min: number) => fields.number({ min, max: 2 ** 30, whole: true });

export const fourierTransform = gridPricer<FourierTransformOptions, SchemeDetails>(
  {
    name: 'fourier-transform',
    family: 'Fourier',
    paper: 'Huang, Zeng and Kwok (2017)',
    scope: 'GLWB under gbm, heston, merton and kou',
    levels: { first: 0, last: 3, highest: 12 },
    isSlowOn: fourierIsSlowOn,
    options: {
      level: {
        field: fields.number({ min: 0, max: 24, whole: true }),
        help: `the paper's grid: L = 2M = 2^(6+level), J = 2^(5+level); level ${DEFAULT_LEVEL} fills in for the options below`,
      },
      L: { field: count(32), help: 'points in the log of the account, a power of two' },
      M: { field: count(8), help: 'frequencies to each side of zero, at most L/2' },
      J: { field: count(8), help: 'variance nodes' },
      damping: {
        field: fields.number({ min: -3, max: -1.001 }),
        help: `the damping α (${DAMPING})`,
      },
    },
    supports: (scenario) =>
      isGlwb(scenario) ? fourierSupport(scenario) : supportUnless('it prices only a GLWB.'),
  },

  (scenario, options, run) => {
    const setting = fourierSetting(scenario, run.keep);
    const { layout, axes, chains } = setting;
    const strongest = strongestDamping(scenario);
    const damping = Math.max(DAMPING, (strongest - 1) / 2);

    function fixedPlan() {
      const { level = DEFAULT_LEVEL, J = 2 ** (5 + level) } = options;
      const {
        L = Math.max(2 ** (6 + level), 2 ** Math.ceil(Math.log2(2 * (options.M ?? 1)))),
        M = L / 2,
      } = options;
      if (Math.log2(L) % 1 !== 0)
        throw new InputError(`L: found ${L}; expected a power of two, such as 256.`);
      if (M > L / 2) throw new InputError(`M: found ${M}; expected at most half of L, ${L / 2}.`);
      const chosen = options.damping ?? damping;
      if (chosen <= strongest) {
        throw new InputError(
          `damping: found ${chosen}; this fund has no moment that high. Expected above ${strongest}.`,
        );
      }
      const setup = { grid: paperGrid(layout, L, chosen, strongest), damping: chosen, modes: M };
      return planOn(setting, setup, { refinement: 2, nodes: J }, M, run);
    }

    // Where the best action changes, a grid twice as coarse errs at random, and three levels can agree by luck.
    const coarseness = chains.random || hasChoices(scenario) ? 1 : 2;
    const { level, L, M, J } = options;
    return {
      axes,
      erratic: setting.erratic,
      bias: chains.bias,
      limit: settle,
      roughWeights: [1],
      fitted({ level, domain = 0, variance = 0 }) {
        const grid = fittedGrid({ ...layout, step: coarseness * layout.step }, level, domain);
        const modes = grid.size / 2;
        return planOn(
          setting,
          { grid, damping, modes },
          { refinement: variance },
          modes * 2 ** (2 - (level % 3)),
          run,
        );
      },
      fixed: (level ?? L ?? M ?? J ?? options.damping) === undefined ? undefined : fixedPlan(),
    };
  },
);

/** The damped transform needs the fund's moment of order −α. */
function strongestDamping({ market }: Scenario): number {
  const dynamics = dynamicsOf(market.fund);
  return -((dynamics.kind === 'jump-diffusion' && dynamics.jumps?.highestMoment) || Infinity);
}
