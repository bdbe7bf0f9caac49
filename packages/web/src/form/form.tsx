/** The form, built from the same fields that validate a scenario. */
import { useRef, useState } from 'preact/hooks';
import { keyOf, scenarioField, type Field } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import { Button, optionsOf } from '../parts/controls.tsx';
import { entryAt, withKey, type Path } from '../scenario/draft.ts';
import { inWords, isUnder } from '../scenario/problems.ts';
import type { Page } from '../use-page.ts';
import {
  alternativeFor,
  alternativesOf,
  keysOf,
  startingValue,
  type Alternative,
  type SectionForm,
} from './alternatives.ts';
import { TextInput } from './inputs.tsx';

interface Props {
  readonly page: Page;
  readonly path: Path;
}

const NOT_SET = 'not set';
const describe = once((field: Field<unknown>) => ({ ...keyOf(field), all: alternativesOf(field) }));

/** `withdrawalRate` is shown as "Withdrawal rate". */
export const labelOf = (key: string): string =>
  key
    .replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^.(?=.)/, (letter) => letter.toUpperCase());

export const ScenarioForm = ({ page }: { readonly page: Page }) =>
  page.data === undefined ? (
    <p class="problem">The form needs YAML that can be read. Mend it under YAML.</p>
  ) : (
    <Keys page={page} path={[]} form={keyOf(scenarioField).form as SectionForm} />
  );

/** The keys that are set or needed. The others come on request. */
function Keys({ page, path, form }: Props & { readonly form: SectionForm }) {
  const [showsAll, setShowsAll] = useState(path.length === 0);
  // A key that is emptied stays in view.
  const seen = useRef(new Set<string>()).current;
  const keys = keysOf(form);
  for (const key of keys)
    if (
      !describe(form.shape[key]).optional ||
      entryAt(page.data, [...path, key]) !== undefined ||
      page.problems.some((problem) => isUnder(problem, [...path, key]))
    )
      seen.add(key);
  const hidden = keys.filter((key) => !seen.has(key)).length;
  return (
    <>
      {(showsAll ? keys : keys.filter((key) => seen.has(key))).map((key) => (
        <Key key={key} page={page} path={[...path, key]} field={form.shape[key]} />
      ))}
      {hidden > 0 && path.length > 0 && (
        <Button class="link" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Hide' : 'Show'} {hidden} more {hidden === 1 ? 'key' : 'keys'} of{' '}
          {path.join('.')}
        </Button>
      )}
    </>
  );
}

const hasBox = (alternative?: Alternative): boolean =>
  ['number', 'list', 'record'].includes(alternative?.form.kind ?? '') ||
  (alternative?.form.kind === 'plain' && !alternative.form.types.includes('boolean'));

function Key({ page, path, field }: Props & { readonly field: Field<unknown> }) {
  const value = entryAt(page.data, path) ?? undefined;
  const typingIn = page.steps.typing?.control;
  const set = (next: unknown, control?: string): void =>
    page.edit(withKey(page.source.text, path, next), control);
  const { description, optional, default: usual, all } = describe(field);
  const [id, key] = [path.join('.'), path[path.length - 1]];
  const only =
    all.length === 1 &&
    !all[0].word &&
    (all[0].form.kind !== 'section' || !optional || key === 'holder');
  const fitting = only ? all[0] : alternativeFor(all, value ?? usual);
  // What is half typed may fit another form or none. The box must stay, and so must the sections around it.
  const latest = useRef(fitting);
  const isHeld = typingIn === id ? !hasBox(fitting) : typingIn?.startsWith(`${id}.`);
  const chosen = (latest.current = isHeld ? latest.current : fitting);
  // A section that is left for another form is as it was when the user comes back to it.
  const left = useRef(new Map<Alternative | undefined, unknown>()).current;

  const section = chosen?.form.kind === 'section' ? chosen.form : undefined;
  const inner = section ? keysOf(section) : [];
  const own = page.problems.filter(
    (at) => isUnder(at, path) && !inner.some((each) => isUnder(at, [...path, each])),
  );
  const invalid = own.length > 0;
  const describedBy = `${id}-help${invalid ? ` ${id}-problem` : ''}`;
  const marks = { id, 'aria-describedby': describedBy, 'aria-invalid': invalid };
  const hasInput = chosen && !chosen.word && !section;
  function choose(alternative: Alternative | undefined): void {
    left.set(chosen, value);
    set(alternative && startingValue(key, alternative, value, left.get(alternative)));
  }

  const checkbox = (onChange: (on: boolean) => void) => (
    <input
      type="checkbox"
      {...marks}
      checked={Boolean(value ?? usual)}
      onChange={({ currentTarget }) => onChange(currentTarget.checked)}
    />
  );
  const menu = only ? null : all.length === 1 ? (
    checkbox((on) => choose(on ? all[0] : undefined))
  ) : (
    <select
      {...(hasInput ? { 'aria-label': `The form of ${id}` } : marks)}
      value={chosen?.name ?? NOT_SET}
      onChange={({ currentTarget }) => choose(all.find(({ name }) => name === currentTarget.value))}
    >
      {(!chosen || (optional && usual === undefined)) && <option>{NOT_SET}</option>}
      {optionsOf(all.map(({ name }) => name))}
    </select>
  );
  return (
    <div
      class={path.length === 1 ? 'part' : 'key'}
      role={section && 'group'}
      aria-labelledby={section && `${id}-name`}
    >
      <div class="row">
        <label id={`${id}-name`} for={menu || hasInput ? id : undefined} title={id}>
          {labelOf(key)}
        </label>
        <div class="controls">
          {menu}
          {hasInput && !hasBox(chosen) && checkbox(set)}
          {hasBox(chosen) && (
            <TextInput
              {...{ marks, value, usual }}
              range={chosen?.form.kind === 'number' ? chosen.form.range : undefined}
              isTyping={typingIn === id}
              onChange={(next) => set(next, id)}
            />
          )}
        </div>
        <p class="help" id={`${id}-help`}>
          {description}
        </p>
        {invalid && (
          <p class="problem" id={`${id}-problem`}>
            {own.map((at) => inWords({ ...at, path: at.path.slice(path.length) })).join(' ')}
          </p>
        )}
      </div>
      {section && (
        <div class="keys">
          <Keys key={chosen?.name} page={page} path={path} form={section} />
        </div>
      )}
    </div>
  );
}
