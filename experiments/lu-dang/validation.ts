/** Table 7.4: values by level, their limit, and the solver's policy followed on simulated paths. */
import { policyValue } from '@gmxb/workbench';
import { converged, onGrid, type Calculation } from '../framework/calculation.ts';
import { cell } from '../framework/cell.ts';
import type { Table } from '../framework/experiment.ts';
import { gridError, toleranceOf } from '../framework/tolerance.ts';
import published from './published.json' with { type: 'json' };
import { method, validationCases } from './scenarios.ts';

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

const jobs = Object.entries(validationCases).flatMap(([column, scenario]) => {
  const name = column as keyof typeof validationCases;
  const [values, [low, high]] = [published.validation[name], published.intervals[name]];
  const note = column.startsWith('Static')
    ? 'The static cases converge below 100, so the fees taken as fair are slightly too high. Why the printed values tend to 100 is unknown.'
    : undefined;
  const limit = converged(method);
  const common = { column, scenario, quantity: 'value', decimals: DECIMALS, limit, note } as const;
  const onLevel = (level: number) => ({
    ...common,
    published: values[level],
    tolerance: toleranceOf(DECIMALS, gridError(values, level)),
  });
  return [
    ...values.map((_, level) =>
      cell({
        ...onLevel(level),
        row: `Level ${level}`,
        series: column,
        own: atLevel(level),
        full: level === FINEST,
      }),
    ),
    cell({ ...onLevel(FINEST), row: 'Limit' }),
    cell({
      ...common,
      row: 'Simulated',
      published: (low + high) / 2,
      tolerance: (high - low) / 2,
      own: simulated,
      note:
        note &&
        "The paper's 95% interval just misses the true value, as one such interval in twenty will. Its 20 time steps a year may add a bias.",
    }),
  ];
});

export const validationTable: Table = {
  id: '7.4',
  title: 'Convergence under Heston, at fees known to be fair',
  tolerance:
    "within the rounding and the paper's own error on that level: its change, or its distance from level 4 plus that level's change if that is less. The limit is set against level 4. A simulated value must lie in the paper's 95% interval, whose middle is shown.",
  jobs,
};
