/** The controls that set up a view. */
import type { ComponentChildren } from 'preact';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** Each a value, or a value and its name. */
type Choices = readonly (string | readonly [string, string])[];

export const optionsOf = (choices: Choices) =>
  choices
    .map((choice) => (typeof choice === 'string' ? [choice, choice] : choice))
    .map(([own, name]) => (
      <option key={own} value={own}>
        {name}
      </option>
    ));

export const Menu = (props: Props & { choices: Choices; children?: ComponentChildren }) => (
  <label>
    <span>{props.label}</span>
    <select value={props.value} onChange={(event) => props.onChange(event.currentTarget.value)}>
      {optionsOf(props.choices)}
      {props.children}
    </select>
  </label>
);

type BoxProps = Props & { size: number; list?: string; placeholder?: string };

export const TextBox = ({ label, onChange, ...input }: BoxProps) => (
  <label>
    <span>{label}</span>
    <input type="text" {...input} onInput={(event) => onChange(event.currentTarget.value)} />
  </label>
);

/** A setting from a link may be anything, so it counts only if it is on offer. */
export const among = <Choice extends string>(
  choices: readonly Choice[],
  wanted: string | undefined,
  usual = choices[0],
): Choice => choices.find((choice) => choice === wanted) ?? usual;
