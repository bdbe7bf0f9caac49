/** The paper's scenarios, and Table 7.4: values by level, their limit, and the solver's policy followed on simulated paths. */
import { policyValue } from '@gmxb/workbench';
import { converged, onGrid } from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import { vary, type Calculation, type Claim, type Table } from '../framework/experiment.ts';
import { bundledPaper } from '../framework/suite.ts';
import { printedBetween, printedOnLevel } from '../framework/tolerance.ts';
import published from './published.json' with { type: 'json' };
import suite from './suite.json' with { type: 'json' };

export const method = 'monotone-fourier';

/** Table 7.5. */
export const heston = vary(suite.scenarios.heston);
export const gbm = vary(suite.scenarios.gbm);

/** Table 7.3, at the fees in the caption of Table 7.4. A static holder earns no bonus and pays no charge. */
const validation = (behaviour: string, ratchetEvery: number, fee: number) =>
  vary(heston, {
    'contract.bonus': behaviour === 'static' ? 0 : 0.05,
    'contract.surrenderCharge': behaviour === 'static' ? 0 : [0.05, 0.04, 0.03, 0.02, 0.01],
    'contract.ratchetEvery': ratchetEvery,
    'contract.fee': fee,
    'holder.behaviour': behaviour,
    'market.fund.variance': 0.0225,
    'market.fund.meanVariance': 0.0225,
  });

const CASES = {
  'Static, ratchet': validation('static', 1, 0.006177),
  Static: validation('static', 0, 0.003706),
  'Optimal, ratchet': validation('optimal', 3, 0.007089),
  Optimal: validation('optimal', 0, 0.006428),
};

const [FINEST, DECIMALS] = [4, 4];
/** With control variates, these paths are several times as precise as the paper's 100,000. */
const PATHS = 20_000;

/** The grids of Table 7.2. */
const atLevel = (level: number): Calculation =>
  onGrid(
    { method, level },
    "The paper's ε-monotone Fourier scheme",
    `level ${level}: ${2 ** (9 + level)} account steps, ${2 ** (4 + level)} variance nodes`,
  );

/** Section 7.1. */
const simulated: Calculation = async ({ scenario }, run) => {
  const options = { ...run, tolerance: undefined, method, level: 2, paths: PATHS };
  const { value, error } = await policyValue(scenario, options);
  return {
    method: 'lsmc',
    computed: value,
    error,
    scheme: "The policy of the paper's scheme, followed on simulated paths",
    setting: `level 2; ${PATHS.toLocaleString('en')} antithetic paths, with a control variate`,
  };
};

const JUST_MISSES =
  "The paper's 95% interval just misses the true value, as one such interval in twenty will. Its 20 time steps a year may add a bias.";

const claims = Object.entries(CASES).flatMap(([column, scenario]): Claim[] => {
  const name = column as keyof typeof CASES;
  const [values, [low, high]] = [published.validation[name], published.intervals[name]];
  const note = column.startsWith('Static')
    ? 'The static cases converge below 100, so the fees taken as fair are slightly too high. Why the printed values tend to 100 is unknown.'
    : undefined;
  const common = { column, scenario, quantity: 'value', limit: converged(method), note } as const;
  const levels = values.map((_, level) => ({
    ...common,
    ...printedOnLevel(DECIMALS, values, level),
    row: `Level ${level}`,
    series: column,
    own: atLevel(level),
    full: level === FINEST,
  }));
  const interval = { ...printedBetween(DECIMALS, low, high), row: 'Simulated', own: simulated };
  return [
    ...levels,
    { ...common, ...printedOnLevel(DECIMALS, values), row: 'Limit' },
    { ...common, ...interval, note: note && JUST_MISSES },
  ];
});

const table: Table = {
  id: '7.4',
  title: 'Convergence under Heston, at fees known to be fair',
  tolerance:
    "within the rounding and the paper's own error on that level: its change, or its distance from level 4 plus that level's change if that is less. The limit is set against level 4. A simulated value must lie in the paper's 95% interval, whose middle is shown.",
  jobs: claims.map(cell),
};

export const luDang = bundledPaper('lu-dang', suite, { tables: [table] });
