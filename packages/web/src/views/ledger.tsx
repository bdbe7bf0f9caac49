import { ledgerChart, ledgerRecords, ledgerTable } from '@gmxb/report';
import { EXAMPLE_RETURNS } from '../examples.ts';
import { DataTable } from '../parts/data-table.tsx';
import { download } from '../parts/download.ts';
import { Figures } from '../parts/figure.tsx';
import { Command, Outcome } from '../parts/outcome.tsx';
import { LONGEST_SETTING } from '../scenario/address.ts';
import { useJob } from '../work/use-jobs.ts';
import type { ViewProps } from './view.ts';

const FILE = 'returns.csv';

export function LedgerView({ work, words, settings, onSettings }: ViewProps) {
  const { returns = EXAMPLE_RETURNS } = settings;
  const fits = returns.length <= LONGEST_SETTING;
  const options = { name: FILE, text: returns };
  const job = useJob(fits ? { ...work, call: 'trace', title: 'Ledger', options } : undefined);
  return (
    <section>
      <h2>The ledger of one path</h2>
      <p class="note">
        What the contract does on each date, for a holder who stays alive. Give the fund's index at
        times in years from the valuation date. You can paste two columns, or drop a file.
      </p>
      <div class="beside">
        <div class="returns">
          <textarea
            aria-label="The fund's path"
            rows={12}
            cols={20}
            spellcheck={false}
            value={returns}
            onInput={({ currentTarget }) => onSettings({ returns: currentTarget.value })}
          />
          <button type="button" class="link" onClick={() => download(FILE, 'text/csv', returns)}>
            Download {FILE}
          </button>
        </div>
        {job?.result && <Figures charts={[ledgerChart(job.result)]} />}
      </div>
      {!fits && <p class="problem">The page's limit for a path is {LONGEST_SETTING} characters.</p>}
      <Outcome job={job}>
        {(result) => (
          <DataTable title="Ledger" table={ledgerTable(result)} records={ledgerRecords(result)} />
        )}
      </Outcome>
      <Command words={['trace', ...words, '--returns', FILE]} />
    </section>
  );
}
