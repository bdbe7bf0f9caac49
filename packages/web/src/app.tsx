import { useLayoutEffect, useState } from 'preact/hooks';
import { Headline } from './headline.tsx';
import { among, Button, CopyButton, download } from './parts/controls.tsx';
import { Alert, Notes } from './parts/panel.tsx';
import { focusTab, Tabs } from './parts/tabs.tsx';
import { ScenarioPanel } from './scenario-panel.tsx';
import type { PageState, Settings } from './scenario/address.ts';
import type { Source } from './scenario/history.ts';
import { inWords } from './scenario/problems.ts';
import { usePage } from './use-page.ts';
import { ConvergenceView } from './views/convergence.tsx';
import { PapersView, RecomputedCell } from './views/papers.tsx';
import { GreeksView, LedgerView, PathsView, PolicyView } from './views/studies.tsx';
import { SweepView } from './views/sweep.tsx';
import { ValueView } from './views/value.tsx';
import { leaveAllBut } from './work/jobs.ts';

const VIEWS = {
  Value: ValueView,
  Convergence: ConvergenceView,
  Policy: PolicyView,
  Greeks: GreeksView,
  Paths: PathsView,
  Ledger: LedgerView,
  Sweep: SweepView,
};
const NAMES = [...(Object.keys(VIEWS) as (keyof typeof VIEWS)[]), 'Papers' as const];

export function App({ opening }: { readonly opening: PageState }) {
  const page = usePage(opening);
  const { source, settings, notice, words, warnings, problems, checked } = page;
  const { text, cell } = source;
  useLayoutEffect(() => leaveAllBut(checked?.scenario), [checked]);

  const view = among(NAMES, settings.view);
  const View = view === 'Papers' ? undefined : VIEWS[view];
  // The user has asked for the work in view by setting it up, or by choosing its cell.
  const [askedOf, setAskedOf] = useState<Source | undefined>(undefined);
  const work = { scenario: checked?.scenario, view, asked: askedOf === source };
  const onView = (name: string): void => (page.set({ view: name }), setAskedOf(undefined));
  const onSettings = (changes: Settings): void => (page.set(changes), setAskedOf(source));
  const setter = (name: keyof Settings) => (value: string) => onSettings({ [name]: value });
  function openCell(opened: Source): void {
    page.open(opened, 'Value');
    setAskedOf(opened);
    scrollTo(0, 0);
    focusTab('Value');
  }
  return (
    <>
      <header>
        <Button class="skip" onClick={() => focusTab(view)}>
          Go to the results
        </Button>
        <h1>gmxb</h1>
        <p>The guarantees in variable annuities, valued in your browser with stated errors</p>
        <CopyButton label="Copy link" text={page.link} />
        <Button onClick={() => download('scenario', 'yaml', text)}>Download YAML</Button>
      </header>
      <section class="summary" aria-label="Summary">
        <Headline checked={checked} onView={onView} />
      </section>
      <ScenarioPanel page={page} />
      <main>
        <Alert text={notice} />
        <Notes kind="warning" texts={warnings} />
        {problems.length > 0 && (
          <div class="refusal" role="alert">
            <h2>This scenario cannot be valued</h2>
            {problems.map((problem, k) => (
              <p key={k}>{inWords(problem)}</p>
            ))}
          </div>
        )}
        <Tabs label="Results" names={NAMES} chosen={view} onChoose={onView}>
          {cell && view === 'Value' && <RecomputedCell name={cell} work={work} />}
          {View ? (
            checked && <View {...{ checked, work, words, settings, onSettings, setter }} />
          ) : (
            <PapersView {...{ settings, setter }} onOpen={openCell} />
          )}
        </Tabs>
      </main>
    </>
  );
}
