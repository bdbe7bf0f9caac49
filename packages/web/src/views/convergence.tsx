import {
  benchmarkChart,
  benchmarkTable,
  convergenceCharts,
  convergenceTable,
  withError,
} from '@gmxb/report';
import { DataTable } from '../parts/data-table.tsx';
import { Figures } from '../parts/figure.tsx';
import { among, Menu } from '../parts/menu.tsx';
import { Command, Outcome } from '../parts/outcome.tsx';
import { useJob } from '../work/use-jobs.ts';
import { isUnfinished } from '../work/jobs.ts';
import type { ViewProps } from './view.ts';

const BUDGET_SECONDS = 10;

export function ConvergenceView({ checked, words, settings, onSettings }: ViewProps) {
  const { scenario, methods, usualMethod } = checked;
  const method = among(methods, settings.method, usualMethod);
  const levels = useJob({ call: 'converge', input: { scenario, method } });
  // Other work would spoil the timing.
  const quiet = levels.job && !isUnfinished(levels.job) && levels.job.state !== 'cancelled';
  const timing = useJob(
    quiet ? { call: 'benchmark', input: { scenario, budget: BUDGET_SECONDS } } : undefined,
  );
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
            onChoose={(name) => onSettings({ method: name })}
          />
        </div>
        <Outcome work={levels}>
          {(result) => (
            <>
              <Figures charts={convergenceCharts(result)} />
              <DataTable title="Convergence" table={convergenceTable(result)} />
            </>
          )}
        </Outcome>
        <Command words={['converge', ...words, '--method', method]} />
      </section>
      <section>
        <h2>Work and precision</h2>
        <p class="note">
          Each method at ever tighter tolerances, timed in this browser for up to {BUDGET_SECONDS}{' '}
          seconds. Lower and further left is better.
        </p>
        <Outcome work={timing}>
          {(result) => (
            <>
              <div class="beside">
                <DataTable title="Work and precision" table={benchmarkTable(result)} />
                {result.rows.length > 0 && (
                  <Figures charts={[benchmarkChart(result, 'True error against time')]} />
                )}
              </div>
              <p class="note">
                The reference is {withError(result.reference.value, result.reference.error)}, by{' '}
                {result.reference.method}. A true error marked &lt; is too small for it to measure.
              </p>
              {result.skipped.map(({ method: name, reason }) => (
                <p key={name} class="note">
                  Skipped {name}: {reason}
                </p>
              ))}
            </>
          )}
        </Outcome>
        <Command words={['benchmark', ...words, '--budget', String(BUDGET_SECONDS)]} />
      </section>
    </>
  );
}
