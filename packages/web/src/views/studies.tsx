/** The views that study one contract: its Greeks, its holder's strategy, and its paths. */
import { useMemo } from 'preact/hooks';
import { fields } from '@gmxb/model';
import { intervalOf } from '@gmxb/numerics';
import * as report from '@gmxb/report';
import { choiceDates } from '@gmxb/workbench';
import { EXAMPLE_RETURNS } from '../examples.ts';
import { among, Button, download, Menu, TextBox } from '../parts/controls.tsx';
import { Outcome, Panel, type ViewProps } from '../parts/panel.tsx';
import { DataTable, Figures } from '../parts/results.tsx';
import { LONGEST_SETTING } from '../scenario/address.ts';
import { useJob } from '../work/jobs.ts';

const AXES = ['account', 'variance'] as const;

export function GreeksView({ work, words, settings, setter }: ViewProps) {
  const against = among(AXES, settings.against);
  const options = { against, rhoByPoint: false };
  const job = useJob({ ...work, call: 'greeks', title: 'Greeks', options });
  const command = ['greeks', ...words, '--against', against, '--no-rho-by-point'];
  return (
    <Panel title="Greeks" command={command}>
      <p class="note">
        Delta and gamma are slopes in the account, with the benefit base fixed. Vega is per unit of
        the volatility, or of today's variance if that is random. Rho is per unit of the rate.
      </p>
      <div class="settings">
        <Menu label="Curves against" value={against} choices={AXES} onChange={setter('against')} />
      </div>
      <Outcome job={job}>
        {(result) => [
          <DataTable title="Greeks" sheet={report.greeksSheet(result)} />,
          <Figures charts={report.greeksCharts(result)} />,
          <DataTable title="Greeks along the curve" sheet={report.greekCurveSheet(result)} />,
        ]}
      </Outcome>
    </Panel>
  );
}

export function PolicyView({ checked, work, words, settings, onSettings }: ViewProps) {
  const dates = useMemo(() => choiceDates(checked.scenario), [checked]);
  const [wanted, last] = [Number(settings.time) || 0, dates.length - 1];
  const place = wanted >= dates[last] ? last : intervalOf(dates, wanted + 1e-9);
  const time = dates.at(place);
  const hasDates = time !== undefined;
  const years = fields.asYears(Number(time?.toFixed(4)));
  // A move of the slider is too brief to be listed as work.
  const common = { ...work, call: 'policy', lane: 'policy', asked: false } as const;
  const onDate = useJob({ ...common, title: 'Policy', options: { time } });
  const byYear = useJob(
    hasDates && { ...common, title: 'Policy by year', options: { by: 'year' } },
  );
  const command = ['policy', ...words, ...(hasDates ? ['--time', String(time)] : [])];
  return (
    <>
      <Panel title="The holder's action on one date" command={command}>
        {hasDates && (
          <div class="settings">
            <label class="wide">
              <span>Time</span>
              <input
                type="range"
                min={0}
                max={last}
                value={place}
                aria-valuetext={years}
                onInput={({ currentTarget }) =>
                  onSettings({ time: `${dates[currentTarget.valueAsNumber]}` })
                }
              />
              <output>{years} from issue</output>
            </label>
          </div>
        )}
        <Outcome job={onDate}>
          {(result) => [
            <Figures charts={report.strategyCharts(result)} />,
            <p class="note">{report.strategyHeading(result)}</p>,
            <DataTable title="Best action" sheet={report.strategySheet(result)} />,
          ]}
        </Outcome>
      </Panel>
      {byYear && (
        <Panel title="Over the years" command={['policy', ...words, '--by', 'year']}>
          <Outcome job={byYear}>{(all) => <Figures charts={report.strategyCharts(all)} />}</Outcome>
        </Panel>
      )}
    </>
  );
}

export function PathsView({ work, words, settings, setter }: ViewProps) {
  const typed = settings.drift?.trim() ?? '';
  const drift = typed ? fields.readNumber(typed) : undefined;
  const isValid = !Number.isNaN(drift);
  const job = useJob(isValid && { ...work, call: 'simulate', title: 'Paths', options: { drift } });
  const command = ['simulate', ...words, ...(typed ? [`--drift=${typed}`] : [])];
  return (
    <Panel title="Simulated paths" command={command}>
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
          onChange={setter('drift')}
        />
      </div>
      {!isValid && (
        <p class="problem">Found {fields.show(typed)}; expected a number, such as 7%.</p>
      )}
      <Outcome job={job}>
        {(result) => [
          <Figures charts={report.simulationCharts(result)} />,
          <p>{report.simulationSummary(result)}</p>,
          <DataTable title="The parts of the guarantee" sheet={report.guaranteeSheet(result)} />,
          <DataTable title="By policy year" sheet={report.yearSheet(result)} />,
        ]}
      </Outcome>
    </Panel>
  );
}

export function LedgerView({ work, words, settings, onSettings }: ViewProps) {
  const { returns = EXAMPLE_RETURNS } = settings;
  const fits = returns.length <= LONGEST_SETTING;
  const options = { name: 'returns.csv', text: returns };
  const job = useJob(fits && { ...work, call: 'trace', title: 'Ledger', options });
  return (
    <Panel title="The ledger of one path" command={['trace', ...words, '--returns', options.name]}>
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
          <Button class="link" onClick={() => download('returns', 'csv', returns)}>
            Download {options.name}
          </Button>
        </div>
        {job?.result && <Figures charts={[report.ledgerChart(job.result)]} />}
      </div>
      {!fits && <p class="problem">The page's limit for a path is {LONGEST_SETTING} characters.</p>}
      <Outcome job={job}>
        {(result) => <DataTable title="Ledger" sheet={report.ledgerSheet(result)} />}
      </Outcome>
    </Panel>
  );
}
