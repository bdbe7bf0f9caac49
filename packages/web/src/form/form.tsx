/** The form, built from the same fields that validate a scenario. */
import { useRef, useState } from 'preact/hooks';
import { fields, keyOf, scenarioField, type Field } from '@gmxb/model';
import { once } from '@gmxb/numerics';
import type { Path } from '../scenario/draft.ts';
import { isUnder, type Problem } from '../scenario/problems.ts';
import {
  alternativeFor,
  alternativesOf,
  startingValue,
  tagOf,
  type Alternative,
  type SectionForm,
} from './alternatives.ts';
import { Checkbox, describedBy, NumberInput, TextInput, type InputProps } from './inputs.tsx';

interface Props {
  readonly path: Path;
  readonly value: unknown;
  readonly problems: readonly Problem[];
  readonly onChange: (path: Path, value: unknown) => void;
}

const NOT_SET = 'not set';
const describe = once((field: Field<unknown>) => ({ ...keyOf(field), all: alternativesOf(field) }));

/** `withdrawalRate` is shown as "Withdrawal rate". */
const labelOf = (key: string): string =>
  key
    .replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^.(?=.)/, (letter) => letter.toUpperCase());

export function ScenarioForm(props: Omit<Props, 'path'>) {
  return <Keys {...props} path={[]} form={keyOf(scenarioField).form as SectionForm} />;
}

/** The keys that are set or needed. The others come on request. */
function Keys({ form, path, value, problems, onChange }: Props & { readonly form: SectionForm }) {
  const [showsAll, setShowsAll] = useState(path.length === 0);
  // A key that is emptied stays in view.
  const seen = useRef(new Set<string>()).current;
  const keys = Object.keys(form.shape).filter((key) => key !== tagOf(form)?.[0]);
  for (const key of keys)
    if (
      !describe(form.shape[key]).optional ||
      fields.entryOf(value, key) !== undefined ||
      problems.some((problem) => isUnder(problem, [...path, key]))
    )
      seen.add(key);
  const hidden = keys.filter((key) => !seen.has(key)).length;
  return (
    <>
      {keys
        .filter((key) => showsAll || seen.has(key))
        .map((key) => (
          <Key
            key={key}
            field={form.shape[key]}
            path={[...path, key]}
            value={fields.entryOf(value, key) ?? undefined}
            problems={problems.filter((problem) => isUnder(problem, [...path, key]))}
            onChange={onChange}
          />
        ))}
      {hidden > 0 && path.length > 0 && (
        <button
          type="button"
          class="link"
          aria-expanded={showsAll}
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? 'Hide' : 'Show'} {hidden} more {hidden === 1 ? 'key' : 'keys'} of{' '}
          {path.join('.')}
        </button>
      )}
    </>
  );
}

function Key({ field, ...props }: Props & { readonly field: Field<unknown> }) {
  const { path, value, problems } = props;
  const { description, optional, default: usual, all } = describe(field);
  const [id, key] = [path.join('.'), path[path.length - 1]];
  // While a number is retyped the key is empty for a moment, and keeps its form.
  const latest = useRef<Alternative | undefined>(undefined);
  const retyping =
    value === undefined && ['number', 'list'].includes(latest.current?.form.kind ?? '');
  const halfTyped =
    typeof value === 'string' && latest.current?.form.kind === 'list' && value.startsWith('[');
  const only =
    all.length === 1 &&
    !all[0].word &&
    (all[0].form.kind !== 'section' || !optional || key === 'holder');
  const chosen = only
    ? all[0]
    : retyping || halfTyped
      ? latest.current
      : alternativeFor(all, value ?? usual);
  latest.current = chosen;

  const section = chosen?.form.kind === 'section' ? chosen.form : undefined;
  const inner = Object.keys(section?.shape ?? {}).filter(
    (each) => each !== (section && tagOf(section)?.[0]),
  );
  const own = problems.filter(
    (problem) => !inner.some((each) => isUnder(problem, [...path, each])),
  );
  const input = {
    id,
    value,
    usual,
    invalid: own.length > 0,
    onChange: (next: unknown) => props.onChange(path, next),
  };
  const hasInput = chosen && !chosen.word && !section;
  function choose(alternative: Alternative | undefined): void {
    latest.current = alternative;
    input.onChange(alternative && startingValue(key, alternative, value));
  }

  const menu = only ? null : all.length === 1 ? (
    <Checkbox {...input} onChange={(on) => choose(on ? all[0] : undefined)} />
  ) : (
    <select
      {...(hasInput ? { 'aria-label': `The form of ${id}` } : { id, ...describedBy(input) })}
      value={chosen?.name ?? NOT_SET}
      onChange={({ currentTarget }) => choose(all.find(({ name }) => name === currentTarget.value))}
    >
      {(!chosen || (optional && usual === undefined)) && <option>{NOT_SET}</option>}
      {all.map(({ name }) => (
        <option key={name}>{name}</option>
      ))}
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
          {hasInput && <Input {...input} form={chosen.form} />}
        </div>
        <p class="help" id={`${id}-help`}>
          {description}
        </p>
        {own.length > 0 && (
          <p class="problem" id={`${id}-problem`}>
            {own
              .map(({ path: at, message }) =>
                at.length > path.length
                  ? `${at.slice(path.length).join('.')}: ${message}`
                  : message,
              )
              .join(' ')}
          </p>
        )}
      </div>
      {section && (
        <div class="keys">
          <Keys key={chosen?.name} {...props} form={section} />
        </div>
      )}
    </div>
  );
}

function Input({ form, ...props }: InputProps & Pick<Alternative, 'form'>) {
  if (form.kind === 'number') return <NumberInput {...props} range={form.range} />;
  return form.kind === 'plain' && form.types.includes('boolean') ? (
    <Checkbox {...props} />
  ) : (
    <TextInput {...props} />
  );
}
