/** The command that gives what a view shows. */
import { fields, withOverrides } from '@gmxb/model';
import { oneLine } from './draft.ts';

export const SCENARIO_FILE = 'scenario.yaml';
/** With more changes to an example than this, or more characters in them, a file is easier to read. */
const [MOST_CHANGES, LONGEST] = [6, 300];

/**
 * cmd, PowerShell and POSIX shells read plain text in double quotes alike. Any other text is quoted
 * for a POSIX shell, where nothing that came from a link or a file can end the quotes.
 */
function quoted(word: string): string {
  if (/^[\w.:=%/+-]+$/.test(word)) return word;
  if (/^[\p{L}\w.:=%/+,@ ()[\]{}-]+$/u.test(word)) return `"${word}"`;
  return `'${word.replaceAll("'", `'\\''`)}'`;
}

/** What to set, by dotted key, to make `to` of `from`. Null removes a key. */
function changesBetween(from: unknown, to: unknown, prefix = ''): [string, unknown][] {
  if (!fields.isRecord(from) || !fields.isRecord(to))
    return JSON.stringify(from) === JSON.stringify(to) ? [] : [[prefix.slice(0, -1), to ?? null]];
  const inner = Object.keys({ ...from, ...to }).flatMap((key) =>
    changesBetween(from[key], to[key], `${prefix}${key}.`),
  );
  // A section of another form is set whole.
  return prefix && inner.length > 1 && inner.some(([, value]) => value === null)
    ? [[prefix.slice(0, -1), to]]
    : inner;
}

function givesTheSame(example: unknown, changes: [string, unknown][], data: unknown): boolean {
  try {
    return changesBetween(withOverrides(example, Object.fromEntries(changes)), data).every(
      ([key]) => changes.some(([changed, value]) => changed === key && value === null),
    );
  } catch {
    return false;
  }
}

/** The words that name the scenario: an example with a few changes, or else the file that the page gives to download. */
export function scenarioWords(data: unknown, example?: { name: string; data: unknown }): string[] {
  const changes = example && changesBetween(example.data, data);
  const isLong =
    changes && (changes.length > MOST_CHANGES || JSON.stringify(changes).length > LONGEST);
  if (!changes || isLong || !givesTheSame(example.data, changes, data)) return [SCENARIO_FILE];
  return [
    example.name,
    ...changes.flatMap(([key, value]) => ['--set', `${key}=${oneLine(value)}`]),
  ];
}

export const commandLine = (words: readonly string[]): string =>
  ['gmxb', ...words].map(quoted).join(' ');
