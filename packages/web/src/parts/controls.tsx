/** Buttons, and the controls that set up a view. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

/** One that is `idle` looks disabled, but keeps the focus. */
export const Button = ({ idle, ...own }: JSX.IntrinsicElements['button'] & { idle?: boolean }) => (
  <button type="button" aria-disabled={idle} {...own} />
);

export function CopyButton(props: { label: string; text: () => string | Promise<string> }) {
  const [copied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    const content = await props.text();
    try {
      await navigator.clipboard.writeText(content);
      setCopied(true);
      setTimeout(() => setCopied(false), 2000);
    } catch {
      // A page that is served without HTTPS has no clipboard.
      prompt('Copy this:', content);
    }
  }
  return (
    <Button aria-live="polite" onClick={() => void copy()}>
      {copied ? 'Copied' : props.label}
    </Button>
  );
}

const TYPES = { csv: 'text/csv', svg: 'image/svg+xml', yaml: 'application/yaml' };

/** Saves `content` in a file that is named after its title. */
export function download(title: string, ending: keyof typeof TYPES, content: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type: TYPES[ending] }));
  const words = title.toLowerCase().match(/[a-z\d]+/g) ?? [];
  link.download = `${words.join('-')}.${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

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
