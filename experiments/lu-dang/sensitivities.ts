/** Tables 7.6 to 7.13: values without a fee, and fair fees, as one parameter varies. */
import { cell } from '../framework/cell.ts';
import { vary, type Changes } from '../framework/vary.ts';
import type { Table } from '../framework/experiment.ts';
import published from './published.json' with { type: 'json' };
import { gbm, heston, method } from './scenarios.ts';

const KEYS: Record<string, string> = {
  '7.6': 'contract.withdrawalRate',
  '7.7': 'contract.bonus',
  '7.8': 'contract.ratchetEvery',
  '7.9': 'contract.surrenderCharge',
  '7.10': 'market.fund.reversion',
  '7.11': 'market.fund.volOfVariance',
  '7.12': 'market.fund.correlation',
};

/** Table 7.13 moves the initial and the mean variance together. */
function changesFor(table: string, model: 'gbm' | 'heston', setting: number | number[]): Changes {
  if (table in KEYS) return { [KEYS[table]]: setting };
  if (model === 'gbm') return { 'market.fund.volatility': Math.sqrt(Number(setting)) };
  return { 'market.fund.variance': setting, 'market.fund.meanVariance': setting };
}

const TOLERANCES = { value: 0.025, fee: 1e-4 };
const MISPRINTS = new Map([
  [0.344, 'The printed 0.344 is a misprint of 0.0344, as the percentage beside it confirms.'],
]);

type Printed = { value: number; fee: number };
type Row = { setting: number | number[]; gbm?: Printed; heston: Printed };

export const sensitivityTables: Table[] = Object.entries(published.sensitivities).map(
  ([id, { title, rows }]) => ({
    id,
    title,
    tolerance:
      "values within 0.025, since they are from the paper's level 2 and Table 7.4 changes by that much on reaching it; fees within 1 bp, their last printed digit.",
    jobs: (rows as Row[]).flatMap((row) =>
      (['value', 'fee'] as const).flatMap((quantity) =>
        (['gbm', 'heston'] as const).flatMap((model) => {
          const printed = row[model]?.[quantity];
          if (printed === undefined) return [];
          return cell({
            row: [row.setting].flat().join(' '),
            column: `${model === 'gbm' ? 'GBM' : 'Heston'} ${quantity}`,
            quantity,
            published: printed,
            tolerance: TOLERANCES[quantity],
            scenario: vary({ gbm, heston }[model], changesFor(id, model, row.setting)),
            options: quantity === 'value' ? { method, tolerance: 1e-3 } : { method },
            note: MISPRINTS.get(printed),
          });
        }),
      ),
    ),
  }),
);
