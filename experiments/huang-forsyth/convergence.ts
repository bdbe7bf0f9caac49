/** Tables 6.3 and 6.5: values, iteration counts and ratios by level. */
import { converge, price, type PriceOptions } from '@gmxb/workbench';
import { cell, judge } from '../framework/cell.ts';
import type { Entry, Job, Table } from '../framework/experiment.ts';
import published from './published.json' with { type: 'json' };
import { contract, method, PAPER_FEES } from './scenarios.ts';
import { limitOfDates } from './second-method.ts';

type Printed = (typeof published.table63)[number];

const note =
  'The paper does not give its grid in the account, so on one level our discretisation error is not the same as its own.';
const ratioAt = (values: number[], i: number): number =>
  (values[i - 1] - values[i - 2]) / (values[i] - values[i - 1]);
const DEFAULT_LEVELS = 3;

function levelJob(printed: Printed, fee: number, first: number, last: number): Job {
  const { volatility, values, iterations } = printed;
  const scheme = {
    method,
    differencing: printed.differencing,
    timeStepping: printed.timeStepping,
  } as PriceOptions;
  const name = `σ = ${volatility}, ${printed.timeStepping}, ${printed.differencing}`;
  const scenario = contract(volatility, fee);
  // The paper's error on a level: its distance from the finest, and the finest's own last change.
  const ownError = (i: number): number =>
    Math.abs(values[i] - values[values.length - 1]) +
    Math.abs(values[values.length - 1] - values[values.length - 2]);
  const erratic = values.some((_, i) => i > 1 && ratioAt(values, i) < 0);

  return {
    name: `${name}, levels ${first} to ${last}`,
    full: last > DEFAULT_LEVELS,
    async run(run) {
      const { rows } = await converge(scenario, {
        ...run,
        ...scheme,
        firstGuess: 'values',
        maxLevel: last,
      });
      const limit = await price(scenario, { ...run, method, tolerance: 0.02 });
      const entries: Entry[] = [];
      for (const { level, value, ratio, details } of rows.slice(first - 1)) {
        const [i, row] = [level - 1, `${name}, level ${level}`];
        const claim = {
          row,
          column: 'Value',
          scenario,
          quantity: 'value',
          published: values[i],
          tolerance: ownError(i),
          note,
          second: () => limitOfDates(scenario, 'value', run),
        } as const;
        entries.push(
          await judge(
            claim,
            { method, computed: value, error: Math.abs(value - limit.value) + limit.error },
            run,
          ),
        );
        entries.push(
          diagnostic(row, 'iterations', iterations[i], details.iterationsPerStep as number, 1),
        );
        if (ratio !== undefined && !erratic)
          entries.push(diagnostic(row, 'ratio', Number(ratioAt(values, i).toFixed(2)), ratio, 1));
      }
      return entries;
    },
  };
}

/** A count or a ratio belongs to one scheme, so no second method can confirm it: it matches or fails. */
function diagnostic(
  row: string,
  quantity: 'iterations' | 'ratio',
  printed: number,
  computed: number,
  tolerance: number,
): Entry {
  const verdict = Math.abs(computed - printed) <= tolerance ? 'match' : 'fail';
  return {
    row,
    column: quantity === 'ratio' ? 'Ratio' : 'Iterations',
    quantity,
    published: printed,
    tolerance,
    method,
    computed,
    error: 0,
    verdict,
    note: '',
  };
}

function jobsFor(printed: Printed, fee: number): Job[] {
  const { values, volatility, differencing, timeStepping } = printed;
  const jobs = [
    levelJob(printed, fee, 1, DEFAULT_LEVELS),
    levelJob(printed, fee, DEFAULT_LEVELS + 1, values.length),
  ];
  if (differencing !== 'central' || timeStepping !== 'implicit') return jobs;
  const [finest, scenario] = [values[values.length - 1], contract(volatility, fee)];
  const tolerance = Math.max(
    ...[2, 3].map((back) => Math.abs(finest - values[values.length - back]) / (back - 1)),
  );
  const limit = {
    row: `σ = ${volatility}, limit`,
    column: 'Value',
    scenario,
    quantity: 'value',
    published: finest,
    tolerance,
  } as const;
  return [
    ...jobs,
    cell({
      ...limit,
      options: { method, tolerance: 0.002 },
      second: (run) => limitOfDates(scenario, 'value', run),
      note: "The paper's finest level has not converged.",
    }),
  ];
}

const tolerance =
  "values within the paper's own error on that level: its distance from the finest, plus the finest's last change. Iteration counts and ratios within 1, since they depend on a grid that the paper does not give.";

export const table63: Table = {
  id: '6.3',
  title: 'Convergence at the fees taken as fair',
  tolerance,
  jobs: published.table63.flatMap((printed) => jobsFor(printed, PAPER_FEES[printed.volatility])),
};

export const table65: Table = {
  id: '6.5',
  title: 'Convergence without a fee, on a withdrawal boundary',
  tolerance: `${tolerance} With central differences the paper's ratios are erratic here (4.78, 7.52, −2.40, 0.86), so they are not judged.`,
  jobs: published.table65.flatMap((printed) => jobsFor(printed, 0)),
};
