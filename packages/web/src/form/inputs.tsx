/** The controls of single keys. */
import { useRef, useState } from 'preact/hooks';
import { fields } from '@gmxb/model';
import { draftOf, oneLine } from '../scenario/draft.ts';
import { spanAround, writtenLike, type Span } from './slider.ts';

export interface InputProps {
  /** The dotted key, which is the control's id. */
  readonly id: string;
  readonly value: unknown;
  readonly usual?: unknown;
  readonly invalid: boolean;
  readonly onChange: (value: unknown) => void;
}

export const describedBy = ({ id, invalid }: Pick<InputProps, 'id' | 'invalid'>) => ({
  'aria-describedby': `${id}-help${invalid ? ` ${id}-problem` : ''}`,
  'aria-invalid': invalid,
});

const textOf = (value: unknown): string =>
  value === undefined || value === null ? '' : typeof value === 'string' ? value : oneLine(value);

/** What YAML makes of a text. One that it cannot read stays text, and is refused by the key. */
function valueOf(text: string): unknown {
  const { data, warnings } = draftOf(`value: ${text}`);
  const whole = fields.isRecord(data) && warnings.length === 0 && !text.includes('#');
  return text.trim() === '' ? undefined : whole ? (data.value ?? undefined) : text;
}

/** While it has the focus it shows what was typed, such as "0.", and not what that means. */
export function TextInput(props: InputProps) {
  const [typed, setTyped] = useState<string | undefined>(undefined);
  return (
    <input
      id={props.id}
      type="text"
      value={typed ?? textOf(props.value)}
      placeholder={textOf(props.usual)}
      autocomplete="off"
      spellcheck={false}
      {...describedBy(props)}
      onInput={({ currentTarget: { value } }) => {
        setTyped(value);
        props.onChange(valueOf(value));
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}

export function NumberInput({ range, ...props }: InputProps & { readonly range: fields.Range }) {
  const x = fields.readNumber(props.value ?? props.usual);
  // The span stays as it is while the slider moves, and follows a number that is typed.
  const slider = useRef<{ span: Span; at: number } | undefined>(undefined);
  if (Number.isFinite(x) && x !== slider.current?.at)
    slider.current = { span: spanAround(x, range), at: x };
  const span = slider.current?.span;
  function slide(position: number): void {
    const value = writtenLike(position, props.value, range);
    slider.current = { span: span as Span, at: fields.readNumber(value) };
    props.onChange(value);
  }
  return (
    <>
      <span class="amount">
        <TextInput {...props} />
        <span class="unit">{range.unit}</span>
      </span>
      {span && span.max > span.min && (
        <input
          type="range"
          aria-label={`${props.id}, slider`}
          aria-valuetext={textOf(props.value ?? props.usual)}
          {...span}
          value={slider.current?.at}
          onInput={({ currentTarget }) => slide(currentTarget.valueAsNumber)}
        />
      )}
    </>
  );
}

export function Checkbox(props: InputProps) {
  return (
    <input
      id={props.id}
      type="checkbox"
      checked={Boolean(props.value ?? props.usual)}
      {...describedBy(props)}
      onChange={({ currentTarget }) => props.onChange(currentTarget.checked)}
    />
  );
}
