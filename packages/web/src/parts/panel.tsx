/** What every view is made of: its settings, a job's progress, refusal or result, and the command that gives the same. */
import type { ComponentChildren } from 'preact';
import type { Settings } from '../scenario/address.ts';
import type { Checked } from '../scenario/check.ts';
import { commandLine, SCENARIO_FILE } from '../scenario/command-line.ts';
import type { Call, ResultOf } from '../work/calls.ts';
import { isUnfinished, runToTheEnd, TIME_LIMIT_SECONDS } from '../work/jobs.ts';
import type { Job, Wanted } from '../work/jobs.ts';
import { Button, CopyButton } from './controls.tsx';

/** What each view of a valid scenario is given. */
export interface ViewProps {
  readonly checked: Checked;
  /** What every job of the view starts from. */
  readonly work: Pick<Wanted, 'scenario' | 'view' | 'asked'>;
  /** What names the scenario on the command line. */
  readonly words: readonly string[];
  readonly settings: Settings;
  readonly onSettings: (changes: Settings) => void;
  readonly setter: (name: keyof Settings) => (value: string) => void;
}

export const stateOf = ({ state, progress, problem }: Job): string | undefined =>
  ({
    waiting: 'waiting…',
    running: `${progress?.stage || 'starting'}…`,
    done: 'finished',
    failed: problem,
    cancelled: 'Cancelled.',
    'timed out': `Stopped after ${TIME_LIMIT_SECONDS} seconds.`,
  })[state];

/** Nothing, once it is done. A job with a `name` is one of several, and gets a shorter line. */
export function JobState({ job, name }: { readonly job: Job; readonly name?: string }) {
  if (job.state === 'done') return null;
  const failed = job.state === 'failed';
  const mayAsk = failed ? job.fault : !isUnfinished(job) || !(job.asked || name);
  return (
    <p class={failed ? 'problem' : 'note'}>
      {name && `${name}: `}
      {stateOf(job)}{' '}
      {mayAsk && (
        <Button class="link" onClick={() => runToTheEnd(job)}>
          {failed ? 'Try again' : 'Run it to the end'}
        </Button>
      )}
    </p>
  );
}

export const Notes = ({ texts, kind = 'note' }: { texts: readonly string[]; kind?: string }) =>
  texts.map((text) => (
    <p key={text} class={kind}>
      {text}
    </p>
  ));

export const Alert = ({ text, kind = 'problem' }: { text?: string; kind?: string }) =>
  text && (
    <p class={kind} role="alert">
      {text}
    </p>
  );

interface Props<Name extends Call> {
  readonly job?: Job<Name>;
  /** `title` is the job's, and says if rows are still to come. */
  readonly children: (result: ResultOf<Name>, title: string) => ComponentChildren;
}

export function Outcome<Name extends Call>({ job, children }: Props<Name>) {
  if (!job) return null;
  const { result, state, wanted } = job;
  return (
    <div>
      <JobState job={job} />
      <Notes
        kind="warning"
        texts={(result as { warnings?: string[] } | undefined)?.warnings ?? []}
      />
      {result && children(result, `${wanted.title}${state === 'done' ? '' : ', unfinished'}`)}
    </div>
  );
}

export function Command({ words }: { readonly words: readonly string[] }) {
  const line = commandLine(words);
  return (
    <div class="command">
      <code>{line}</code>
      <CopyButton label="Copy command" text={() => line} />
      {words[1] === SCENARIO_FILE && <p class="note">"Download YAML" saves {SCENARIO_FILE}.</p>}
    </div>
  );
}

interface PanelProps {
  readonly title: string;
  readonly command: readonly string[];
  readonly class?: string;
  readonly children: ComponentChildren;
}

export const Panel = ({ title, command, children, ...marks }: PanelProps) => (
  <section {...marks}>
    <h2>{title}</h2>
    {children}
    <Command words={command} />
  </section>
);
