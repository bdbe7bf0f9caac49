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

  /** Of the largest set of lines with equally many separators. Width counts twice, since a title is narrow. */
  function tableSize(separator: string, among = lines): number {
    const linesWith = new Map<number, number>();
    for (const line of among) {
      const count = spaced(line) ? 0 : line.trim().split(separator).length - 1;
      linesWith.set(count, (linesWith.get(count) ?? 0) + 1);
    }
    return Math.max(0, ...[...linesWith].map(([count, n]) => (n > 1 ? count ** 2 * n : 0)));
  }
  const others = ['\t', ';', '|'];
  const commasApartFrom = (separator: string): number =>
    tableSize(
      ',',
      lines.filter((line) => !line.includes(separator)),
    );
  const least = Math.max(4, 4 * lines.filter(spaced).length);
  return (
    others.find(inMost) ??
    others.find(
      (separator) => tableSize(separator) >= Math.max(least, commasApartFrom(separator)),
    ) ??
    (inMost(',') || tableSize(',') >= least ? ',' : undefined)
  );
}
