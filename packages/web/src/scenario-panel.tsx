/** The scenario, as a form or as YAML. */
import { useState } from 'preact/hooks';
import { EXAMPLES, exampleText, PROBLEMS } from './examples.ts';
import { FileArea } from './file-area.tsx';
import { ScenarioForm } from './form/form.tsx';
import { Button, Menu, optionsOf } from './parts/controls.tsx';
import { lazily } from './parts/lazy.ts';
import { Tabs } from './parts/tabs.tsx';
import { sourceOfExample } from './scenario/address.ts';
import { withKey } from './scenario/draft.ts';
import type { Problem } from './scenario/problems.ts';
import type { Page } from './use-page.ts';

interface Props {
  readonly page: Page;
  readonly data: unknown;
  readonly problems: readonly Problem[];
}

/** The editor is half of the page's code, so it is loaded after the first results. */
const useEditor = lazily('The editor', () => import('./yaml-editor.tsx'));

export function ScenarioPanel({ page, data, problems }: Props) {
  const [{ text, example }, { past, future, typing }] = [page.source, page.steps];
  const [tab, setTab] = useState('Form');
  const { value: editor, problem } = useEditor();
  const unchanged = text === exampleText(example);
  const own = ['', example ? `${example}, edited` : 'your own'] as const;
  return (
    <aside aria-label="Scenario">
      <div class="settings tools">
        <Menu
          label="Example"
          value={unchanged ? (example as string) : ''}
          choices={[...(unchanged ? [] : [own]), ...EXAMPLES.keys()]}
          onChange={(name) => page.open(sourceOfExample(name))}
        >
          <optgroup label="The problem set">
            {optionsOf([...PROBLEMS].map(([name, { title }]) => [name, title]))}
          </optgroup>
        </Menu>
        <Button idle={past.length === 0} onClick={page.undo}>
          Undo
        </Button>
        <Button idle={future.length === 0} onClick={page.redo}>
          Redo
        </Button>
      </div>
      {unchanged && <p class="note">{/^# (.*)/.exec(text)?.[1]}.</p>}
      <FileArea page={page} />
      <Tabs label="Ways to edit" names={['Form', 'YAML']} chosen={tab} onChoose={setTab}>
        {tab === 'YAML' && problem && <p class="problem">{problem}</p>}
        {tab === 'YAML' && editor && (
          <editor.YamlEditor {...{ text, problems }} onChange={(own) => page.edit(own, 'YAML')} />
        )}
        {tab === 'Form' && data === undefined && (
          <p class="problem">The form needs YAML that can be read. Mend it under YAML.</p>
        )}
        {tab === 'Form' && data !== undefined && (
          <ScenarioForm
            key={example}
            value={data}
            problems={problems}
            typingIn={typing?.control}
            onChange={(path, value, control) => page.edit(withKey(text, path, value), control)}
          />
        )}
      </Tabs>
    </aside>
  );
}
