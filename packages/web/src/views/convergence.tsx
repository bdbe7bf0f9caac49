import {
  benchmarkCharts,
  benchmarkRecords,
  benchmarkTable,
  convergenceCharts,
  convergenceRecords,
  convergenceTable,
  withError,
} from '@gmxb/report';
import { DataTable } from '../parts/data-table.tsx';
import { Figures } from '../parts/figure.tsx';
import { among, Menu } from '../parts/settings.tsx';
import { Command, Outcome, Skipped } from '../parts/outcome.tsx';
import { useJob } from '../work/use-jobs.ts';
import { isUnfinished } from '../work/jobs.ts';
import type { ViewProps } from './view.ts';

const BUDGET_SECONDS = 10;

export function ConvergenceView({ checked, work, words, settings, onSettings }: ViewProps) {
  const { methods, usualMethod } = checked;
  const method = among(methods, settings.method, usualMethod);
  const levels = useJob({ ...work, call: 'converge', title: 'Convergence', options: { method } });
  // Other work would spoil the timing.
  const quiet = levels && !isUnfinished(levels) && levels.state !== 'cancelled';
  const [title, options] = ['Work and precision', { budget: BUDGET_SECONDS }];
  const timing = useJob(quiet ? { ...work, call: 'benchmark', title, options } : undefined);
  return (
    <>
      <section>
        <h2>Convergence</h2>
        <p class="note">
          The paper's own scheme on each of its grids. A ratio near 4 shows second order, and one
          near 2 first order.
        </p>
        <div class="settings">
          <Menu
            label="Method"
            value={method}
            choices={methods}
            onChange={(name) => onSettings({ method: name })}
          />
        </div>
        <Outcome job={levels}>
          {(result, own) => (
            <>
              <Figures charts={convergenceCharts(result)} />
              <DataTable
                title={own}
                table={convergenceTable(result)}
                records={convergenceRecords(result)}
              />
            </>
          )}
        </Outcome>
        <Command words={['converge', ...words, '--method', method]} />
      </section>
      <section>
        <h2>{title}</h2>
        <p class="note">
          Each method at ever tighter tolerances, timed in this browser for up to {BUDGET_SECONDS}{' '}
          seconds. Lower and further left is better.
        </p>
        <Outcome job={timing}>
          {(result) => (
            <>
              <Figures charts={benchmarkCharts(result)} />
              <DataTable
                title={title}
                table={benchmarkTable(result)}
                records={benchmarkRecords(result)}
              />
              <p class="note">
                The reference is {withError(result.reference.value, result.reference.error)}, by{' '}
                {result.reference.method}. A true error marked &lt; is too small for it to measure.
              </p>
              <Skipped methods={result.skipped} />
            </>
          )}
        </Outcome>
        <Command words={['benchmark', ...words, '--budget', String(BUDGET_SECONDS)]} />
      </section>
    </>
  );
}
