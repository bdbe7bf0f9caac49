/** The value by the usual method, and the progress of all work. It stays in view while a slider moves. */
import { withError } from '@gmxb/report';
import { JobState } from './parts/outcome.tsx';
import { byMethod } from './views/value.tsx';
import type { Checked } from './work/calls.ts';
import { cancelAll, isUnfinished, unfinishedJobs } from './work/jobs.ts';
import { useJob } from './work/use-jobs.ts';

interface Props {
  readonly checked?: Checked;
  /** Whether an edit has yet to be checked. */
  readonly stale: boolean;
}

export function Headline({ checked, stale }: Props) {
  const { job, shown } = useJob(checked && byMethod('price', checked));
  const unfinished = unfinishedJobs();
  const running = unfinished.find(({ state, progress }) => state === 'running' && progress);
  return (
    <div class="headline">
      <dl aria-busy={stale || (job && isUnfinished(job))}>
        <div>
          <dt>Value</dt>
          <dd id="value">{shown ? withError(shown.value, shown.error) : '–'}</dd>
        </div>
        <div>
          <dt>Guarantee, net of its fees</dt>
          <dd>{shown ? withError(shown.guaranteeValue, shown.error) : '–'}</dd>
        </div>
        <div class="minor">
          <dt>Method</dt>
          <dd>{shown?.method ?? '–'}</dd>
        </div>
      </dl>
      {job && !isUnfinished(job) && <JobState job={job} />}
      <div class={unfinished.length > 0 ? 'work' : 'work idle'}>
        <progress aria-label="Progress" max={1} value={running?.progress?.fraction ?? 0} />
        <span>{unfinished.length} to do</span>
        <button type="button" disabled={unfinished.length === 0} onClick={cancelAll}>
          Cancel
        </button>
      </div>
    </div>
  );
}
