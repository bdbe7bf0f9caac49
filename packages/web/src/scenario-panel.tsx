/** The scenario, as a form or as YAML. */
import { useEffect, useState } from 'preact/hooks';
import { EXAMPLES } from './examples.ts';
import { FileArea } from './file-area.tsx';
import { ScenarioForm } from './form/form.tsx';
import { Menu } from './parts/menu.tsx';
import { Tabs } from './parts/tabs.tsx';
import { stateOfExample, type PageState } from './scenario/address.ts';
import { withKey } from './scenario/draft.ts';
import type { Problem } from './scenario/problems.ts';
import type { OpenedFile } from './work/calls.ts';
import type { YamlEditor } from './yaml-editor.tsx';

interface Props extends Pick<PageState, 'text' | 'example'> {
  readonly data: unknown;
  readonly problems: readonly Problem[];
  readonly onEdit: (text: string) => void;
  readonly onOpen: (state: Omit<PageState, 'settings'>) => void;
  readonly onFile: (file: OpenedFile) => void;
}

/** The editor is half of the page's code, so it is loaded after the first results. */
function useEditor(): typeof YamlEditor | undefined {
  const [module, setModule] = useState<{ YamlEditor: typeof YamlEditor } | undefined>(undefined);
  useEffect(() => void import('./yaml-editor.tsx').then(setModule), []);
  return module?.YamlEditor;
}

export function ScenarioPanel({ text, example, data, problems, onEdit, onOpen, onFile }: Props) {
  const [tab, setTab] = useState('Form');
  const Editor = useEditor();
  const unchanged = text === EXAMPLES.get(example ?? '');
  const own = ['', example ? `${example}, edited` : 'your own'] as const;
  return (
    <aside aria-label="Scenario">
      <div class="settings">
        <Menu
          label="Example"
          value={unchanged ? (example as string) : ''}
          choices={[...(unchanged ? [] : [own]), ...EXAMPLES.keys()]}
          onChoose={(name) => onOpen(stateOfExample(name))}
        />
      </div>
      {unchanged && <p class="note">{/^# (.*)/.exec(text)?.[1]}.</p>}
      <FileArea
        text={text}
        onScenario={(opened) => onOpen({ text: opened })}
        onEdit={onEdit}
        onFile={onFile}
      />
      <Tabs label="Ways to edit" names={['Form', 'YAML']} chosen={tab} onChoose={setTab}>
        {tab === 'YAML' && Editor && <Editor text={text} problems={problems} onChange={onEdit} />}
        {tab === 'Form' && data === undefined && (
          <p class="problem">The form needs YAML that can be read. Mend it under YAML.</p>
        )}
        {tab === 'Form' && data !== undefined && (
          <ScenarioForm
            key={example}
            value={data}
            problems={problems}
            onChange={(path, value) => onEdit(withKey(text, path, value))}
          />
        )}
      </Tabs>
    </aside>
  );
}
