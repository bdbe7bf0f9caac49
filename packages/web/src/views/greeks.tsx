import { greekCurveTable, greekRows, greeksCharts } from '@gmxb/report';
import { DataTable } from '../parts/data-table.tsx';
import { Figures } from '../parts/figure.tsx';
import { among, Menu } from '../parts/menu.tsx';
import { Command, Outcome } from '../parts/outcome.tsx';
import { useJob } from '../work/use-jobs.ts';
import type { ViewProps } from './view.ts';

const AXES = ['account', 'variance'] as const;

export function GreeksView({ checked: { scenario }, words, settings, onSettings }: ViewProps) {
  const against = among(AXES, settings.against);
  const work = useJob({ call: 'greeks', input: { scenario, against, rhoByPoint: false } });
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
          onChoose={(axis) => onSettings({ against: axis })}
        />
      </div>
      <Outcome work={work}>
        {(result) => (
          <>
            <DataTable
              title="Greeks"
              table={[['Quantity', `By ${result.method}`], greekRows(result)]}
            />
            {result.curve && <Figures charts={greeksCharts(result.curve)} />}
            {result.curve && (
              <DataTable
                title="Greeks along the curve"
                table={greekCurveTable(result.curve, result)}
              />
            )}
          </>
        )}
      </Outcome>
      <Command words={['greeks', ...words, '--against', against, '--no-rho-by-point']} />
    </section>
  );
}
