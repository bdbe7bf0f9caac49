/** A comma comes last, since it may be a decimal mark. No separator means runs of spaces. */
export function separatorOf(text: string): string | undefined {
  const declared = /^"?sep=(.)/i.exec(text);
  if (declared) return declared[1];
  const lines = text
    .slice(0, 100_000)
    .replace(/"[^"]*"/g, '""')
    .split('\n')
    .filter((line) => line.trim() !== '');
  const spaced = (line: string): boolean => /^\s*\d+\+? +[\d,. ]+$/.test(line);
  const inMost = (separator: string): boolean =>
    lines.filter((line) => line.trim().includes(separator) && !spaced(line)).length >=
    lines.length / 2;

  /** The separators in the largest set of lines that have equally many: a table, under any title. */
  function tableSize(separator: string): number {
    const linesWith = new Map<number, number>();
    for (const line of lines) {
      const count = spaced(line) ? 0 : line.trim().split(separator).length - 1;
      linesWith.set(count, (linesWith.get(count) ?? 0) + 1);
    }
    return Math.max(0, ...[...linesWith].map(([count, n]) => (n > 1 ? count * n : 0)));
  }
  const others = ['\t', ';', '|'];
  const commas = tableSize(',');
  const least = Math.max(4, lines.filter(spaced).length);
  return (
    others.find(inMost) ??
    others.find((separator) => tableSize(separator) >= Math.max(least, commas)) ??
    (inMost(',') || commas >= least ? ',' : undefined)
  );
}
