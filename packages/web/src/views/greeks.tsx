import {
  greekCurveRecords,
  greekCurveTable,
  greekRecords,
  greekRows,
  greeksCharts,
} from '@gmxb/report';
import { DataTable } from '../parts/data-table.tsx';
import { Figures } from '../parts/figure.tsx';
import { among, Menu } from '../parts/settings.tsx';
import { Command, Outcome } from '../parts/outcome.tsx';
import { useJob } from '../work/use-jobs.ts';
import type { ViewProps } from './view.ts';

const AXES = ['account', 'variance'] as const;

export function GreeksView({ work, words, settings, onSettings }: ViewProps) {
  const against = among(AXES, settings.against);
  const options = { against, rhoByPoint: false };
  const job = useJob({ ...work, call: 'greeks', title: 'Greeks', options });
  return (
    <section>
      <h2>Greeks</h2>
      <p class="note">
        Delta and gamma are slopes in the account, with the benefit base fixed. Vega is per unit of
        the volatility, or of today's variance if that is random. Rho is per unit of the rate.
      </p>
      <div class="settings">
        <Menu
          label="Curves against"
          value={against}
          choices={AXES}
          onChange={(axis) => onSettings({ against: axis })}
        />
      </div>
      <Outcome job={job}>
        {(result) => (
          <>
            <DataTable
              title="Greeks"
              table={[['Quantity', `By ${result.method}`], greekRows(result)]}
              records={greekRecords(result)}
            />
            {result.curve && <Figures charts={greeksCharts(result.curve)} />}
            {result.curve && (
              <DataTable
                title="Greeks along the curve"
                table={greekCurveTable(result.curve, result)}
                records={greekCurveRecords(result.curve)}
              />
            )}
          </>
        )}
      </Outcome>
      <Command words={['greeks', ...words, '--against', against, '--no-rho-by-point']} />
    </section>
  );
}
