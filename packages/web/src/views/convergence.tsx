import * as report from '@gmxb/report';
import { among, Menu } from '../parts/controls.tsx';
import { Notes, Outcome, Panel, type ViewProps } from '../parts/panel.tsx';
import { DataTable, Figures } from '../parts/results.tsx';
import { isUnfinished, useJob } from '../work/jobs.ts';

const BUDGET_SECONDS = 10;

export function ConvergenceView({ checked, work, words, settings, setter }: ViewProps) {
  const { methods, usualMethod } = checked;
  const method = among(methods, settings.method, usualMethod);
  const levels = useJob({ ...work, call: 'converge', title: 'Convergence', options: { method } });
  // Other work would spoil the timing.
  const quiet = levels && !isUnfinished(levels) && levels.state !== 'cancelled';
  const [title, options] = ['Work and precision', { budget: BUDGET_SECONDS }];
  const timing = useJob(quiet && { ...work, call: 'benchmark', title, options });
  return (
    <>
      <Panel title="Convergence" command={['converge', ...words, '--method', method]}>
        <p class="note">
          The paper's own scheme on each of its grids. A ratio near 4 shows second order, and one
          near 2 first order.
        </p>
        <div class="settings">
          <Menu label="Method" value={method} choices={methods} onChange={setter('method')} />
        </div>
        <Outcome job={levels}>
          {(result, own) => [
            <Figures charts={report.convergenceCharts(result)} />,
            <DataTable title={own} sheet={report.convergenceSheet(result)} />,
          ]}
        </Outcome>
      </Panel>
      <Panel title={title} command={['benchmark', ...words, '--budget', String(BUDGET_SECONDS)]}>
        <p class="note">
          Each method at ever tighter tolerances, timed in this browser for up to {BUDGET_SECONDS}{' '}
          seconds. Lower and further left is better.
        </p>
        <Outcome job={timing}>
          {(result) => [
            <Figures charts={report.benchmarkCharts(result)} />,
            <DataTable title={title} sheet={report.benchmarkSheet(result)} />,
            <p class="note">
              The reference is {report.withError(result.reference.value, result.reference.error)},
              by {result.reference.method}. A true error marked &lt; is too small for it to measure.
            </p>,
            <Notes texts={result.skipped.map(report.skippedLine)} />,
          ]}
        </Outcome>
      </Panel>
    </>
  );
}
