/** Text that stays text in HTML and SVG. */
export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** Text that stays text, on one line, in Markdown. */
export const escapeMarkdown = (text: string): string =>
  text.replace(/[|<*_\\`[\]$~]|&(?=#?\w+;)|^[#>]/g, '\\$&').replace(/\s*[\r\n]\s*/g, ' ');
