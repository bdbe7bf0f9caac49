/** The value and the fair fee by every method, as each arrives. */
import {
  basisPoints,
  comparisonChart,
  comparisonRecords,
  comparisonTable,
  comparisonVerdict,
  comparisonWarnings,
  withError,
} from '@gmxb/report';
import { comparisonOf } from '@gmxb/workbench';
import { PROBLEMS } from '../examples.ts';
import { DataTable } from '../parts/data-table.tsx';
import { Figures } from '../parts/figure.tsx';
import { Command, JobState, Skipped, Warnings } from '../parts/outcome.tsx';
import type { Checked } from '../scenario/check.ts';
import { isUnfinished, type Wanted } from '../work/jobs.ts';
import { useJobs } from '../work/use-jobs.ts';
import type { ViewProps } from './view.ts';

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

interface Props extends Pick<ViewProps, 'checked'> {
  readonly call: Quantity;
  readonly command: readonly string[];
}

function Comparison({ checked, call, command }: Props) {
  const [{ methods }, title] = [checked, TITLES[call]];
  const jobs = useJobs(methods.map((method) => byMethod(call, checked, method)));
  const results = jobs.flatMap(({ result }) => result ?? []);
  const compared = results.length > 0 ? comparisonOf(results, []) : undefined;
  const settled = !jobs.some(isUnfinished);
  const isWhole = jobs.every(({ state }) => state === 'done' || state === 'failed');
  const verdict =
    !compared || (compared.agree && !settled)
      ? {
          kind: 'open',
          text: `${results.length} of ${methods.length} methods have a result${settled ? '' : ' so far'}.`,
        }
      : {
          kind: compared.confirmed ? 'agree' : compared.agree ? 'open' : 'disagree',
          text:
            isWhole || !compared.agree
              ? comparisonVerdict(compared)
              : `${results.length} of ${methods.length} methods finished. ${results.length > 1 ? 'They agree within their errors.' : 'Nothing confirms it.'}`,
        };
  return (
    <section class="comparison" aria-label={title}>
      <h2>{title}</h2>
      <p class={`verdict ${verdict.kind}`} role="status">
        {verdict.text}
      </p>
      <div class="beside">
        <div>
          {compared && (
            <DataTable
              title={`${title} by method`}
              table={comparisonTable(compared)}
              records={comparisonRecords(compared)}
            />
          )}
          {jobs.map((job, k) => (
            <JobState key={methods[k]} job={job} name={methods[k]} />
          ))}
        </div>
        {compared && <Figures charts={[comparisonChart(compared)]} />}
      </div>
      {compared && <Warnings warnings={comparisonWarnings(compared)} />}
      <Command words={command} />
    </section>
  );
}

/** It holds only for the problem as it stands, which the command names in one word. */
function TrustedValue({ words }: Pick<ViewProps, 'words'>) {
  const problem = PROBLEMS.get(words.join());
  if (!problem) return null;
  const { value, error, fee, feeError = 0 } = problem;
  return (
    <p class="recomputed">
      The problem set's value is <b>{withError(value, error)}</b>
      {fee !== undefined && `, and its fair fee is ${basisPoints(fee, feeError)}`}.
    </p>
  );
}

export const ValueView = ({ checked, words }: ViewProps) => (
  <>
    <TrustedValue words={words} />
    <Comparison checked={checked} call="price" command={['compare', ...words]} />
    <Comparison
      checked={checked}
      call="fairFee"
      command={['compare', ...words, '--quantity', 'fee']}
    />
    <p class="note">
      Methods agree if every two are within the sum of their stated errors. The band in each chart
      is the narrowest interval. The fair fee is the fee at which the value equals the premium.
    </p>
    <Skipped methods={checked.skipped} />
  </>
);
