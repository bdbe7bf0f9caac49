/**
 * The penalty method of Huang and Forsyth (2012), for a GMWB with continuous withdrawals.
 *
 * An instant withdrawal is replaced by one at the rate 1/ε. Each time step (`time-step.ts`) is
 * solved by policy iteration (`policy-iteration.ts`), one guarantee after another (`tile.ts`).
 * Tested against the paper's bounds and tables, and against withdrawals on ever more dates.
 */
import {
  datedContract,
  gridPricer,
  stepThrough,
  stretchedAxis,
  type LineAxis,
  type Plan,
} from '@gmxb/grid';
import {
  fields,
  hasChoices,
  initialRate,
  isGlwb,
  positionOf,
  termOf,
  type Gmwb,
  type Scenario,
} from '@gmxb/model';
import { startingPosition, supportUnless, type Run } from '@gmxb/pricer';
import { contractualRate, guaranteeMesh } from './guarantee-mesh.ts';
import { keptDates } from './kept-dates.ts';
import { erraticLimit } from './limit.ts';
import { march, type Grid } from './march.ts';
import type { Differencing } from './operator.ts';
import { advanceTile } from './tile.ts';

export interface PenaltyFdOptions {
  /** Runs the paper's scheme on its grid of this level, from 1, without extrapolation. */
  readonly level?: number;
  readonly differencing?: Differencing;
  readonly timeStepping?: 'implicit' | 'crank-nicolson';
  /** C*: the penalty parameter is ε = C* Δτ / premium. */
  readonly penalty?: number;
  readonly firstGuess?: Grid['firstGuess'];
}

interface Details {
  readonly accountNodes: number;
  readonly guaranteeNodes: number;
  readonly timeSteps: number;
  /** Linear solves for one guarantee in one time step, on average. */
  readonly iterationsPerStep: number;
}

const PAPER = { accounts: 116, rows: 110, steps: 120, highest: 100, penalty: 1e-2 };
/** Level 0 of the fitted grids: the step of the stretched account, and C*. */
const FITTED = { step: 0.07, penalty: 1e-6 };
const NEAR_MATURITY = { years: 0.25, step: 0.002 };

function refusal(scenario: Scenario): string | undefined {
  const { contract, market } = scenario;
  if (isGlwb(scenario) || (contract as Gmwb).withdrawalsPerYear !== 'continuous')
    return 'it prices only a GMWB with continuous withdrawals.';
  return market.fund.model === 'gbm' && typeof market.rate === 'number'
    ? undefined
    : 'it needs the gbm model and a constant rate.';
}

export const penaltyFd = gridPricer<PenaltyFdOptions, Details>(
  {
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
        help: `C*, from 1e-9 to 1 (${PAPER.penalty} on the paper's grids)`,
      },
      firstGuess: {
        field: fields.word(['policy', 'values']),
        help: "start each step from the last one's policy (the default), or its values as the paper does",
      },
    },
    tasks: [advanceTile],
    supports: (scenario) => supportUnless(refusal(scenario)),
  },

  (given, options, run) => {
    const scenario = given as Scenario<Gmwb>;
    const { contract } = scenario;
    const {
      level,
      differencing = 'central',
      firstGuess = 'policy',
      timeStepping,
      penalty,
    } = options;
    const dated = datedContract(scenario);
    const { time, benefitBase } = positionOf(scenario);
    const [horizon, guarantee] = [termOf(contract) - time, benefitBase / contract.premium];
    const mesh = guaranteeMesh(scenario, guarantee, horizon);
    // Close to maturity the payoff's kink is still sharp.
    const kink = Math.sqrt(startingPosition(scenario).variance * horizon);
    const longestStep = Math.min(
      FITTED.step,
      run.keep?.accountStep ??
        (horizon < NEAR_MATURITY.years ? Math.max(kink, NEAR_MATURITY.step) : Infinity),
    );
    const implicitness = (otherwise: string): number =>
      (timeStepping ?? otherwise) === 'implicit' ? 1 : 1 / 2;

    function fitted(split: number, widening: number): Plan<Details> {
      const step = stepThrough(dated.start, dated.evenBelow, longestStep);
      const axis = stretchedAxis(
        dated.evenBelow,
        step / split,
        split *
          Math.ceil(Math.asinh(Math.exp(dated.range(widening).high) / dated.evenBelow) / step),
        true,
      );
      const scheme = {
        // At a low volatility, positive coefficients would make most differences one-sided, and so first order.
        differencing: options.differencing ?? ('always-central' as const),
        firstGuess,
        implicitness: implicitness('crank-nicolson'),
        penalty: penalty ?? FITTED.penalty,
        characteristic: true,
      };
      return planOn(
        scenario,
        axis,
        {
          ...scheme,
          accounts: axis.accounts,
          ...mesh.on(split),
        },
        run,
      );
    }

    function paper(split: number): Plan<Details> {
      const widening = Math.asinh((PAPER.highest * Math.max(dated.start, 1)) / dated.evenBelow);
      const nodes = split * PAPER.accounts;
      const axis = stretchedAxis(
        dated.evenBelow,
        stepThrough(dated.start, dated.evenBelow, widening / PAPER.accounts) / split,
        Math.min(nodes, 1e6),
        false,
      );
      const [rows, steps] = [split * PAPER.rows, Math.min(split * PAPER.steps, 1e6)];
      const scheme = {
        differencing,
        firstGuess,
        implicitness: implicitness('implicit'),
        penalty: penalty ?? PAPER.penalty,
        characteristic: false,
      };
      const durations = Array<number>(steps).fill(horizon / steps);
      return planOn(
        scenario,
        axis,
        {
          ...scheme,
          accounts: axis.accounts,
          rows: guarantee > 0 ? rows : 0,
          spacing: (guarantee || 1) / rows,
          durations,
        },
        run,
      );
    }

    return {
      axes: ['domain'],
      limit: (values) =>
        erraticLimit(values, hasChoices(scenario) && typeof contract.surrenderCharge !== 'number'),
      bias: (penalty ?? 0) / 1000 + mesh.bias,
      fitted: ({ level, domain = 0 }) => fitted(2 ** level, domain),
      fixed: level === undefined ? undefined : paper(2 ** (level - 1)),
    };
  },
);

function planOn(scenario: Scenario<Gmwb>, axis: LineAxis, grid: Grid, run: Run): Plan<Details> {
  const { contract, market } = scenario;
  const start = startingPosition(scenario);
  const terms = {
    volatility: Math.sqrt(start.variance),
    rate: initialRate(market.rate),
    fee: contract.fee,
    contractual: contractualRate(contract),
  };
  const times = [positionOf(scenario).time];
  if (run.keep?.dates === 'all') {
    for (const duration of datedContract(scenario, run.keep).durations.slice(0, -1))
      times.push(times[times.length - 1] + duration);
  }
  const active = hasChoices(scenario) || !grid.characteristic ? grid.rows + 1 : 1;
  return {
    bytes: axis.nodes * (18 * grid.rows + 5 * active * times.length),
    work: 8 * axis.nodes * active * grid.durations.length,
    async solve() {
      const { keep, values, control } = keptDates(
        times,
        grid.durations[grid.durations.length - 1],
        axis,
        grid.spacing,
        { premium: contract.premium, chooses: hasChoices(scenario) },
      );
      const iterationsPerStep = await march(scenario, terms, grid, keep, run);
      const details = {
        accountNodes: axis.nodes + 1,
        guaranteeNodes: grid.rows + 1,
        timeSteps: grid.durations.length,
        iterationsPerStep,
      };
      return { value: values(0, start), values, control, details };
    },
  };
}
