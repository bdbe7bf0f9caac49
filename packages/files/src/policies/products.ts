/** Columns that say what kind of contract each policy is. */
import { fields } from '@gmxb/model';
import type { Row } from '../sheets/rows.ts';
import { listed } from '../table/index.ts';
import type { Column, Extract } from './columns.ts';

/** A maturity benefit is an accumulation benefit by another name. */
const TYPES = Object.entries({
  glwb: /glwb|gmwb for life|lifetime (gmwb|withdrawal)/i,
  gmwb: /(?<!lifetime )gmwb(?! for life)|minimum withdrawal/i,
  gmab: /gm[am]b|(accumulation|maturity) (benefit|guarantee)/i,
  gmdb: /gmdb|minimum death/i,
  gmib: /gmib|minimum income/i,
});

const typesIn = (cell = ''): string[] =>
  TYPES.filter(([, names]) => names.test(cell.replaceAll('.', ''))).map(([type]) => type);

/**
 * A column headed as a product may hold an insurer's own codes, which say nothing here. Under any
 * other heading, a column is known by a type in most of its cells.
 */
export function withProducts(extract: Extract, rows: readonly Row[]): Extract {
  const { columns, header, map = {}, warnings } = extract;
  const count = ({ index }: Column, some: readonly Row[]): number =>
    some.filter(({ cells }) => typesIn(cells[index]).length > 0).length;
  const top = rows.slice(0, 1000);
  const unheaded = header.cells
    .map((heading, index) => ({ index, heading, field: 'product' }))
    .filter(({ index }) => map.product === undefined && !columns.some((c) => c.index === index))
    .filter((column) => 2 * count(column, top) > top.length);
  const coded = columns.filter(
    (each) => each.field === 'product' && !map.product && !count(each, rows),
  );
  for (const { index, heading } of coded) {
    const codes = [...new Set(rows.map(({ cells }) => cells[index]).filter(Boolean))];
    const warning = `"${heading}" names several products (${listed(codes)}), and all are valued as the scenario's contract.`;
    if (codes.length > 1) warnings.push(warning);
  }
  return { ...extract, columns: [...columns.filter((each) => !coded.includes(each)), ...unheaded] };
}

/** Why a product is not the scenario's `contract` as the policy's own cells leave it, if it is not. */
export function productProblem(cell: string, policy: object, contract: unknown) {
  const term = (key: string): unknown =>
    fields.entryOf(policy, `contract.${key}`) ?? fields.entryOf(contract, key);
  const type = String(term('type')).toLowerCase();
  const hasDeathGuarantee =
    fields.isRecord(term('deathGuarantee')) ||
    Object.keys(policy).some((key) => /^contract\.deathGuarantee\./i.test(key));
  const named = typesIn(cell);
  const isCovered = (each: string): boolean =>
    each === type || (each === 'gmdb' && hasDeathGuarantee);
  if (named.length > 0 && named.every(isCovered)) return undefined;
  return `found "${cell}", but the contract is a ${type.toUpperCase()}${named.includes('gmdb') && !hasDeathGuarantee ? ' with no death guarantee' : ''}. Value the policy with a scenario of its own, or leave the column out with --map product=.`;
}
