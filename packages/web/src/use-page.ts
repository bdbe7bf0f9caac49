/** The page's state, and the ways to change it. The address follows it. */
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { addressOf, stateInAddress, type PageState, type Settings } from './scenario/address.ts';
import { changed, historyOf, redone, undone, type Source } from './scenario/history.ts';

/** Milliseconds after an edit at which the address follows it. Browsers limit how often it may. */
const ADDRESS_DELAY = 300;

export type Page = ReturnType<typeof usePage>;

export function usePage(opening: PageState) {
  const [steps, setSteps] = useState(historyOf(opening.source));
  const [settings, setSettings] = useState(opening.settings);
  const [notice, setNotice] = useState(opening.notice);
  const source = steps.now;
  const link = (): Promise<string> => addressOf({ source, settings });
  const [undo, redo] = [undone, redone].map((move) => () => setSteps(move));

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
      const move = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
      if (move) event.preventDefault();
      move?.();
    });
  }, []);

  return {
    ...{ steps, source, settings, notice, link, undo, redo },
    set: (changes: Settings, remark?: string): void => {
      setSettings((now) => ({ ...now, ...changes }));
      setNotice(remark);
    },
    /** `control` names the box or slider that the change was typed or slid in. */
    edit: (text: string, control?: string): void => {
      const time = performance.now();
      setSteps((now) => changed(now, { text, example: now.now.example }, control, time));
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
