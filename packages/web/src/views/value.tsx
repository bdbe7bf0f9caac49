/** The value and the fair fee by every method, as each arrives. */
import * as report from '@gmxb/report';
import { comparisonOf, type CompareResult } from '@gmxb/workbench';
import { PROBLEMS } from '../examples.ts';
import { JobState, Notes, Panel, type ViewProps } from '../parts/panel.tsx';
import { DataTable, Figures } from '../parts/results.tsx';
import type { Checked } from '../scenario/check.ts';
import { isUnfinished, useJobs, type Job, type Wanted } from '../work/jobs.ts';

const TITLES = { price: 'Value', fairFee: 'Fair fee' };
type Quantity = keyof typeof TITLES;

/** The usual method's value heads the page, so it comes first. */
export const byMethod = <Name extends Quantity>(
  call: Name,
  { scenario, usualMethod }: Checked,
  method = usualMethod,
): Wanted<Name> => ({
  ...{ call, scenario, options: { method }, view: 'Value', title: `${TITLES[call]} by ${method}` },
  lane: call === 'price' && method === usualMethod ? 'value' : undefined,
});

function verdictOn(jobs: readonly Job[], compared?: CompareResult): [kind: string, text: string] {
  const count = compared?.results.length ?? 0;
  const some = `${count} of ${jobs.length} methods`;
  const settled = !jobs.some(isUnfinished);
  if (!compared || (compared.agree && !settled))
    return ['open', `${some} have a result${settled ? '' : ' so far'}.`];
  const kind = compared.confirmed ? 'agree' : compared.agree ? 'open' : 'disagree';
  const isWhole = jobs.every(({ state }) => state === 'done' || state === 'failed');
  if (isWhole || !compared.agree) return [kind, report.comparisonVerdict(compared)];
  const agreement = count > 1 ? 'They agree within their errors.' : 'Nothing confirms it.';
  return [kind, `${some} finished. ${agreement}`];
}

function Comparison({ checked, call, words }: ViewProps & { readonly call: Quantity }) {
  const [{ methods }, title] = [checked, TITLES[call]];
  const jobs = useJobs(methods.map((method) => byMethod(call, checked, method)));
  const results = jobs.flatMap(({ result }) => result ?? []);
  const compared = results.length > 0 ? comparisonOf(results, []) : undefined;
  const [kind, verdict] = verdictOn(jobs, compared);
  const command = ['compare', ...words, ...(call === 'price' ? [] : ['--quantity', 'fee'])];
  return (
    <Panel title={title} command={command} class="comparison" aria-label={title}>
      <p class={`verdict ${kind}`} role="status">
        {verdict}
      </p>
      <div class="beside">
        <div>
          <DataTable
            title={`${title} by method`}
            sheet={compared && report.comparisonSheet(compared)}
          />
          {jobs.map((job, k) => (
            <JobState key={methods[k]} job={job} name={methods[k]} />
          ))}
        </div>
        {compared && <Figures charts={[report.comparisonChart(compared)]} />}
      </div>
      {compared && <Notes kind="warning" texts={report.comparisonWarnings(compared)} />}
    </Panel>
  );
}

/** It holds only for the problem as it stands, which the command names in one word. */
function TrustedValue({ words }: Pick<ViewProps, 'words'>) {
  const problem = PROBLEMS.get(words.join());
  if (!problem) return null;
  const { value, error, fee, feeError = 0 } = problem;
  return (
    <p class="recomputed">
      The problem set's value is <b>{report.withError(value, error)}</b>
      {fee !== undefined && `, and its fair fee is ${report.basisPoints(fee, feeError)}`}.
    </p>
  );
}

export const ValueView = (props: ViewProps) => (
  <>
    <TrustedValue words={props.words} />
    <Comparison {...props} call="price" />
    <Comparison {...props} call="fairFee" />
    <p class="note">
      Methods agree if every two are within the sum of their stated errors. The band in each chart
      is the narrowest interval. The fair fee is the fee at which the value equals the premium.
    </p>
    <Notes texts={props.checked.skipped.map(report.skippedLine)} />
  </>
);
