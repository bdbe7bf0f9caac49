/** One row as a policy. A cell that is no number stays text, for the portfolio to refuse. */
import { parseYaml } from '../scenario-text.ts';
import { isAccountingZero } from '../sheets/numbers.ts';
import { isErrorCell, NO_STORED_VALUE, type Row } from '../sheets/source.ts';
import type { Dating } from './ages.ts';
import type { Column } from './columns.ts';
import { AMOUNTS, isInMonths, REQUIRED } from './headings.ts';
import { productProblem } from './products.ts';

export type Policy = Record<string, unknown>;

/** How databases and statistics packages write a missing value. */
const NULL = /^([(<]?(null|nil|n\/?a|nan|nat|missing|undefined)[)>]?|\\N|[~.?–—-])$/i;
const SEXES = [
  ['M', /^(man|männlich|mann|homme|masculin|h)$/i],
  ['F', /^(woman|weiblich|frau|femme|féminin|w)$/i],
] as const;

/** An empty cell under any other field or key leaves it out, and a note gives the lines. */
const NEEDED = [...REQUIRED, 'count', 'birthDate', 'issueDate'];
/** Where a policy may have none, that word is an empty cell. */
const MAY_BE_NONE = ['incomeStart', 'deathBase', 'spouseAge', 'spouseSex'];

const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') +
  String.fromCharCode(65 + (index % 26));

interface Layout {
  readonly columns: readonly Column[];
  readonly width: number;
  readonly numberIn: (row: Row, column: Column) => number;
  readonly dating?: Dating;
  /** The scenario's. */
  readonly contract?: unknown;
}

/** `empty` gathers, for each optional column, the lines on which it is empty. */
export function policyReader({ columns, width, numberIn, dating, contract }: Layout) {
  const optional = columns.filter(({ key }) => !NEEDED.includes(key));
  const empty = new Map(optional.map((column) => [column, [] as number[]]));
  const inMonths = columns.filter(({ key, heading }) => key === 'time' && isInMonths(heading));
  const products = columns.filter(({ key }) => key === 'product' && contract);
  const parsed = new Map<string, unknown>();

  /** Null if the cell has no value. */
  function valueIn(row: Row, column: Column, cell: string): unknown {
    const { key } = column;
    if (isErrorCell(cell)) return null;
    if (key === 'id') return /^null$/i.test(cell) ? null : cell;
    if (key === 'birthDate' || key === 'issueDate' || key === 'product') return undefined;
    const isSex = key === 'sex' || key === 'spouseSex';
    const number = isSex || key === 'alive' ? NaN : numberIn(row, column);
    if (!Number.isNaN(number)) return inMonths.includes(column) ? number / 12 : number;
    if (AMOUNTS.includes(key) && isAccountingZero(cell)) return 0;
    if (NULL.test(cell)) return null;
    if (isSex) return SEXES.find(([, words]) => words.test(cell))?.[0] ?? cell;
    if (!key.includes('.')) return cell;
    if (!parsed.has(cell)) parsed.set(cell, yamlOrText(cell));
    return parsed.get(cell);
  }

  function policyIn(row: Row): Policy {
    const { line, cells } = row;
    const policy: Policy = { line };
    // An unquoted decimal comma, say, would shift every later cell.
    if (cells.length > width && cells.slice(width).some(Boolean))
      policy.problem = `has ${cells.length} cells, but the header has ${width}.`;
    for (const column of columns) {
      const written = cells[column.index] ?? '';
      // A database writes a null where there is no spouse.
      const isNone =
        (column.key.startsWith('spouse') && NULL.test(written)) ||
        (MAY_BE_NONE.includes(column.key) && /^none$/i.test(written));
      const cell = isNone ? '' : written;
      if (!cell && column.key === 'spouseAge') policy.spouseAge = null;
      const value = cell ? valueIn(row, column, cell) : column.key === 'count' ? null : undefined;
      if (!cell) empty.get(column)?.push(line);
      if (value === null) policy.problem ??= withoutValue(cell, column, line);
      else if (value !== undefined) policy[column.key] = value;
    }
    for (const { index, heading } of products) {
      const problem = cells[index] && productProblem(cells[index], policy, contract);
      if (problem) policy.problem ??= `${heading}: ${problem}`;
    }
    if (dating && !policy.problem)
      for (const [key, value] of Object.entries(dating.fieldsOf(row))) policy[key] ??= value;
    return policy;
  }
  return { policyIn, empty };
}

function yamlOrText(cell: string): unknown {
  try {
    return parseYaml(cell, 'A cell') ?? null;
  } catch {
    return cell;
  }
}

function withoutValue(cell: string, { heading, index }: Column, line: number): string {
  const what =
    cell === NO_STORED_VALUE
      ? 'is a formula with no stored value. Recalculate the workbook and save it'
      : cell
        ? `holds ${cell}, which is not a value`
        : 'is empty';
  return `${heading}: cell ${columnLetters(index)}${line} ${what}.`;
}
