import { InputError } from '@gmxb/model';
import type { SheetSource } from '../sheets/source.ts';
import { headerIn, type Header, type HeadingMap } from './columns.ts';

/** The header is sought among this many rows. */
export const MOST_TITLE_ROWS = 200;

interface Choice {
  readonly source: SheetSource;
  readonly header: Header;
  readonly hasPolicies: boolean;
}

const listed = (sources: readonly SheetSource[]): string =>
  sources.map(({ name, hidden }) => `"${name}"${hidden ? ' (hidden)' : ''}`).join(', ');

/** The sheet that is asked for, by name or by number from 1, or else the first visible one with policies. */
export async function chosenSheet(
  sources: readonly SheetSource[],
  { sheet, map }: { sheet?: string; map: HeadingMap },
  path: string,
): Promise<Choice & { warnings: string[] }> {
  const workbook = sources.some(({ name }) => name !== undefined);
  const named = workbook && sheet !== undefined;
  const choices: Choice[] = [];
  for (const source of named ? [sheetNamed(sheet, sources, path)] : sources) {
    const { rows } = await source.read(MOST_TITLE_ROWS);
    const header = headerIn(rows, map);
    if (header)
      choices.push({
        source,
        header,
        hasPolicies: !header.missing.length && header.row !== rows.at(-1),
      });
  }
  const full = choices.filter(({ hasPolicies }) => hasPolicies);
  const visible = choices
    .filter(({ source }) => named || !source.hidden)
    .sort((a, b) => a.header.missing.length - b.header.missing.length);
  const chosen =
    visible.find(({ hasPolicies }) => hasPolicies) ?? (full.length ? undefined : visible.at(0));
  // A sheet that lacks a column or two may well be policies under other headings.
  const others = choices
    .filter((each) => each !== chosen && each.header.missing.length <= 2)
    .map(({ source }) => source);
  if (!chosen)
    throw new InputError(
      others.length > 0
        ? `${path} has no visible sheet of policies. Choose with --sheet: ${listed(others)}.`
        : `${path}${named ? `, sheet "${sheet}",` : ''} is empty.`,
    );

  const warnings: string[] = [];
  if (sheet !== undefined && !workbook)
    warnings.push(`--sheet is not used: ${path} is not a workbook.`);
  if (others.length > 0)
    warnings.push(
      `only the sheet "${chosen.source.name}" was read. There seem to be policies in ${listed(others)} too; choose with --sheet.`,
    );
  return { ...chosen, warnings };
}

function sheetNamed(wanted: string, sources: readonly SheetSource[], path: string): SheetSource {
  const typed = wanted.trim().toLowerCase();
  const found =
    sources.find(({ name }) => name?.trim().toLowerCase() === typed) ??
    sources.find((_, i) => String(i + 1) === typed);
  if (found) return found;
  throw new InputError(`${path} has no sheet "${wanted}". Its sheets are ${listed(sources)}.`);
}
