/** The value by the usual method, and the progress of all work. It stays in view while a slider moves. */
import { withError } from '@gmxb/report';
import { Button } from './parts/controls.tsx';
import { JobState, stateOf } from './parts/panel.tsx';
import type { Checked } from './scenario/check.ts';
import { byMethod } from './views/value.tsx';
import { cancel, currentJobs, isUnfinished, useJob, type Job } from './work/jobs.ts';

const shareOf = (job?: Job): number => (job?.state === 'done' ? 1 : (job?.progress?.fraction ?? 0));

export function Headline({ checked, onView }: { checked?: Checked; onView: (to: string) => void }) {
  const job = useJob(checked && byMethod('price', checked));
  const [result, absent] = [job?.result, job && isUnfinished(job) ? '…' : '–'];
  const unfinished = currentJobs().filter(isUnfinished);
  const asked = currentJobs().filter((each) => each.asked);
  return (
    <div class="headline">
      <dl>
        <div>
          <dt>Value</dt>
          <dd id="value">{result ? withError(result.value, result.error) : absent}</dd>
        </div>
        <div>
          <dt>Guarantee, net of its fees</dt>
          <dd>{result ? withError(result.guaranteeValue, result.error) : absent}</dd>
        </div>
        <div class="minor">
          <dt>Method</dt>
          <dd>{checked?.usualMethod ?? absent}</dd>
        </div>
      </dl>
      {job && !isUnfinished(job) && <JobState job={job} />}
      <ul class={unfinished.length > 0 ? 'work' : 'work idle'} aria-label="Work">
        <li>
          <span>{unfinished.length} to do</span>
          <progress aria-label="Progress" value={shareOf(unfinished.find(shareOf))} />
          <Button idle={unfinished.length === 0} onClick={() => cancel(unfinished)}>
            Cancel
          </Button>
        </li>
        {asked.map((each) => (
          <li key={each.wanted.title}>
            <Button class="link" onClick={() => onView(each.wanted.view)}>
              {each.wanted.title}
            </Button>
            <span>{stateOf(each)}</span>
            <progress aria-label={each.wanted.title} value={shareOf(each)} />
            <Button idle={!isUnfinished(each)} onClick={() => cancel([each])}>
              Stop
            </Button>
          </li>
        ))}
      </ul>
    </div>
  );
}
