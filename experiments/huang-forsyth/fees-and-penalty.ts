/** Tables 6.4 and 6.6. */
import type { PriceOptions } from '@gmxb/workbench';
import { cell } from '../framework/cell.ts';
import type { Table } from '../framework/experiment.ts';
import published from './published.json' with { type: 'json' };
import { contract, method } from './scenarios.ts';
import { limitOfDates } from './second-method.ts';

export const table64: Table = {
  id: '6.4',
  title: 'Fair fees by level',
  tolerance:
    "within the paper's own error on that level: its distance from level 5, plus that level's last change.",
  jobs: published.table64.flatMap(({ volatility, differencing, fees }) => {
    const scenario = contract(volatility, 0);
    const claim = (row: string, i: number) => ({
      row,
      column: `σ = ${volatility}, ${differencing}`,
      scenario,
      quantity: 'fee' as const,
      published: fees[i],
      tolerance: fees[i] - fees[3] + (fees[2] - fees[3]),
      second: (run: object) => limitOfDates(scenario, 'fee', run),
      note: 'The paper does not give its grid in the account, so on one level our discretisation error is not the same as its own.',
    });
    const levels = fees.map((_, i) =>
      cell({
        ...claim(`Level ${i + 2}`, i),
        options: { method, level: i + 2, differencing, tolerance: 2e-4 } as PriceOptions,
        full: i > 0,
      }),
    );
    return differencing === 'central'
      ? [...levels, cell({ ...claim('Limit', 3), options: { method, tolerance: 5e-5 } })]
      : levels;
  }),
};

export const table66: Table = {
  id: '6.6',
  title: 'The penalty parameter, without a fee',
  tolerance:
    'within 0.005, by which level 5 is still short of the limit in Table 6.5. The paper uses level 5, as --full does; the other columns are our limit.',
  jobs: Object.entries(published.table66).flatMap(([volatility, values]) => {
    const scenario = contract(Number(volatility), 0);
    return values.flatMap((value, power) => {
      const penalty = Number(`1e-${power}`);
      const claim = {
        row: `C* = 1e-${power}`,
        scenario,
        quantity: 'value' as const,
        published: value,
        tolerance: 0.005,
        second: (run: object) => limitOfDates(scenario, 'value', run),
        note: 'Level 5 is short of the limit. Besides, at C* = 1e-9 rounding spoils the printed value, as the paper says. We scale each equation by its diagonal, which avoids that.',
      };
      // In the limit the penalty has no effect, so a few values of it are enough.
      const limit = cell({
        ...claim,
        column: `σ = ${volatility}, limit`,
        options: { method, penalty, tolerance: 0.004 },
      });
      return [
        ...([2, 4, 6, 9].includes(power) ? [limit] : []),
        cell({
          ...claim,
          column: `σ = ${volatility}, level 5`,
          options: { method, penalty, level: 5 },
          full: true,
        }),
      ];
    });
  }),
};
