interface Props {
  readonly label: string;
  readonly value: string;
  /** Each a value, or a value and its name. */
  readonly choices: readonly (string | readonly [string, string])[];
  readonly onChoose: (value: string) => void;
}

export const Menu = ({ label, value, choices, onChoose }: Props) => (
  <label>
    <span>{label}</span>
    <select value={value} onChange={({ currentTarget }) => onChoose(currentTarget.value)}>
      {choices
        .map((choice) => (typeof choice === 'string' ? [choice, choice] : choice))
        .map(([own, name]) => (
          <option key={own} value={own}>
            {name}
          </option>
        ))}
    </select>
  </label>
);

/** A setting from a link may be anything, so it counts only if it is on offer. */
export const among = <Choice extends string>(
  choices: readonly Choice[],
  wanted: string | undefined,
  usual = choices[0],
): Choice => choices.find((choice) => choice === wanted) ?? usual;
