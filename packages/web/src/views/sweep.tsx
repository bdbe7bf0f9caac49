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
import { sweepChart, sweepSheet } from '@gmxb/report';
import { spanAround } from '../form/slider.ts';
import { among, Menu, optionsOf, TextBox } from '../parts/controls.tsx';
import { Outcome, Panel, type ViewProps } from '../parts/panel.tsx';
import { DataTable, Figures } from '../parts/results.tsx';
import { useJob } from '../work/jobs.ts';

const MOST_ROWS = 200;
const FEE = 'contract.fee';
const QUANTITIES = ['value', 'fee'] as const;
const CHOICES = ['value', ['fee', 'fair fee']] as const;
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

export function SweepView({ checked, work, words, settings, onSettings, setter }: ViewProps) {
  const { scenario } = checked;
  const quantity = among(QUANTITIES, settings.quantity);
  const key = settings.key?.trim() ?? (quantity === 'fee' ? usualKeyForFee(scenario) : FEE);
  const { text, values, problem } = useMemo(
    () => rowsOf(scenario, key, quantity, settings.values),
    [scenario, key, quantity, settings.values],
  );
  const options = values && { vary: { [key]: values }, quantity };
  const job = useJob(options && { ...work, call: 'sweep', title: 'Sweep', options });
  const isDrawn = values?.every((value) => typeof value === 'number');
  function chooseQuantity(own: string): void {
    const keepsKey = settings.key !== undefined && key.toLowerCase() !== FEE;
    onSettings({ quantity: own, ...(!keepsKey && { key: undefined, values: undefined }) });
  }
  const chooseKey = (own: string): void => onSettings({ key: own, values: undefined });
  const command = ['sweep', ...words, '--vary', `${key}=${text}`, '--quantity', quantity];
  return (
    <Panel title="Sweep" command={command}>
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
          onChange={chooseKey}
        />
        <datalist id="keys">{optionsOf(keysIn(scenario))}</datalist>
        <TextBox label="Values" size={18} value={text} onChange={setter('values')} />
        <Menu label="Quantity" value={quantity} choices={CHOICES} onChange={chooseQuantity} />
      </div>
      {problem && <p class="problem">{problem}</p>}
      <Outcome job={job}>
        {(result, title) => (
          <div class="beside">
            <DataTable title={title} sheet={sweepSheet(result, [key], quantity, 'bp')} />
            {isDrawn && result.rows.some((row) => !row.problem) && (
              <Figures charts={[sweepChart(result, quantity, key)]} />
            )}
          </div>
        )}
      </Outcome>
    </Panel>
  );
}
