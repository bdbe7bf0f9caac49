/** Finds the header of a sheet of policies, and decides which column gives what. */
import { InputError } from '@gmxb/model';
import type { DateOrder } from '../sheets/dates.ts';
import type { DecimalMark } from '../sheets/numbers.ts';
import { filled, type Row, type SheetSource } from '../sheets/rows.ts';
import { chooseSheet, compact, fieldsIn, tableUnder, type Headed } from '../table/index.ts';
import { doubtAbout, meaningOf, REQUIRED } from './headings.ts';

/** The header is sought among this many rows. */
export const MOST_TITLE_ROWS = 200;
const IMPROVEMENT = /^holder(\.spouse)?\.improvement/i;

export interface PolicyOptions {
  /** For a field or a scenario key, a heading or a column's number from 1. An empty one leaves the field out. */
  readonly map?: Readonly<Record<string, string>>;
  /** A name, or a number from 1. */
  readonly sheet?: string;
  /** The valuation date, as YYYY-MM-DD. */
  readonly date?: string;
  readonly dateOrder?: DateOrder;
  readonly decimal?: DecimalMark;
  /** Whether the scenario has an improvement of mortality, and so needs each policy's year of issue. */
  readonly improved?: boolean;
  /** The scenario's, against which a column of products is checked. */
  readonly contract?: unknown;
  /** Runs each step that takes seconds for a large file, so that the caller can break it off. */
  readonly interruptible?: <Result>(step: () => Result | Promise<Result>) => Promise<Result>;
}

/** Its field may be a scenario key. */
export type Column = Headed<{ readonly field: string }>;

/** A row as a header, whether or not it is one. It may have several candidates for one field. */
function asHeader(row: Row, { map = {} }: PolicyOptions) {
  const warnings: string[] = [];
  const mapped = Object.entries(map).map(([field, wanted]) => ({ field, wanted }));
  const candidates = fieldsIn(row.cells, mapped, meaningOf, warnings);
  const has = (field: string): boolean => candidates.some((each) => each.field === field);
  const dated = (field: string): boolean =>
    has('issueDate') && (field === 'time' || (field === 'age' && has('birthDate')));
  const missing = REQUIRED.filter((field) => !has(field) && !dated(field));
  return { row, candidates, has, missing, warnings };
}

/** The header on the sheet that is asked for, or else on the first visible one with policies. */
export async function findHeader(sources: SheetSource[], options: PolicyOptions, name: string) {
  const { sheet } = options;
  async function headerOn(source: SheetSource) {
    const { rows } = await source.read(MOST_TITLE_ROWS);
    const score = (row: Row) => 1 + REQUIRED.length - asHeader(row, options).missing.length;
    const row = tableUnder(rows, score)?.header;
    return row && { ...asHeader(row, options), source, hasRows: row !== rows.at(-1) };
  }
  type Found = NonNullable<Awaited<ReturnType<typeof headerOn>>>;
  // A sheet that lacks a column or two may well be policies under other headings.
  const likely = (header?: Found): boolean => !!header && header.missing.length <= 2;
  const first = (all: Found[]) => all.find((one) => one.hasRows && !one.missing.length) ?? all[0];
  const warnings: string[] = [];
  const asking = { name, option: '--sheet', warnings };
  const found = await chooseSheet(sources, sheet, headerOn, asking, likely, first);
  if (!found) throw new InputError(`${name}${sheet ? `, sheet "${sheet}",` : ''} is empty.`);
  const others: string[] = [];
  for (const source of sheet === undefined ? sources : [])
    if (source !== found.source && likely(await headerOn(source)))
      others.push(`"${source.name}"${source.hidden ? ' (hidden)' : ''}`);
  if (others.length > 0)
    warnings.push(
      `only the sheet "${found.source.name}" was read. There seem to be policies in ${others.join(', ')} too; choose with --sheet.`,
    );
  const ofSheet = sources.length > 1 ? ` (sheet "${found.source.name}")` : '';
  return { ...found, name: name + ofSheet, warnings: [...warnings, ...found.warnings] };
}

type Header = Awaited<ReturnType<typeof findHeader>>;

function requireColumns({ name, row, has, missing }: Header, { map = {} }: PolicyOptions): void {
  const lost = Object.keys(map).find((field) => map[field] && !has(field));
  if (!lost && missing.length === 0) return;
  const sentences = [
    `${name} has no column ${lost ? `"${map[lost]}", which --map gives for ${lost}` : missing.join(', ')}.`,
    ...missing.flatMap((field) => row.cells.flatMap((cell) => doubtAbout(field, cell) ?? [])),
    `The headings on line ${row.line} are: ${filled(row).slice(0, 40).join(', ').slice(0, 600)}.`,
    ...(lost ? [] : [`If one of them is meant, add --map ${missing[0]}=HEADING.`]),
  ];
  throw new InputError(sentences.join(' '));
}

/** A sheet whose columns are settled. Each step that reads it adds to its `warnings`. */
export type Extract = ReturnType<typeof extractUnder>;

/** With one column for each field that is used. */
export function extractUnder(header: Header, options: PolicyOptions) {
  requireColumns(header, options);
  const { name, source, row, candidates, has, warnings } = header;
  const { map = {}, improved, date } = options;
  const dated = date !== undefined;
  const all = (field: string): Column[] => candidates.filter((each) => each.field === field);
  const isOwnName = ({ field, heading }: Column): boolean => compact(field) === compact(heading);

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
  const needsYear = improved || candidates.some(({ field }) => IMPROVEMENT.test(field));
  const yearFromDates =
    needsYear &&
    has('issueDate') &&
    map.issueYear !== '' &&
    !candidates.some(({ field }) => /^(holder\.)?issueYear$/i.test(field));
  const unused: Record<string, boolean> = {
    time: timeFromDates,
    age: ageFromDates,
    birthDate: !ageFromDates,
    issueDate: !ageFromDates && !timeFromDates && !yearFromDates,
    issueYear: !needsYear && !map.issueYear,
  };

  if (dated && !timeFromDates)
    warnings.push(`--date does not set the time, which comes from "${all('time')[0].heading}".`);
  const ownNames = REQUIRED.every((field) => all(field).some(isOwnName));
  const columns = candidates.filter((column) => {
    const { field } = column;
    if (unused[field]) return false;
    const rivals = candidates.filter((other) => compact(other.field) === compact(field));
    if (rivals.length === 1 || field === 'product') return true;
    const choices = rivals.map(({ heading, index }) =>
      rivals.filter((other) => other.heading === heading).length > 1
        ? `--map ${field}=${index + 1}`
        : `--map "${field}=${heading}"`,
    );
    // A header wholly in our own names means them, but beside an issue age, "age" is another age.
    if (!ownNames || field === 'age' || rivals.filter(isOwnName).length !== 1)
      throw new InputError(
        `${name} has ${rivals.length === 2 ? 'two' : 'several'} columns that could be ${field}. Choose with ${choices.join(' or ')}.`,
      );
    if (!isOwnName(column))
      warnings.push(
        `"${column.heading}" could also be ${field}. To use it, add ${choices[rivals.indexOf(column)]}.`,
      );
    return isOwnName(column);
  });
  warnings.push(...columns.flatMap(({ field, heading }) => doubtAbout(field, heading) ?? []));
  const age = columns.find(({ field }) => field === 'age');
  if (age && isOwnName(age) && !ownNames && !map.age)
    warnings.push(`"${age.heading}" is taken as the age at issue, not the age now.`);
  return { ...options, name, source, header: row, columns, yearFromDates, warnings };
}
