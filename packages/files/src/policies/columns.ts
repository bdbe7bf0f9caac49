/** Finds the header of a sheet of policies, and decides which column gives what. */
import { InputError, suggest } from '@gmxb/model';
import type { Row } from '../sheet.ts';
import { compact, fieldsIn } from '../table/index.ts';
import { doubtAbout, fieldOf, FIELDS, isScenarioKey, REQUIRED } from './headings.ts';

/** For a field or a scenario key, a heading or a column's number from 1. An empty one leaves the field out. */
export type HeadingMap = Readonly<Record<string, string>>;

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** A field or a scenario key. */
  readonly key: string;
}

export interface Header {
  readonly row: Row;
  /** There may be several for one key. */
  readonly candidates: readonly Column[];
  /** The required fields that nothing gives. */
  readonly missing: readonly string[];
  readonly warnings: readonly string[];
}

const IMPROVEMENT = /^holder(\.spouse)?\.improvement/i;

function meaningOf(heading: string): { field: string } | undefined {
  const field = isScenarioKey(heading) ? heading : fieldOf(heading);
  return field ? { field } : undefined;
}

/** With each field under its own name. */
export function checkedMap(map: HeadingMap): HeadingMap {
  const entries = Object.entries(map).map(([name, heading]) => {
    const key = meaningOf(name)?.field;
    if (key) return [key, heading.trim()] as const;
    throw new InputError(
      `--map: "${name}" is neither a field nor a scenario key. ${suggest(name, FIELDS)}`,
    );
  });
  return Object.fromEntries(entries);
}

/** A row as a header, whether or not it is one. */
export function asHeader(row: Row, map: HeadingMap): Header {
  const warnings: string[] = [];
  const mapped = Object.entries(map).map(([field, wanted]) => ({ field, wanted }));
  const candidates = fieldsIn(row.cells, mapped, meaningOf, warnings).map(
    ({ field: key, index, heading }) => ({ key, index, heading }),
  );
  const has = (field: string): boolean => candidates.some(({ key }) => key === field);
  const dated = (field: string): boolean =>
    has('issueDate') && (field === 'time' || (field === 'age' && has('birthDate')));
  const missing = REQUIRED.filter((field) => !has(field) && !dated(field));
  return { row, candidates, missing, warnings };
}

function missingColumns({ row, candidates, missing }: Header, map: HeadingMap): string {
  const unknown = Object.entries(map).find(
    ([key, heading]) => heading && !candidates.some((column) => column.key === key),
  );
  const doubts = missing.flatMap((field) =>
    row.cells.flatMap((cell) => doubtAbout(field, cell) ?? []),
  );
  const found = row.cells.filter(Boolean).slice(0, 40).join(', ').slice(0, 600);
  return [
    `has no column ${unknown ? `"${unknown[1]}", which --map gives for ${unknown[0]}` : missing.join(', ')}.`,
    ...doubts,
    `The headings on line ${row.line} are: ${found}.`,
    ...(unknown ? [] : [`If one of them is meant, add --map ${missing[0]}=HEADING.`]),
  ].join(' ');
}

/** One column for each key that is used. `dated` says that there is a valuation date, and `improved` that the scenario has an improvement. */
export function columnsOf(
  header: Header,
  { map, dated, improved }: { map: HeadingMap; dated: boolean; improved: boolean },
  name: string,
): { columns: Column[]; yearFromDates: boolean; warnings: string[] } {
  const { candidates } = header;
  const all = (field: string): Column[] => candidates.filter(({ key }) => key === field);
  const has = (field: string): boolean => all(field).length > 0;
  if (header.missing.length > 0 || Object.keys(map).some((key) => map[key] && !has(key)))
    throw new InputError(`${name} ${missingColumns(header, map)}`);
  const isOwnName = ({ key, heading }: Column): boolean => compact(key) === compact(heading);

  const timeFromDates = has('issueDate') && (!has('time') || (dated && !map.time));
  if (timeFromDates && !dated)
    throw new InputError(
      `${name} gives dates of issue, and no time in force. Add the valuation date, as --date YYYY-MM-DD.`,
    );
  // Beside the dates, a bare "Age" is as likely the attained age.
  const ageFromDates =
    has('birthDate') &&
    has('issueDate') &&
    (!has('age') ||
      Boolean(map.birthDate && !map.age) ||
      (dated && !map.age && all('age').every(isOwnName)));
  // Policies of different years share no solve, so the year is read only where it matters.
  const needsYear = improved || candidates.some(({ key }) => IMPROVEMENT.test(key));
  const yearFromDates =
    needsYear &&
    has('issueDate') &&
    map.issueYear !== '' &&
    !candidates.some(({ key }) => /^(holder\.)?issueYear$/i.test(key));
  const unused: Record<string, boolean> = {
    time: timeFromDates,
    age: ageFromDates,
    birthDate: !ageFromDates,
    issueDate: !ageFromDates && !timeFromDates && !yearFromDates,
    issueYear: !needsYear && !map.issueYear,
  };

  const warnings = [...header.warnings];
  if (dated && !timeFromDates)
    warnings.push(`--date does not set the time, which comes from "${all('time')[0].heading}".`);
  const ownNames = REQUIRED.every((field) => all(field).some(isOwnName));
  const columns = candidates.filter((column) => {
    const { key } = column;
    if (unused[key]) return false;
    const rivals = candidates.filter((other) => compact(other.key) === compact(key));
    if (rivals.length === 1 || key === 'product') return true;
    const choices = rivals.map(({ heading, index }) =>
      rivals.filter((other) => other.heading === heading).length > 1
        ? `--map ${key}=${index + 1}`
        : `--map "${key}=${heading}"`,
    );
    // A header wholly in our own names means them, but beside an issue age, "age" is another age.
    if (!ownNames || key === 'age' || rivals.filter(isOwnName).length !== 1)
      throw new InputError(
        `${name} has ${rivals.length === 2 ? 'two' : 'several'} columns that could be ${key}. Choose with ${choices.join(' or ')}.`,
      );
    if (!isOwnName(column))
      warnings.push(
        `"${column.heading}" could also be ${key}. To use it, add ${choices[rivals.indexOf(column)]}.`,
      );
    return isOwnName(column);
  });
  warnings.push(...columns.flatMap(({ key, heading }) => doubtAbout(key, heading) ?? []));
  const age = columns.find(({ key }) => key === 'age');
  if (age && isOwnName(age) && !ownNames && !map.age)
    warnings.push(`"${age.heading}" is taken as the age at issue, not the age now.`);
  return { columns, yearFromDates, warnings };
}
