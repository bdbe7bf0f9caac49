export const distinct = <Item>(items: readonly Item[]): Item[] => [...new Set(items)];

export const capitalised = (name: string): string =>
  name.replace(/^[a-z]/, (first) => first.toUpperCase());

/** Those of the `parts` that there are. */
export const joined = (separator: string, ...parts: unknown[]): string =>
  parts.filter(Boolean).join(separator);

/** A value as YAML has it on one line. */
export const inline = (value: unknown): string =>
  JSON.stringify(value).replaceAll('"', '').replace(/[,:]/g, '$& ');

export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Text that stays text in HTML and SVG. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Text that stays text, on one line, in Markdown. */
export const escapeMarkdown = (text: string): string =>
  text.replace(/[|<*_\\`[\]$~]|&(?=#?\w+;)|^[#>]/g, '\\$&').replace(/\s*[\r\n]\s*/g, ' ');
