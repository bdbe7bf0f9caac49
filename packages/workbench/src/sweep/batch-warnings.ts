/** The warnings of many rows, each said once. */

interface Warned {
  readonly warnings: readonly string[];
  /** How many rows have them, and what to call the first. */
  readonly rows: number;
  readonly first: string;
}

/** Beyond this many, warnings that differ only in their numbers are given as one. */
const MOST_ALIKE = 3;

interface Scope {
  rows: number;
  readonly first: string;
}

/** A warning that does not hold for all `total` rows says for which it does. */
export function condensed(groups: readonly Warned[], total: number): string[] {
  const kinds = new Map<string, Map<string, Scope>>();
  for (const { warnings, rows, first } of groups) {
    for (const warning of new Set(warnings)) {
      const kind = warning.replace(/\d+(\.\d+)?(e[+-]?\d+)?/g, '0');
      const alike = kinds.get(kind) ?? new Map<string, Scope>();
      const scope = alike.get(warning) ?? { rows: 0, first };
      scope.rows += rows;
      kinds.set(kind, alike.set(warning, scope));
    }
  }
  function scoped([warning, { rows, first }]: [string, Scope]): string {
    if (rows === total) return warning;
    return `${warning} This concerns ${first}${rows > 1 ? ` and ${rows - 1} more` : ''}.`;
  }
  return [...kinds.values()].flatMap((alike) => {
    const [head, ...others] = alike;
    if (alike.size <= MOST_ALIKE) return [...alike].map(scoped);
    const rows = others.reduce((sum, [, scope]) => sum + scope.rows, 0);
    return [`${scoped(head)} Another ${rows} rows have this warning with other numbers.`];
  });
}
