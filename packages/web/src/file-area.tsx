/** Takes files that are dropped anywhere on the page, or chosen. None changes the scenario until it has been read. */
import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Content } from '@gmxb/files';
import { fields, InputError, messageOf } from '@gmxb/model';
import { labelOf } from './form/form.tsx';
import { Button } from './parts/controls.tsx';
import { Alert } from './parts/panel.tsx';
import { draftOf } from './scenario/draft.ts';
import * as files from './scenario/files.ts';
import type { Page } from './use-page.ts';
import { callOnce } from './work/thread.ts';

/** A file on its way in. With a place and no problem it is being read; otherwise the user is asked. */
interface Pending {
  readonly file?: Content;
  readonly place?: files.Place;
  readonly problem?: string;
}

interface QuestionProps {
  readonly about: Pending;
  readonly onLeave: () => void;
  readonly children: ComponentChildren;
}

/** It floats in view wherever the page is scrolled to, takes the focus, and gives it back. */
function Question({ about, onLeave, children }: QuestionProps) {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement;
    return () => opener.focus({ preventScroll: true });
  }, []);
  useLayoutEffect(() => box.current?.querySelector<HTMLElement>('input, button')?.focus(), [about]);
  return (
    <div
      ref={box}
      class="question"
      role="dialog"
      aria-label="Opening a file"
      onKeyDown={({ key }) => key === 'Escape' && onLeave()}
    >
      {children}
      <Button onClick={onLeave}>Leave it</Button>
    </div>
  );
}

export function FileArea({ page }: { readonly page: Page }) {
  const [queue, setQueue] = useState<readonly Pending[]>([]);
  const chooser = useRef<HTMLInputElement>(null);
  const latest = useRef(page);
  latest.current = page;
  const pending = queue.at(0);
  const { file, place, problem } = pending ?? {};
  const goOn = (...next: Pending[]): void => setQueue((now) => [...next, ...now.slice(1)]);

  async function open(given: readonly File[]): Promise<Pending[]> {
    const contents = await Promise.all(given.map(files.contentOf));
    if (new Set(contents.map(({ name }) => name)).size < contents.length)
      throw new InputError('These files share a name. Open one at a time.');
    const texts = contents.map(files.scenarioIn);
    const [scenario, second] = texts.filter(Boolean);
    if (second) throw new InputError('These are several scenarios. Open one at a time.');
    if (scenario) latest.current.open({ text: scenario });
    const { data } = draftOf(scenario ?? latest.current.source.text);
    return contents.flatMap((file, k) => {
      const places = files.placesNaming(file, data);
      if (texts[k]) return [];
      return places.length > 0 ? places.map((place) => ({ file, place })) : [{ file }];
    });
  }
  const take = (given: FileList | null): void =>
    void open([...(given ?? [])])
      .catch((error: unknown) => [{ problem: messageOf(error) }])
      .then((added) => setQueue((now) => [...added, ...now.filter((each) => !each.problem)]));

  async function read(given: Content, at: files.Place, signal: AbortSignal): Promise<void> {
    const options = { file: given, sheet: at.keys.sheet as string | undefined };
    if (at.path === files.FUND_PATH) {
      const { text, warnings } = await callOnce({ call: 'returnsIn', options }, signal);
      return latest.current.set({ view: 'Ledger', returns: text }, warnings.join('\n'));
    }
    const scenario = files.partNaming(given, at, page.data);
    const numbers = await callOnce({ call: 'withFileRead', scenario, options }, signal);
    latest.current.edit(files.withNumbers(latest.current.source.text, given, at, numbers));
  }
  useEffect(() => {
    if (!file || !place || problem) return;
    const left = new AbortController();
    read(file, place, left.signal).then(
      () => goOn(),
      (error: unknown) => goOn({ file, place, problem: messageOf(error) }),
    );
    return () => left.abort();
  }, [pending]);

  useLayoutEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') take(event.dataTransfer.files);
    }
    addEventListener('dragover', onDrag);
    addEventListener('drop', onDrag);
  }, []);

  function readAgain(event: SubmitEvent, { keys, ...rest }: files.Place): void {
    event.preventDefault();
    const typed = Object.fromEntries(new FormData(event.target as HTMLFormElement));
    const given = Object.entries({ ...keys, ...typed }).filter(([, value]) => value !== '');
    goOn({ file, place: { ...rest, keys: Object.fromEntries(given) } });
  }
  const asked = place && problem ? files.keysAskedFor(place, problem) : [];
  const asksKind = file && (!place || (problem && asked.length === 0));
  return (
    <div class="files">
      <p class="note">
        Drop a scenario, a mortality table, a yield curve or a fund's path on the page, or{' '}
        <Button class="link" onClick={() => chooser.current?.click()}>
          open a file
        </Button>
        . It stays on this computer.
      </p>
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          take(currentTarget.files);
          currentTarget.value = '';
        }}
      />
      {pending && (
        <Question about={pending} onLeave={() => goOn()}>
          <Alert text={problem} />
          {place && !problem && <p>Reading {file?.name}…</p>}
          {place && asked.length > 0 && (
            <form class="settings" onSubmit={(event) => readAgain(event, place)}>
              {asked.map((key) => (
                <label key={key}>
                  <span>{labelOf(key)}</span>
                  <input type="text" name={key} defaultValue={place.keys[key] as string} />
                </label>
              ))}
              <button type="submit">Read it</button>
            </form>
          )}
          {asksKind && <p>What is {file.name}?</p>}
          {asksKind &&
            files.placesIn(page.data).map((each, k) => (
              <Button key={k} onClick={() => goOn({ file, place: each })}>
                {each.name}
                {!!fields.entryOf(each.keys, 'file') && `, for ${each.path.join('.')}`}
              </Button>
            ))}
        </Question>
      )}
    </div>
  );
}
