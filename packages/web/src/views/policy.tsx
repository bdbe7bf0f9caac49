import { useMemo } from 'preact/hooks';
import { fields } from '@gmxb/model';
import { intervalOf } from '@gmxb/numerics';
import { strategyCharts, strategyHeading, strategyRecords, strategyTable } from '@gmxb/report';
import { choiceDates } from '@gmxb/workbench';
import { DataTable } from '../parts/data-table.tsx';
import { Figures } from '../parts/figure.tsx';
import { Command, Outcome } from '../parts/outcome.tsx';
import { useJob } from '../work/use-jobs.ts';
import type { ViewProps } from './view.ts';

const short = (time: number): number => Number(time.toFixed(4));

export function PolicyView({ checked, work, words, settings, onSettings }: ViewProps) {
  const dates = useMemo(() => choiceDates(checked.scenario), [checked]);
  const wanted = Number(settings.time) || 0;
  const place =
    wanted >= dates[dates.length - 1] ? dates.length - 1 : intervalOf(dates, wanted + 1e-9);
  const time = dates.at(place);
  // A move of the slider is too brief to be listed as work.
  const common = { ...work, call: 'policy', lane: 'policy', asked: false } as const;
  const onDate = useJob({ ...common, title: 'Policy', options: { time } });
  const byYear = useJob(
    time === undefined
      ? undefined
      : { ...common, title: 'Policy by year', options: { by: 'year' } },
  );
  return (
    <>
      <section>
        <h2>The holder's action on one date</h2>
        {time !== undefined && (
          <div class="settings">
            <label class="wide">
              <span>Time</span>
              <input
                type="range"
                min={0}
                max={dates.length - 1}
                value={place}
                aria-valuetext={fields.asYears(short(time))}
                onInput={({ currentTarget }) =>
                  onSettings({ time: String(dates[currentTarget.valueAsNumber]) })
                }
              />
              <output>{fields.asYears(short(time))} from issue</output>
            </label>
          </div>
        )}
        <Outcome job={onDate}>
          {(result) => (
            <>
              <Figures charts={strategyCharts(result)} />
              <p class="note">{strategyHeading(result)}</p>
              <DataTable
                title="Best action"
                table={strategyTable(result)}
                records={strategyRecords(result)}
              />
            </>
          )}
        </Outcome>
        <Command
          words={['policy', ...words, ...(time === undefined ? [] : ['--time', String(time)])]}
        />
      </section>
      {byYear && (
        <section>
          <h2>Over the years</h2>
          <Outcome job={byYear}>{(result) => <Figures charts={strategyCharts(result)} />}</Outcome>
          <Command words={['policy', ...words, '--by', 'year']} />
        </section>
      )}
    </>
  );
}
