import { InputError } from '@gmxb/model';
import type { SheetSource } from '../sheets/source.ts';
import { chooseSheet, tableUnder } from '../table/index.ts';
import { asHeader, type Header, type HeadingMap } from './columns.ts';
import { REQUIRED } from './headings.ts';

/** The header is sought among this many rows. */
export const MOST_TITLE_ROWS = 200;

interface Found {
  readonly source: SheetSource;
  readonly header: Header;
  readonly hasPolicies: boolean;
}

/** The header on the sheet that is asked for, or else on the first visible one with policies. */
export async function findHeader(
  sources: readonly SheetSource[],
  { sheet, map }: { sheet?: string; map: HeadingMap },
  name: string,
): Promise<Found & { warnings: string[] }> {
  const warnings: string[] = [];
  const seen: Found[] = [];
  async function find(source: SheetSource): Promise<Found | undefined> {
    const { rows } = await source.read(MOST_TITLE_ROWS);
    const score = (row: Header['row']) => 1 + REQUIRED.length - asHeader(row, map).missing.length;
    const row = tableUnder(rows, score)?.header;
    if (!row) return undefined;
    const header = asHeader(row, map);
    seen.push({ source, header, hasPolicies: !header.missing.length && row !== rows.at(-1) });
    // A sheet that lacks a column or two may well be policies under other headings.
    return header.missing.length <= 2 ? seen.at(-1) : undefined;
  }
  const first = (all: Found[]): Found => all.find(({ hasPolicies }) => hasPolicies) ?? all[0];
  const asking = { name, option: '--sheet', warnings };
  const found = (await chooseSheet(sources, sheet, find, asking, first)) ?? seen.at(0);
  if (!found) throw new InputError(`${name}${sheet ? `, sheet "${sheet}",` : ''} is empty.`);
  const others: string[] = [];
  for (const source of sheet === undefined ? sources : [])
    if (source !== found.source && (await find(source)))
      others.push(`"${source.name}"${source.hidden ? ' (hidden)' : ''}`);
  if (others.length > 0)
    warnings.push(
      `only the sheet "${found.source.name}" was read. There seem to be policies in ${others.join(', ')} too; choose with --sheet.`,
    );
  return { ...found, warnings };
}
