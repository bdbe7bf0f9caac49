/** Tables 7.6 to 7.13: values without a fee, and fair fees, as one parameter varies. */
import type { Scenario } from '@gmxb/model';
import { cell } from '../framework/cell.ts';
import type { Table } from '../framework/experiment.ts';
import { vary, type Changes } from '../framework/vary.ts';
import { roundingOf } from '../framework/verdict.ts';
import published from './published.json' with { type: 'json' };
import { gbm, heston } from './scenarios.ts';
import { atLevel, DECIMALS, limit, paperError } from './scheme.ts';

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

const MISPRINTS = new Map([
  [0.344, 'The printed 0.344 is a misprint of 0.0344, as the percentage beside it confirms.'],
]);

type Printed = { value: number; fee: number };
type Row = { setting: number | number[]; gbm?: Printed; heston: Printed };

/** Section 7.2 says that these tables come from level 2. */
const LEVEL = 2;
const GRID_ERROR = Math.max(
  ...Object.values(published.validation).map((values) => paperError(values, LEVEL)),
);

/** The printed value falls to the premium over the printed fee, which turns one error into the other. */
const toleranceOf = (quantity: keyof Printed, { value, fee }: Printed): number =>
  quantity === 'value'
    ? GRID_ERROR
    : roundingOf(DECIMALS) + (GRID_ERROR * fee) / (value - heston.contract.premium);

/**
 * Where the Feller condition fails, the value depends on the lowest variance node. The paper finds
 * that by a search whose tolerance it does not give, so its setting cannot be run.
 */
const gridIsStated = ({ market: { fund } }: Scenario): boolean =>
  fund.model !== 'heston' ||
  fund.volOfVariance <= Math.sqrt(2 * fund.reversion * fund.meanVariance);

export const sensitivityTables: Table[] = Object.entries(published.sensitivities).map(
  ([id, { title, rows }]) => ({
    id,
    title,
    tolerance: `a value within ${GRID_ERROR.toFixed(4)}, the largest error that Table 7.4 shows on the paper's level ${LEVEL}. A fee within its rounding of 0.5 bp, plus that error over the printed value's fall for each unit of fee. Where the Feller condition fails, the paper does not give the lowest variance node, on which its value then depends: there the true value is judged, with our level ${LEVEL} beside it.`,
    jobs: (rows as Row[]).flatMap((row) =>
      (['value', 'fee'] as const).flatMap((quantity) =>
        (['gbm', 'heston'] as const).flatMap((model) => {
          const printed = row[model];
          if (printed === undefined) return [];
          const scenario = vary({ gbm, heston }[model], changesFor(id, model, row.setting));
          const scheme = atLevel(LEVEL, model);
          return cell({
            row: [row.setting].flat().join(' '),
            column: `${model === 'gbm' ? 'GBM' : 'Heston'} ${quantity}`,
            quantity,
            published: printed[quantity],
            decimals: DECIMALS,
            tolerance: toleranceOf(quantity, printed),
            scenario,
            ...(gridIsStated(scenario) ? { own: scheme } : { beside: [scheme] }),
            limit,
            note: MISPRINTS.get(printed[quantity]),
          });
        }),
      ),
    ),
  }),
);
