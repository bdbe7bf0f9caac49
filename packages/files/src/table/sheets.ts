import { compact } from './headings.ts';
import { choiceError, type Asking } from './refusals.ts';

/** A `Sheet` or a `SheetSource`. */
interface Tab {
  readonly name?: string;
  readonly hidden: boolean;
}

const namesOf = (sheets: readonly Tab[]): string[] =>
  sheets.map(({ name, hidden }) => `${name}${hidden ? ' (hidden)' : ''}`);

/** By name, or else by place from 1. A text file has one sheet, whatever is asked for. */
function sheetNamed<S extends Tab>(
  sheets: readonly S[],
  wanted: string | number,
  { name, option, warnings }: Asking,
): S {
  const typed = String(wanted).trim();
  if (sheets[0].name === undefined) {
    warnings.push(`${name} is not a workbook, so the sheet "${typed}" is ignored.`);
    return sheets[0];
  }
  const named =
    sheets.find((sheet) => sheet.name === typed) ??
    sheets.find((sheet) => compact(sheet.name ?? '') === compact(typed));
  const placed = sheets.find((_, k) => String(k + 1) === typed);
  if (named && placed && named !== placed)
    warnings.push(`The sheet named "${typed}" is read, and not "${placed.name}" in that place.`);
  const sheet = named ?? placed;
  if (sheet) return sheet;
  throw choiceError(`${name} has no sheet "${typed}"`, option, namesOf(sheets));
}

/**
 * What `find` finds on the sheet that is wanted, or else on the one visible sheet where it finds
 * anything. Undefined if it finds nothing. Several are refused, unless `settle` can choose.
 */
export async function chooseSheet<S extends Tab, Found>(
  sheets: readonly S[],
  wanted: string | number | undefined,
  find: (sheet: S) => Found | undefined | Promise<Found | undefined>,
  asking: Asking,
  settle?: (found: Found[]) => Found | undefined,
): Promise<Found | undefined> {
  if (wanted !== undefined) return find(sheetNamed(sheets, wanted, asking));
  for (const hidden of [false, true]) {
    const tables = new Map<S, Found>();
    for (const sheet of sheets.filter((each) => each.hidden === hidden)) {
      const found = await find(sheet);
      if (found !== undefined) tables.set(sheet, found);
    }
    const found = hidden ? [] : [...tables.values()];
    const chosen = found.length > 1 ? settle?.(found) : found.at(0);
    if (chosen !== undefined) return chosen;
    if (tables.size > 0)
      throw choiceError(
        `${asking.name} has ${hidden ? 'no table on a visible sheet' : 'tables on several sheets'}`,
        asking.option,
        namesOf([...tables.keys()]),
      );
  }
  return undefined;
}
