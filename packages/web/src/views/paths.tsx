import { fields } from '@gmxb/model';
import {
  guaranteeRecords,
  guaranteeTable,
  simulationCharts,
  simulationSummary,
  yearRecords,
  yearTable,
} from '@gmxb/report';
import { DataTable } from '../parts/data-table.tsx';
import { Figures } from '../parts/figure.tsx';
import { Command, Outcome } from '../parts/outcome.tsx';
import { TextBox } from '../parts/settings.tsx';
import { useJob } from '../work/use-jobs.ts';
import type { ViewProps } from './view.ts';

export function PathsView({ work, words, settings, onSettings }: ViewProps) {
  const typed = settings.drift?.trim() ?? '';
  const drift = typed ? fields.readNumber(typed) : undefined;
  const job = useJob(
    Number.isNaN(drift)
      ? undefined
      : { ...work, call: 'simulate', title: 'Paths', options: { drift } },
  );
  return (
    <section>
      <h2>Simulated paths</h2>
      <p class="note">
        The holder's policy, followed on random paths of the market. With no expected return given,
        the fund earns the interest rate, and the discounted cash flows estimate the value.
      </p>
      <div class="settings">
        <TextBox
          label="The fund's expected return"
          size={10}
          placeholder="such as 7%"
          value={settings.drift ?? ''}
          onChange={(own) => onSettings({ drift: own })}
        />
      </div>
      {Number.isNaN(drift) && (
        <p class="problem">Found {fields.show(typed)}; expected a number, such as 7%.</p>
      )}
      <Outcome job={job}>
        {(result) => (
          <>
            <Figures charts={simulationCharts(result)} />
            <p>{simulationSummary(result)}</p>
            <DataTable
              title="The parts of the guarantee"
              table={guaranteeTable(result)}
              records={guaranteeRecords(result)}
            />
            <DataTable
              title="By policy year"
              table={yearTable(result)}
              records={yearRecords(result)}
            />
          </>
        )}
      </Outcome>
      <Command words={['simulate', ...words, ...(typed ? [`--drift=${typed}`] : [])]} />
    </section>
  );
}
