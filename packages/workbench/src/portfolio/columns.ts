/** A million small objects take seconds to copy to a thread or to a file. A list for each key takes far less. */
import { mapWithPauses } from '@gmxb/pricer';

export interface Columns<Row> {
  readonly length: number;
  /** With a gap where a row lacks the key. */
  readonly byKey: { [Key in keyof Row]?: Row[Key][] };
}

type Lists = Record<string, unknown[]>;

export async function toColumns<Row extends object>(
  rows: readonly Row[],
  signal?: AbortSignal,
): Promise<Columns<Row>> {
  const lists: Lists = {};
  function add(row: Row, index: number): void {
    for (const key in row) if (row[key] !== undefined) (lists[key] ??= [])[index] = row[key];
  }
  await mapWithPauses(rows, add, signal);
  return { length: rows.length, byKey: lists as Columns<Row>['byKey'] };
}

export function rowIn<Row>({ byKey }: Columns<Row>, index: number): Row {
  const [lists, row] = [byKey as Lists, {} as Record<string, unknown>];
  for (const key in lists) if (lists[key][index] !== undefined) row[key] = lists[key][index];
  return row as Row;
}

export const fromColumns = <Row>(columns: Columns<Row>, signal?: AbortSignal): Promise<Row[]> =>
  mapWithPauses(new Array<unknown>(columns.length), (_, index) => rowIn(columns, index), signal);
