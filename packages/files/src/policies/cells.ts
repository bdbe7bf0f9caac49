/** Each row as a policy. A cell that is no number stays text, for the portfolio to refuse. */
import { parseYaml } from '../scenario-text.ts';
import { isAccountingZero } from '../sheets/numbers.ts';
import { isErrorCell, NO_STORED_VALUE, type Row } from '../sheets/rows.ts';
import { linesText } from '../table/index.ts';
import { datingOf } from './ages.ts';
import type { Column, Extract } from './columns.ts';
import { AMOUNTS, isInMonths, REQUIRED } from './headings.ts';
import { numberStyleOf } from './number-style.ts';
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
const WHERE_EMPTY: Record<string, string> = {
  spouseAge: 'the policy is on a single life',
  incomeStart: 'no start of income is given, so a holder who may put it off has not begun',
  deathBase: 'the policy has no death base',
  alive: 'every life is alive',
};

const columnLetters = (index: number): string =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') +
  String.fromCharCode(65 + (index % 26));

/** With notes on the `conventions` that were applied, and on the optional cells that are `empty`. */
export function policiesIn(rows: readonly Row[], extract: Extract, valuation?: number) {
  const { source, header, columns, contract } = extract;
  const dating = datingOf(rows, extract, valuation);
  const numberIn = numberStyleOf(rows, extract);
  const width = source.name === undefined ? header.cells.length : Infinity;
  const optional = columns.filter(({ field }) => !NEEDED.includes(field));
  const gaps = new Map(optional.map((column) => [column, [] as number[]]));
  const inMonths = columns.filter(({ field, heading }) => field === 'time' && isInMonths(heading));
  const products = columns.filter(({ field }) => field === 'product' && contract);
  const parsed = new Map<string, unknown>();

  /** Null if the cell has no value. */
  function valueIn(row: Row, column: Column, cell: string): unknown {
    const { field } = column;
    if (isErrorCell(cell)) return null;
    if (field === 'id') return /^null$/i.test(cell) ? null : cell;
    if (field === 'birthDate' || field === 'issueDate' || field === 'product') return undefined;
    const isSex = field === 'sex' || field === 'spouseSex';
    const number = isSex || field === 'alive' ? NaN : numberIn(row, column);
    if (!Number.isNaN(number)) return inMonths.includes(column) ? number / 12 : number;
    if (AMOUNTS.includes(field) && isAccountingZero(cell)) return 0;
    if (NULL.test(cell)) return null;
    if (isSex) return SEXES.find(([, words]) => words.test(cell))?.[0] ?? cell;
    if (!field.includes('.')) return cell;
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
        (column.field.startsWith('spouse') && NULL.test(written)) ||
        (MAY_BE_NONE.includes(column.field) && /^none$/i.test(written));
      const cell = isNone ? '' : written;
      if (!cell && column.field === 'spouseAge') policy.spouseAge = null;
      const value = cell ? valueIn(row, column, cell) : column.field === 'count' ? null : undefined;
      if (!cell) gaps.get(column)?.push(line);
      if (value === null) policy.problem ??= withoutValue(cell, column, line);
      else if (value !== undefined) policy[column.field] = value;
    }
    for (const { index, heading } of products) {
      const problem = cells[index] && productProblem(cells[index], policy, contract);
      if (problem) policy.problem ??= `${heading}: ${problem}`;
    }
    if (dating && !policy.problem)
      for (const [field, value] of Object.entries(dating.fieldsOf(row))) policy[field] ??= value;
    return policy;
  }

  const policies = rows.map(policyIn);
  const empty = [...gaps].flatMap(([{ heading, field }, lines]) => {
    const then = WHERE_EMPTY[field] ?? "the scenario's value holds";
    return lines.length > 0 ? `"${heading}" is empty on ${linesText(lines)}, where ${then}.` : [];
  });
  return { policies, conventions: dating?.notes ?? [], empty };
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
