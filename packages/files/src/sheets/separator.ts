/** The separator that a file declares, or else the one that makes a table of numbers of it. */
import { InputError } from '@gmxb/model';

/** A space stands for runs of spaces. */
const NAMES = { '\t': 'tabs', ';': 'semicolons', '|': 'bars', ',': 'commas', ' ': 'spaces' };
const EXTENSIONS: Partial<Record<string, string>> = { tsv: '\t', tab: '\t', psv: '|' };
/** A number that is a whole cell between other separators has no comma that separates. */
const WITH_DECIMAL_COMMA = /(?<=^|[\t;|])[^\p{L}\d\t;|,]{0,3}\d[\d. ]{0,20},\d+ ?%?(?=[\t;|]|$)/gu;

export const SEPARATOR_LINE = /^"?sep=(.)/i;

export const isNumeral = (cell: string): boolean =>
  /^[^\p{L}\d\t;|,]{0,3}\d([\d.,'’]*\d)?(e[-+]?\d+)? ?[%‰\p{Sc}]?$/iu.test(cell.trim());

function cellsOf(line: string, separator: string): string[] {
  if (separator !== ' ') return line.split(separator);
  const cells = line.trim().split(/\s+/);
  // Prose has spaces too, and so have the cells between other separators.
  return /[\t;|]|, | ,/.test(line.trim()) || cells.filter(isNumeral).length < 2 ? [line] : cells;
}

/** Of the best set of equally wide rows: those with numbers and their header, the numbers, and all. */
function tableSize(lines: readonly string[], separator: string): number[] {
  const rows = lines.map((line) => cellsOf(line, separator));
  const byWidth = new Map<number, number[]>();
  rows.forEach((cells, k) => {
    if (cells.length < 2) return;
    const numbers = cells.filter(isNumeral).length;
    const [body, all, count] = byWidth.get(cells.length) ?? [0, 0, 0];
    const header = body === 0 && rows[k - 1]?.length === cells.length ? 1 : 0;
    byWidth.set(cells.length, [numbers ? body + header + 1 : body, all + numbers, count + 1]);
  });
  return [...byWidth.values(), [0, 0, 0]].sort(largerFirst)[0];
}

const largerFirst = (a: number[], b: number[]): number => b[0] - a[0] || b[1] - a[1] || b[2] - a[2];

export function separatorOf(text: string, name: string): string {
  const declared = SEPARATOR_LINE.exec(text);
  if (declared) return declared[1];
  const lines = text
    .slice(0, 100_000)
    .replace(/"([^"\n]*)"/g, (_, cell: string) => (isNumeral(cell) ? '0' : 'text'))
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => (/[\t;|]/.test(line) ? line.replace(WITH_DECIMAL_COMMA, '0') : line));
  const tables = Object.entries(NAMES)
    .map(([separator, plural]) => ({ separator, plural, size: tableSize(lines, separator) }))
    .sort((a, b) => largerFirst(a.size, b.size));
  const ofExtension = EXTENSIONS[name.toLowerCase().replace(/.*\./, '')];
  if (tables.some(({ separator, size }) => separator === ofExtension && size[0] > 1))
    return ofExtension as string;
  const [best, next] = tables;
  if (best.size[0] > 0 && largerFirst(best.size, next.size) === 0)
    throw new InputError(
      `${name} could be separated by ${best.plural} or by ${next.plural}. Say which in a first line, such as sep=${next.separator}`,
    );
  return best.size[2] > 0 ? best.separator : ' ';
}
