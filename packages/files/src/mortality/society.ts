/** The Society of Actuaries' two formats, XTbML and its CSV export, read as mortality. */
import { InputError, type MortalityTable } from '@gmxb/model';
import type { Sheet } from '../sheet.ts';
import { consecutive, notMortality, survivorWarnings } from './rates.ts';
import { ignored, type Choice, type Kind, type Reading } from './reading.ts';
import { isUnknown, otherContent, otherPart } from './society/content.ts';
import { parseSocietyExport } from './society/csv-export.ts';
import type { AgeGrid, SocietyDocument } from './society/document.ts';
import { kindOf, probabilitiesOf, requireYearlyRates, statedPower } from './society/quantity.ts';
import { placeUltimate, selectValues } from './society/select.ts';
import { chooseTable, hasBothSexes, tablesOf, type SocietyTable } from './society/tables.ts';
import { parseXtbml } from './society/xtbml.ts';

export { isSocietyExport } from './society/csv-export.ts';
import { basename } from '../source.ts';

export const readXtbml = async (text: string, name: string, choice: Choice): Promise<Reading> =>
  readingOf(await parseXtbml(text, name), choice, name);

export const readSocietyExport = (sheet: Sheet, name: string, choice: Choice): Reading =>
  readingOf(parseSocietyExport(sheet, name), choice, name);

function chooseYear(
  { by, columns }: AgeGrid,
  wanted: number | undefined,
  name: string,
): number | undefined {
  if (by !== 'year') return undefined;
  if (wanted === undefined ? columns.length === 1 : columns.includes(wanted))
    return wanted ?? columns[0];
  const everyYear = columns.length > 6 && columns.at(-1) === columns[0] + columns.length - 1;
  const choices = everyYear ? `${columns[0]} to ${columns.at(-1)}` : columns.join(', ');
  throw new InputError(
    `${name} ${wanted === undefined ? 'has several years' : `has no year ${wanted}`}. Give the year: ${choices}.`,
  );
}

/** Moving the decimal point keeps 9.812 per thousand the same number as 0.009812; dividing would not. */
function shifted(value: number, power: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) - power}`);
}

interface Rates {
  readonly rates: Omit<MortalityTable, 'name'>;
  readonly kind: Kind;
  readonly scale: number;
  readonly warnings: readonly string[];
}

function ratesOf(
  document: SocietyDocument,
  { ultimate, select }: SocietyTable,
  year: number | undefined,
  name: string,
): Rates {
  const entries = [...ultimate.rows].flatMap(([age, row]) => {
    const value = row.get(year ?? ultimate.columns[0]);
    return value === undefined ? [] : [{ age, value, where: `age ${age}` }];
  });
  const raw = entries.map(({ value }) => value);
  const words = `${ultimate.description}; ${document.title}`;
  // A description may say "per 1,000" of a printed table whose file holds plain probabilities.
  const stated = raw.some((value) => value > 1)
    ? statedPower(`${words}; ${document.description}`)
    : 0;
  const unscaled = (values: readonly number[], { scaling }: AgeGrid): number[] =>
    values.map((value) => shifted(value, scaling || stated));
  const asWritten = kindOf(raw, words);
  const scaledKind = kindOf(unscaled(raw, ultimate), words);
  const kind = scaledKind === 'q' ? asWritten : scaledKind;
  const other = otherPart(document, ultimate, kind === 'survivors');
  if (other) throw notMortality(name, other);

  const { firstAge, values } = consecutive(entries, name);
  const q = probabilitiesOf(unscaled(values, ultimate), kind, name);
  const found = { kind, scale: kind === 'survivors' ? 1 : 10 ** (ultimate.scaling || stated) };
  if (!select) {
    if (ultimate.byIssueAge && ultimate.by === 'duration' && ultimate.columns[0] > 1)
      throw new InputError(
        `${name} has rates by age at issue for one duration, and no select rates.`,
      );
    const warnings = kind === 'survivors' ? survivorWarnings(firstAge, values) : [];
    return { ...found, rates: { firstAge, q }, warnings };
  }
  requireYearlyRates(kind, name);
  const given = selectValues(select, name);
  const early = {
    ...given,
    q: given.q.map((row) => probabilitiesOf(unscaled(row, select), kind, name)),
  };
  const placed = placeUltimate(early, { firstAge, q }, ultimate.byIssueAge);
  return {
    ...found,
    rates: { firstAge: placed.firstAge, q, select: early },
    warnings: placed.warnings,
  };
}

function readingOf(document: SocietyDocument, choice: Choice, name: string): Reading {
  const other = otherContent(document);
  if (other) throw notMortality(name, other);
  const tables = tablesOf(document, name);
  // In a table by year, the years are the columns.
  const columnIsYear =
    choice.year === undefined &&
    tables.length === 1 &&
    tables[0].ultimate.by === 'year' &&
    /^\d{4}$/.test(String(choice.column));
  const wanted = columnIsYear
    ? { ...choice, column: undefined, year: Number(choice.column) }
    : choice;
  const chosen = chooseTable(tables, wanted, name);
  const { number, label, sex, ultimate, select } = chosen.table;
  const year = chooseYear(ultimate, wanted.year, name);
  const { rates, kind, scale, warnings } = ratesOf(document, chosen.table, year, name);
  const bySex = hasBothSexes(tables);
  const title = document.title || basename(name);
  const part = tables.length > 1 ? `${number}: ${label || 'no description'}` : undefined;
  const partName = label.startsWith(title) ? label : `${title}, ${label || `part ${number}`}`;
  return {
    table: { name: `${part ? partName : title}${year ? `, ${year}` : ''}`.slice(0, 200), ...rates },
    how: { column: part, year, kind, scale },
    bySex,
    sex,
    warnings: [
      ...chosen.warnings,
      ...(wanted.year !== undefined && year === undefined ? [ignored('year', wanted.year)] : []),
      ...(wanted.sex && !bySex && wanted.sex !== sex ? [ignored('sex', wanted.sex)] : []),
      ...(isUnknown(document.contentType)
        ? [
            `The file's content type is "${document.contentType}". Check that these are death probabilities.`,
          ]
        : []),
      ...(select?.warnings ?? []),
      ...ultimate.warnings,
      ...warnings,
    ],
  };
}
