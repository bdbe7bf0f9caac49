import type { ComponentChildren } from 'preact';
import { Button } from './controls.tsx';

interface Props {
  readonly label: string;
  readonly names: readonly string[];
  readonly chosen: string;
  readonly onChoose: (name: string) => void;
  readonly children: ComponentChildren;
}

export const focusTab = (name: string): void => document.getElementById(`tab-${name}`)?.focus();

/** One stop for the Tab key. The arrow keys move between the tabs. */
export function Tabs({ label, names, chosen, onChoose, children }: Props) {
  function move(event: KeyboardEvent): void {
    const at = names.indexOf(chosen);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    const name = to !== undefined && names.at(to % names.length);
    if (!name) return;
    event.preventDefault();
    onChoose(name);
    focusTab(name);
  }
  return (
    <>
      <div role="tablist" aria-label={label} onKeyDown={move}>
        {names.map((name) => (
          <Button
            key={name}
            id={`tab-${name}`}
            role="tab"
            aria-selected={name === chosen}
            tabIndex={name === chosen ? 0 : -1}
            onClick={() => onChoose(name)}
          >
            {name}
          </Button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={`tab-${chosen}`}>
        {children}
      </div>
    </>
  );
}
