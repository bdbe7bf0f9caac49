/** The page's state, what follows from it, and the ways to change it. The address follows it. */
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { exampleText } from './examples.ts';
import { addressOf, stateInAddress, type PageState, type Settings } from './scenario/address.ts';
import { check } from './scenario/check.ts';
import { scenarioWords } from './scenario/command-line.ts';
import { draftOf } from './scenario/draft.ts';
import { changed, historyOf, moved, type Source } from './scenario/history.ts';

/** Milliseconds after an edit at which the address follows it. Browsers limit how often it may. */
const ADDRESS_DELAY = 300;

export type Page = ReturnType<typeof usePage>;

export function usePage(opening: PageState) {
  const [steps, setSteps] = useState(historyOf(opening.source));
  const [settings, setSettings] = useState(opening.settings);
  const [notice, setNotice] = useState(opening.notice);
  const source = steps.sources[steps.at];
  const { text, example } = source;
  const draft = useMemo(() => check(text), [text]);
  const words = useMemo(() => {
    const origin = example && { name: example, data: draftOf(exampleText(example) ?? '').data };
    return scenarioWords(draft.data, origin || undefined);
  }, [draft, example]);
  const link = (): Promise<string> => addressOf({ source, settings });
  const move = (by: number): void => setSteps((now) => moved(now, by));

  function show(next: PageState): void {
    setSteps((now) => changed(now, next.source));
    setSettings(next.settings);
    setNotice(next.notice);
  }

  useLayoutEffect(() => {
    let current = true;
    const timer = setTimeout(
      () => void link().then((address) => current && history.replaceState(null, '', address)),
      ADDRESS_DELAY,
    );
    return () => ((current = false), clearTimeout(timer));
  }, [source, settings]);

  useEffect(() => {
    addEventListener('hashchange', () => void stateInAddress().then(show));
    addEventListener('keydown', (event) => {
      // The boxes of a view or a question are no part of the scenario, and have the browser's undo.
      const isApart = (event.target as Element).matches(
        ':is(main, .question) :is([type="text"], textarea)',
      );
      if (isApart || !(event.ctrlKey || event.metaKey) || event.altKey) return;
      const by = { z: event.shiftKey ? 1 : -1, y: 1 }[event.key.toLowerCase()];
      if (!by) return;
      event.preventDefault();
      move(by);
    });
  }, []);

  return {
    ...draft,
    ...{ steps, source, settings, notice, link, move },
    /** What names the scenario on the command line. */
    words,
    set: (changes: Settings, remark?: string): void => {
      setSettings((now) => ({ ...now, ...changes }));
      setNotice(remark);
    },
    /** `control` names the box or slider that the change was typed or slid in. */
    edit: (own: string, control?: string): void => {
      const time = performance.now();
      setSteps((now) =>
        changed(now, { text: own, example: now.sources[now.at].example }, control, time),
      );
      setNotice(undefined);
    },
    /** The browser's Back button also leads to the scenario that this replaces. */
    open: (next: Source, view = settings.view): void => {
      const { paper, drift, returns } = settings;
      const opened = { source: next, settings: { view, paper, drift, returns } };
      void Promise.all([link(), addressOf(opened)]).then(([before, after]) => {
        history.replaceState(null, '', before);
        history.pushState(null, '', after);
      });
      show(opened);
    },
  };
}
