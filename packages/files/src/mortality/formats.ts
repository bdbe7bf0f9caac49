import { InputError } from '@gmxb/model';
import { decodeText } from '../decode.ts';
import { sheetsFrom, type Sheet } from '../sheet.ts';
import { contentOf, type Source } from '../source.ts';
import { chooseSheet, type Asking } from '../table/index.ts';
import { plainSeries } from './plain/series.ts';
import { ignored, type Choice } from './reading.ts';
import type { Series } from './series.ts';
import { parseSocietyExport } from './society/csv-export.ts';
import { societySeries } from './society/series.ts';
import { parseXtbml } from './society/xtbml.ts';

const MOST_MEGABYTES = 20;

interface SheetRules {
  /** A sheet without such a series is passed over. */
  readonly isWanted: (series: Series) => boolean;
  /** What to read if several sheets have one. Undefined refuses them. */
  readonly settle: (tables: Series[][], warnings: string[]) => Series[] | undefined;
}

/** The series of a file, in whichever format its content shows, and what is needed to choose among them. */
export async function seriesIn(
  file: Source,
  { sheet: wanted }: Choice,
  { isWanted, settle }: SheetRules,
): Promise<{ all: Series[]; asking: Asking }> {
  const { name, bytes } = await contentOf(file, MOST_MEGABYTES);
  const warnings: string[] = [];
  const asking = { name, option: 'the column', warnings };
  const text = decodeText(bytes);
  const sheets = text.trimStart().startsWith('<') ? [] : await sheetsFrom(bytes, name);
  const isWorkbook = sheets.at(0)?.name !== undefined;
  if (!isWorkbook && wanted !== undefined) warnings.push(ignored('sheet', wanted));
  if (sheets.length === 0)
    return { all: societySeries(await parseXtbml(text, name), name), asking };

  // If no sheet has what is wanted, the first with anything is refused for what it holds.
  let other: Series[] | undefined;
  function find(sheet: Sheet): Series[] | undefined {
    const document = parseSocietyExport(sheet, name);
    const found = (document ? societySeries(document, name) : plainSeries(sheet, name)).map(
      (series) => ({
        ...series,
        sheet: sheet.name,
        warnings: [...sheet.warnings, ...series.warnings],
      }),
    );
    if (found.length > 0) other ??= found;
    return found.some(isWanted) ? found : undefined;
  }
  const ofSheet = { ...asking, option: 'the sheet' };
  const chosen = isWorkbook
    ? await chooseSheet(sheets, wanted, find, ofSheet, (tables) => settle(tables, warnings))
    : find(sheets[0]);
  const all = chosen ?? other;
  if (!all)
    throw new InputError(`${name} has no table with a column of ages and a column of rates.`);
  return { all, asking };
}
