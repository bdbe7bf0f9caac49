/** Takes files that are dropped anywhere on the page, or chosen by keyboard. */
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '@gmxb/model';
import { draftOf } from './scenario/draft.ts';
import {
  FILE_KINDS,
  namesFile,
  readFile,
  scenarioIn,
  withFile,
  type FileKind,
} from './scenario/opening-files.ts';
import type { OpenedFile } from './work/calls.ts';

interface Props {
  readonly text: string;
  readonly onScenario: (text: string) => void;
  readonly onEdit: (text: string) => void;
  readonly onFile: (file: OpenedFile) => void;
}

export function FileArea({ text, onScenario, onEdit, onFile }: Props) {
  // A table of numbers may be either kind, so the user is asked.
  const [unsorted, setUnsorted] = useState<readonly OpenedFile[]>([]);
  const [problem, setProblem] = useState('');
  const firstAnswer = useRef<HTMLButtonElement>(null);
  const chooser = useRef<HTMLInputElement>(null);

  async function open(given: readonly File[]): Promise<void> {
    setProblem('');
    try {
      const files = await Promise.all(given.map(readFile));
      const scenarios = files.flatMap((file) => scenarioIn(file) ?? []);
      if (scenarios.length > 1)
        return setProblem('These are several scenarios. Open one at a time.');
      scenarios.forEach(onScenario);
      const { data } = draftOf(scenarios.at(0) ?? text);
      const tables = files.filter((file) => scenarioIn(file) === undefined);
      tables.filter(({ name }) => namesFile(data, name)).forEach(onFile);
      setUnsorted(tables.filter(({ name }) => !namesFile(data, name)));
    } catch (error) {
      setProblem(messageOf(error));
    }
  }
  function sort([file, ...rest]: readonly OpenedFile[], kind?: FileKind): void {
    try {
      if (kind) onEdit(withFile(text, kind, file.name));
      if (kind) onFile(file);
      setUnsorted(rest);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') void open([...event.dataTransfer.files]);
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const)
      addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, [text]);
  useEffect(() => firstAnswer.current?.focus(), [unsorted]);

  return (
    <div class="files">
      <p class="note">
        Drop a mortality table, a yield curve or a scenario on the page, or{' '}
        <button type="button" class="link" onClick={() => chooser.current?.click()}>
          open a file
        </button>
        . It stays on this computer.
      </p>
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ currentTarget }) => {
          void open([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
      {unsorted.length > 0 && (
        <div class="question" role="group" aria-label="The kind of file">
          <p>What is {unsorted[0].name}?</p>
          {FILE_KINDS.map((kind, k) => (
            <button
              key={kind}
              ref={k === 0 ? firstAnswer : undefined}
              type="button"
              onClick={() => sort(unsorted, kind)}
            >
              A {kind}
            </button>
          ))}
          <button type="button" onClick={() => sort(unsorted)}>
            Leave it
          </button>
        </div>
      )}
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
