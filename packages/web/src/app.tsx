import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Cell } from '@gmxb/report';
import { EXAMPLES } from './examples.ts';
import { Headline } from './headline.tsx';
import { CopyButton } from './parts/copy-button.tsx';
import { download } from './parts/download.ts';
import { among } from './parts/menu.tsx';
import { JobState, Warnings } from './parts/outcome.tsx';
import { Tabs } from './parts/tabs.tsx';
import { ScenarioPanel } from './scenario-panel.tsx';
import { addressOf, openingState, type PageState, type Settings } from './scenario/address.ts';
import { SCENARIO_FILE, scenarioWords } from './scenario/command-line.ts';
import { draftOf, withKey, yamlOf } from './scenario/draft.ts';
import { inWords, problemsIn } from './scenario/problems.ts';
import { ConvergenceView } from './views/convergence.tsx';
import { GreeksView } from './views/greeks.tsx';
import { PapersView, placeOf, RecomputedCell } from './views/papers.tsx';
import { PathsView } from './views/paths.tsx';
import { PolicyView } from './views/policy.tsx';
import { SweepView } from './views/sweep.tsx';
import { ValueView } from './views/value.tsx';
import type { OpenedFile } from './work/calls.ts';
import { isUnfinished } from './work/jobs.ts';
import { useJob } from './work/use-jobs.ts';

const VIEWS = {
  Value: ValueView,
  Convergence: ConvergenceView,
  Policy: PolicyView,
  Greeks: GreeksView,
  Paths: PathsView,
  Sweep: SweepView,
};
const NAMES = [...(Object.keys(VIEWS) as (keyof typeof VIEWS)[]), 'Papers' as const];
/** Milliseconds after an edit at which the address follows it. */
const ADDRESS_DELAY = 300;

interface State extends PageState {
  /** The paper's cell whose scenario this is, until it is edited. */
  readonly cell?: Cell;
}

export function App({ opening }: { readonly opening: PageState }) {
  const [state, setState] = useState<State>(opening);
  const [files, setFiles] = useState<readonly OpenedFile[]>([]);
  const [chosenCell, setChosenCell] = useState<Cell | undefined>(undefined);
  const { text, example, settings, notice, cell } = state;

  const draft = useMemo(() => draftOf(text), [text]);
  const { data } = draft;
  const check = useJob(
    data === undefined ? undefined : { call: 'check', input: { data, files }, urgent: true },
  );
  const [checked, stale] = [check.shown, !!check.job && isUnfinished(check.job)];
  const refusal = draft.problem ?? check.job?.problem;
  const problems = useMemo(() => problemsIn(refusal, data), [refusal, data]);
  const exampleData = useMemo(() => draftOf(EXAMPLES.get(example ?? '') ?? '').data, [example]);
  const words = useMemo(
    () =>
      scenarioWords(data, example === undefined ? undefined : { name: example, data: exampleData }),
    [data, exampleData],
  );

  /** A link has the numbers of any file in place of its name. */
  const link = (): Promise<string> =>
    addressOf({
      ...state,
      text: Object.entries(check.job?.result?.contents ?? {}).reduce(
        (own, [key, value]) => withKey(own, key.split('.'), value),
        text,
      ),
    });
  useEffect(() => {
    let current = true;
    const timer = setTimeout(
      () => void link().then((address) => current && history.replaceState(null, '', address)),
      ADDRESS_DELAY,
    );
    return () => ((current = false), clearTimeout(timer));
  }, [state, checked]);
  useEffect(() => addEventListener('hashchange', () => void openingState().then(setState)), []);

  /** The browser's Back button leads to the scenario that this replaces. */
  async function open(next: Omit<State, 'settings'>, view = settings.view): Promise<void> {
    history.replaceState(null, '', await link());
    const opened = { ...next, settings: { view, paper: settings.paper } };
    history.pushState(null, '', await addressOf(opened));
    setState(opened);
  }
  const ofCell = useJob(
    chosenCell && { call: 'scenarioOfCell', input: placeOf(chosenCell), urgent: true },
  );
  useEffect(() => {
    if (!chosenCell || !ofCell.job?.result) return;
    const { paper, table, label } = chosenCell;
    void open(
      { text: yamlOf(ofCell.job.result, `${paper}, Table ${table}: ${label}`), cell: chosenCell },
      'Value',
    ).then(() => {
      scrollTo(0, 0);
      document.getElementById('tab-Value')?.focus();
    });
    setChosenCell(undefined);
  }, [ofCell.job?.result]);

  const view = among(NAMES, settings.view);
  const View = view === 'Papers' ? undefined : VIEWS[view];
  const onSettings = (changes: Settings): void =>
    setState((now) => ({ ...now, settings: { ...now.settings, ...changes } }));
  return (
    <>
      <header>
        <button
          type="button"
          class="skip"
          onClick={() => document.getElementById(`tab-${view}`)?.focus()}
        >
          Go to the results
        </button>
        <h1>gmxb</h1>
        <p>The guarantees in variable annuities, valued in your browser with stated errors</p>
        <CopyButton label="Copy link" text={link} />
        <button type="button" onClick={() => download(SCENARIO_FILE, 'application/yaml', text)}>
          Download YAML
        </button>
      </header>
      <section class="summary" aria-label="Summary">
        <Headline checked={checked} stale={stale} />
      </section>
      <ScenarioPanel
        {...{ text, example, data, problems }}
        onEdit={(edited) =>
          setState((now) => ({ text: edited, example: now.example, settings: now.settings }))
        }
        onOpen={(next) => void open(next)}
        onFile={(file) =>
          setFiles((now) => [...now.filter(({ name }) => name !== file.name), file])
        }
      />
      <main>
        {notice && (
          <p class="problem" role="alert">
            {notice}
          </p>
        )}
        <Warnings warnings={draft.warnings} />
        {problems.length > 0 && (
          <div class="refusal" role="alert">
            <h2>This scenario cannot be valued</h2>
            {problems.map((problem, k) => (
              <p key={k}>{inWords(problem)}</p>
            ))}
          </div>
        )}
        {[check.job, ofCell.job].map(
          (job, k) =>
            job &&
            !isUnfinished(job) &&
            (job !== check.job || job.state !== 'failed') && <JobState key={k} job={job} />,
        )}
        <Tabs
          label="Results"
          names={NAMES}
          chosen={view}
          onChoose={(name) => onSettings({ view: name })}
        >
          {cell && view === 'Value' && <RecomputedCell cell={cell} />}
          {View ? (
            checked && <View {...{ checked, words, settings, onSettings }} />
          ) : (
            <PapersView {...{ settings, onSettings }} onOpen={setChosenCell} />
          )}
        </Tabs>
      </main>
    </>
  );
}
