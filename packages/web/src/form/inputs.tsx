/** The box and the slider of a key that is typed. */
import { useRef, useState } from 'preact/hooks';
import { fields } from '@gmxb/model';
import { draftOf, oneLine } from '../scenario/draft.ts';
import { spanAround, writtenLike, type Span } from './slider.ts';

interface Props {
  /** What ties the box to its label, help and problem. Its `id` is the dotted key. */
  readonly marks: { readonly id: string };
  readonly value: unknown;
  readonly usual?: unknown;
  /** For a number. */
  readonly range?: fields.Range;
  /** Whether the scenario's last change was made here. */
  readonly isTyping: boolean;
  readonly onChange: (value: unknown) => void;
}

const textOf = (value: unknown): string =>
  value === undefined || value === null ? '' : typeof value === 'string' ? value : oneLine(value);

/** What YAML makes of a text. One that it cannot read stays text, and is refused by the key. */
function valueOf(text: string): unknown {
  const { data, warnings } = draftOf(`value: ${text}`);
  const whole = fields.isRecord(data) && warnings.length === 0 && !text.includes('#');
  return text.trim() === '' ? undefined : whole ? (data.value ?? undefined) : text;
}

/** One box for numbers, lists and text. While one types it shows what was typed, such as "0.", and not what that means. */
export function TextInput(props: Props) {
  const { range, isTyping } = props;
  const [typed, setTyped] = useState<string | undefined>(undefined);
  return (
    <>
      <span class={range ? 'amount' : 'amount wide'}>
        <input
          {...props.marks}
          type="text"
          value={(isTyping ? typed : undefined) ?? textOf(props.value)}
          placeholder={textOf(props.usual)}
          autocomplete="off"
          spellcheck={false}
          onInput={({ currentTarget: { value } }) => {
            setTyped(value);
            props.onChange(valueOf(value));
          }}
          onBlur={() => setTyped(undefined)}
        />
        {range && <span class="unit">{range.unit}</span>}
      </span>
      {range && <Slider {...props} range={range} />}
    </>
  );
}

function Slider({ range, ...props }: Props & { readonly range: fields.Range }) {
  const x = fields.readNumber(props.value ?? props.usual);
  // The span stays as it is while the slider moves, and follows a number that is typed.
  const slider = useRef<{ span: Span; at: number } | undefined>(undefined);
  if (Number.isFinite(x) && x !== slider.current?.at)
    slider.current = { span: spanAround(x, range), at: x };
  const { span, at } = slider.current ?? {};
  if (!span || !(span.max > span.min)) return null;
  return (
    <input
      type="range"
      aria-label={`${props.marks.id}, slider`}
      aria-valuetext={textOf(props.value ?? props.usual)}
      {...span}
      value={at}
      onInput={({ currentTarget }) => {
        const value = writtenLike(currentTarget.valueAsNumber, props.value, range);
        slider.current = { span, at: fields.readNumber(value) };
        props.onChange(value);
      }}
    />
  );
}
