/** The scenario, as a form or as YAML. */
import { useState } from 'preact/hooks';
import { EXAMPLES, exampleText, PROBLEMS } from './examples.ts';
import { FileArea } from './file-area.tsx';
import { ScenarioForm } from './form/form.tsx';
import { Button, Menu, optionsOf } from './parts/controls.tsx';
import { lazily } from './parts/lazy.ts';
import { Tabs } from './parts/tabs.tsx';
import { sourceOfExample } from './scenario/address.ts';
import { mayMove } from './scenario/history.ts';
import type { Page } from './use-page.ts';

/** The editor is half of the page's code, so it is loaded after the first results. */
const useEditor = lazily('The editor', () => import('./yaml-editor.tsx'));

export function ScenarioPanel({ page }: { readonly page: Page }) {
  const { text, example } = page.source;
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
        {Object.entries({ Undo: -1, Redo: 1 }).map(([name, by]) => (
          <Button key={name} idle={!mayMove(page.steps, by)} onClick={() => page.move(by)}>
            {name}
          </Button>
        ))}
      </div>
      {unchanged && <p class="note">{/^# (.*)/.exec(text)?.[1]}.</p>}
      <FileArea page={page} />
      <Tabs label="Ways to edit" names={['Form', 'YAML']} chosen={tab} onChoose={setTab}>
        {tab === 'YAML' && problem && <p class="problem">{problem}</p>}
        {tab === 'YAML' && editor && <editor.YamlEditor page={page} />}
        {tab === 'Form' && <ScenarioForm key={example} page={page} />}
      </Tabs>
    </aside>
  );
}
