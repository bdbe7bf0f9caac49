import { useMemo } from 'preact/hooks';
import { valuesOf } from '@gmxb/files';
import {
  fields,
  InputError,
  messageOf,
  numericKey,
  vegaParameter,
  type Scenario,
} from '@gmxb/model';
import { sweepChart, sweepRecords, sweepTable, type Table } from '@gmxb/report';
import type { SweepResult } from '@gmxb/workbench';
import { spanAround } from '../form/slider.ts';
import { DataTable } from '../parts/data-table.tsx';
import { Figures } from '../parts/figure.tsx';
import { among, Menu, TextBox } from '../parts/settings.tsx';
import { Command, Outcome } from '../parts/outcome.tsx';
import { useJob } from '../work/use-jobs.ts';
import type { ViewProps } from './view.ts';

const MOST_ROWS = 200;
const FEE = 'contract.fee';
const QUANTITIES = ['value', 'fee'] as const;
type Quantity = (typeof QUANTITIES)[number];

const keysIn = (data: unknown, prefix = ''): string[] =>
  fields.isRecord(data)
    ? Object.entries(data).flatMap(([key, value]) => keysIn(value, `${prefix}${key}.`))
    : data === undefined
      ? []
      : [prefix.slice(0, -1)];

/** What vega moves, or else the market's first number. */
const usualKeyForFee = ({ market }: Scenario): string =>
  [vegaParameter(market, 1).key, ...keysIn({ market })].find(
    (key) => typeof fields.entryAt({ market }, key) === 'number',
  ) ?? '';

/** About ten steps over the range of the key's slider. A key that takes words has no such range. */
function usualValues(scenario: Scenario, key: string): string {
  try {
    const { value = 0, range } = numericKey(scenario, key);
    const { min, max } = spanAround(value, range);
    return `${min}:${max}:${Number(((max - min) / 10).toPrecision(1))}`;
  } catch (error) {
    if (messageOf(error).includes('is not a key')) throw error;
    const value = fields.entryAt(scenario, key);
    return typeof value === 'number' ? `${value}:${value + 4}:1` : '';
  }
}

function rowsOf(scenario: Scenario, key: string, quantity: Quantity, typed?: string) {
  let text = typed ?? '';
  try {
    text = typed ?? usualValues(scenario, key);
    if (quantity === 'fee' && key.toLowerCase() === FEE)
      throw new InputError(`The fair fee does not depend on ${FEE}. Choose another key.`);
    if (text.trim() === '')
      throw new InputError('Values: give from:to:step, or a list with commas.');
    const values = valuesOf(text, 'Values', MOST_ROWS, key);
    if (values.length > MOST_ROWS) throw new InputError(`Values: the limit is ${MOST_ROWS} rows.`);
    return { text, values };
  } catch (error) {
    return { text, problem: messageOf(error) };
  }
}

/** Fees are shown in basis points. A file has them as the command's does. */
function tableOf(result: SweepResult, key: string, quantity: Quantity): Table {
  if (quantity === 'value') return sweepTable(result, [key], quantity);
  const rows = result.rows.map(({ fee, error, ...row }) =>
    row.problem ? row : { ...row, fee: 1e4 * (fee ?? NaN), error: 1e4 * (error ?? NaN) },
  );
  const [, entries] = sweepTable({ ...result, rows }, [key], quantity);
  return [[key, 'fair fee, bp', 'error, bp', 'method'], entries];
}

export function SweepView({ checked: { scenario }, work, words, settings, onSettings }: ViewProps) {
  const quantity = among(QUANTITIES, settings.quantity);
  const key = settings.key?.trim() ?? (quantity === 'fee' ? usualKeyForFee(scenario) : FEE);
  const { text, values, problem } = useMemo(
    () => rowsOf(scenario, key, quantity, settings.values),
    [scenario, key, quantity, settings.values],
  );
  const job = useJob(
    values && { ...work, call: 'sweep', title: 'Sweep', options: { key, values, quantity } },
  );
  const isDrawn = values?.every((value) => typeof value === 'number');
  function chooseQuantity(own: string): void {
    const keepsKey = settings.key !== undefined && key.toLowerCase() !== FEE;
    onSettings({ quantity: own, ...(!keepsKey && { key: undefined, values: undefined }) });
  }
  return (
    <section>
      <h2>Sweep</h2>
      <p class="note">
        The value or the fair fee as one key varies. Give its values as from:to:step, or as a list
        with commas.
      </p>
      <div class="settings">
        <TextBox
          label="Key"
          list="keys"
          size={24}
          value={settings.key ?? key}
          onChange={(own) => onSettings({ key: own, values: undefined })}
        />
        <datalist id="keys">
          {keysIn(scenario).map((each) => (
            <option key={each} value={each} />
          ))}
        </datalist>
        <TextBox
          label="Values"
          size={18}
          value={text}
          onChange={(own) => onSettings({ values: own })}
        />
        <Menu
          label="Quantity"
          value={quantity}
          choices={['value', ['fee', 'fair fee']]}
          onChange={chooseQuantity}
        />
      </div>
      {problem && <p class="problem">{problem}</p>}
      <Outcome job={job}>
        {(result, title) => (
          <div class="beside">
            <DataTable
              title={title}
              table={tableOf(result, key, quantity)}
              records={sweepRecords(result, [key], quantity)}
            />
            {isDrawn && result.rows.some((row) => !row.problem) && (
              <Figures charts={[sweepChart(result, quantity, key)]} />
            )}
          </div>
        )}
      </Outcome>
      <Command words={['sweep', ...words, '--vary', `${key}=${text}`, '--quantity', quantity]} />
    </section>
  );
}
