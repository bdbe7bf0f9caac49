/** The warnings of many rows, each said once. */
import { groupsOf } from '../groups.ts';

interface Warned {
  readonly warnings: readonly string[];
  /** How many rows have them, and what to call the first. */
  readonly rows: number;
  readonly first: string;
}

/** Beyond this many, warnings that differ only in their numbers are given as one. */
const MOST_ALIKE = 3;

const rowsOf = (all: readonly Pick<Warned, 'rows'>[]): number =>
  all.reduce((sum, { rows }) => sum + rows, 0);

/** A warning that does not hold for all `total` rows says for which it does. */
export function condensed(groups: readonly Warned[], total: number): string[] {
  const uses = groups.flatMap(({ warnings, rows, first }) =>
    [...new Set(warnings)].map((text) => ({ text, rows, first })),
  );
  function scoped(same: typeof uses): string {
    const [{ text, first }, rows] = [same[0], rowsOf(same)];
    if (rows === total) return text;
    return `${text} This concerns ${first}${rows > 1 ? ` and ${rows - 1} more` : ''}.`;
  }
  const kinds = groupsOf(uses, ({ text }) => text.replace(/\d+(\.\d+)?(e[+-]?\d+)?/g, '0'));
  return kinds.flatMap((kind) => {
    const alike = groupsOf(kind, ({ text }) => text);
    if (alike.length <= MOST_ALIKE) return alike.map(scoped);
    const others = rowsOf(kind) - rowsOf(alike[0]);
    return [`${scoped(alike[0])} Another ${others} rows have this warning with other numbers.`];
  });
}
