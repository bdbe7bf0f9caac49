/** A job's progress, its refusal or its result. */
import type { ComponentChildren } from 'preact';
import { commandLine, SCENARIO_FILE } from '../scenario/command-line.ts';
import type { Call, ResultOf } from '../work/calls.ts';
import { isUnfinished, runAgain, TIME_LIMIT_SECONDS, type Job } from '../work/jobs.ts';
import type { Work } from '../work/use-jobs.ts';
import { CopyButton } from './copy-button.tsx';

/** Nothing, once it is done. */
export function JobState({ job, name }: { readonly job: Job; readonly name?: string }) {
  const prefix = name && `${name}: `;
  if (job.state === 'done') return null;
  if (job.state === 'failed')
    return (
      <p class="problem">
        {prefix}
        {job.problem}
      </p>
    );
  if (isUnfinished(job))
    return (
      <p class="note">
        {prefix}
        {job.state === 'waiting' ? 'waiting' : (job.progress?.stage ?? 'starting')}…
      </p>
    );
  return (
    <p class="note stopped">
      {prefix}
      {job.state === 'cancelled'
        ? 'Cancelled.'
        : `Stopped after ${TIME_LIMIT_SECONDS} seconds.`}{' '}
      <button type="button" class="link" onClick={() => runAgain(job)}>
        Run it to the end
      </button>
    </p>
  );
}

export const Warnings = ({ warnings }: { readonly warnings: readonly string[] }) => (
  <>
    {warnings.map((warning) => (
      <p key={warning} class="warning">
        {warning}
      </p>
    ))}
  </>
);

interface Props<Name extends Call> {
  readonly work: Work<Name>;
  readonly children: (result: ResultOf<Name>) => ComponentChildren;
}

export function Outcome<Name extends Call>({ work: { job, shown }, children }: Props<Name>) {
  if (!job) return null;
  if (shown === undefined) return <JobState job={job} />;
  return (
    <div aria-busy={isUnfinished(job)}>
      <Warnings warnings={(shown as { warnings?: string[] }).warnings ?? []} />
      {children(shown)}
    </div>
  );
}

export function Command({ words }: { readonly words: readonly string[] }) {
  const line = commandLine(words);
  return (
    <div class="command">
      <code>{line}</code>
      <CopyButton label="Copy command" text={() => line} />
      {words[1] === SCENARIO_FILE && (
        <p class="note">
          "Download YAML" saves {SCENARIO_FILE}. Keep any file that it names beside it.
        </p>
      )}
    </div>
  );
}
