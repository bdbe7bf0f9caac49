import { useMemo } from 'preact/hooks';
import { valuesOf } from '@gmxb/files';
import { fields, InputError, messageOf, numericKey, type Scenario } from '@gmxb/model';
import { sweepChart, sweepRecords, sweepTable } from '@gmxb/report';
import type { SweepResult } from '@gmxb/workbench';
import { spanAround } from '../form/slider.ts';
import { DataTable } from '../parts/data-table.tsx';
import { Figures } from '../parts/figure.tsx';
import { among, Menu } from '../parts/menu.tsx';
import { Command, Outcome } from '../parts/outcome.tsx';
import { useJob } from '../work/use-jobs.ts';
import type { ViewProps } from './view.ts';

const MOST_ROWS = 200;
const QUANTITIES = ['value', 'fee'] as const;

const keysIn = (data: unknown, prefix = ''): string[] =>
  fields.isRecord(data)
    ? Object.entries(data).flatMap(([key, value]) => keysIn(value, `${prefix}${key}.`))
    : data === undefined
      ? []
      : [prefix.slice(0, -1)];

/** About ten steps over the range of the key's slider. A key that takes words has no such range. */
function usualValues(scenario: Scenario, key: string): string {
  try {
    const { value = 0, range } = numericKey(scenario, key);
    const { min, max } = spanAround(value, range);
    return `${min}:${max}:${Number(((max - min) / 10).toPrecision(1))}`;
  } catch {
    const value = key.split('.').reduce<unknown>(fields.entryOf, scenario);
    return typeof value === 'number' ? `${value}:${value + 4}:1` : '';
  }
}

function rowsOf(text: string): { values?: unknown[]; problem?: string } {
  try {
    if (text.trim() === '')
      throw new InputError('Values: give from:to:step, or a list with commas.');
    const values = valuesOf(text, 'Values', MOST_ROWS);
    if (values.length > MOST_ROWS) throw new InputError(`Values: the limit is ${MOST_ROWS} rows.`);
    return { values };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

function Swept({ result }: { readonly result: SweepResult }) {
  const [key] = Object.keys(result.rows[0]);
  const quantity = result.rows.some((row) => 'fee' in row) ? 'fee' : 'value';
  const drawn =
    result.rows.every((row) => typeof row[key] === 'number') &&
    result.rows.some(({ problem }) => !problem);
  return (
    <div class="beside">
      <DataTable
        title="Sweep"
        table={sweepTable(result, [key], quantity)}
        records={sweepRecords(result, [key], quantity)}
      />
      {drawn && <Figures charts={[sweepChart(result, quantity, key)]} />}
    </div>
  );
}

export function SweepView({ checked: { scenario }, words, settings, onSettings }: ViewProps) {
  const [key, quantity] = [
    (settings.key ?? 'contract.fee').trim(),
    among(QUANTITIES, settings.quantity),
  ];
  const text = settings.values ?? usualValues(scenario, key);
  const { values, problem } = useMemo(() => rowsOf(text), [text]);
  const work = useJob(
    values && key
      ? { call: 'sweep', input: { scenario, vary: { [key]: values }, quantity } }
      : undefined,
  );
  return (
    <section>
      <h2>Sweep</h2>
      <p class="note">
        The value or the fair fee as one key varies. Give its values as from:to:step, or as a list
        with commas.
      </p>
      <div class="settings">
        <label>
          <span>Key</span>
          <input
            type="text"
            list="keys"
            size={24}
            value={settings.key ?? key}
            onInput={({ currentTarget }) =>
              onSettings({ key: currentTarget.value, values: undefined })
            }
          />
        </label>
        <datalist id="keys">
          {keysIn(scenario).map((each) => (
            <option key={each} value={each} />
          ))}
        </datalist>
        <label>
          <span>Values</span>
          <input
            type="text"
            size={18}
            value={text}
            onInput={({ currentTarget }) => onSettings({ values: currentTarget.value })}
          />
        </label>
        <Menu
          label="Quantity"
          value={quantity}
          choices={['value', ['fee', 'fair fee']]}
          onChoose={(own) => onSettings({ quantity: own })}
        />
      </div>
      {problem && <p class="problem">{problem}</p>}
      <Outcome work={work}>{(result) => <Swept result={result} />}</Outcome>
      <Command words={['sweep', ...words, '--vary', `${key}=${text}`, '--quantity', quantity]} />
    </section>
  );
}
