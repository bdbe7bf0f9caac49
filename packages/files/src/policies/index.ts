/** An extract of policies in force, and the account of how it was read. */
import { InputError } from '@gmxb/model';
import { sourcesFrom } from '../sheet.ts';
import { contentOf } from '../source.ts';
import { linesText, valuationDay } from '../table/index.ts';
import { policiesIn, type Policy } from './cells.ts';
import { extractUnder, findHeader, MOST_TITLE_ROWS } from './columns.ts';
import type { Extract, PolicyOptions } from './columns.ts';
import { checkedMap, isInMonths } from './headings.ts';
import { withProducts } from './products.ts';
import { withoutOtherRows } from './rows.ts';

const MOST_MEGABYTES = 100;
const MOST_POLICIES = 1_000_000;
/** With room for a title and for totals. */
const MOST_ROWS = MOST_POLICIES + 2 * MOST_TITLE_ROWS;

type HeadingRead = Readonly<{ heading: string; readAs: string | null; meaning?: string }>;

const MEANINGS: Record<string, string> = {
  age: 'at issue',
  spouseAge: 'at issue',
  count: 'weights the totals',
  product: "checked against the scenario's contract",
};

/** Each heading, with the field or scenario key that it gave, or null if it was not used. */
const headingsRead = ({ header, columns }: Extract) =>
  header.cells.flatMap((heading, index): HeadingRead[] => {
    const used = columns.filter((column) => column.index === index);
    if (used.length === 0) return heading ? [{ heading, readAs: null }] : [];
    const time = isInMonths(heading) ? 'months since issue, divided by 12' : 'years since issue';
    const meanings: Record<string, string> = { ...MEANINGS, time };
    return used.map(({ field }) => ({ heading, readAs: field, meaning: meanings[field] }));
  });

function repeatedIds(policies: readonly Policy[]): string[] {
  const seen = new Set<unknown>();
  const repeats = policies.filter(({ id }) => id !== undefined && seen.size === seen.add(id).size);
  if (repeats.length === 0) return [];
  const [{ id, line }, ...others] = repeats;
  const lines = [policies.find((policy) => policy.id === id)?.line, line];
  const more =
    others.length > 0
      ? `, and ${linesText(others.map((policy) => Number(policy.line)))} also repeat${others.length > 1 ? '' : 's'} an id`
      : '';
  return [
    `the id ${String(id)} is on lines ${lines.join(' and ')}${more}. Every row is valued, and counts in the totals.`,
  ];
}

/** Each row as an object with its `line`, and with a `problem` if it cannot be read. */
export async function readPolicies(path: string, given: PolicyOptions = {}) {
  const options = { ...given, map: checkedMap(given.map) };
  const { date, interruptible = async (step) => step() } = options;
  const valuation = date === undefined ? undefined : valuationDay(date);
  const sources = await sourcesFrom((await contentOf(path, MOST_MEGABYTES)).bytes, path);
  const found = await interruptible(() => findHeader(sources, options, path));
  const headed = extractUnder(found, options);
  const { name, source, header, warnings } = headed;

  const tooMany = `${name} has more than the limit of ${MOST_POLICIES} policies. Split it into several files.`;
  if (await interruptible(() => source.hasMoreRowsThan(MOST_ROWS))) throw new InputError(tooMany);
  const all = await interruptible(() => source.read(MOST_ROWS + 1));
  return interruptible(() => {
    const { rows, skipped } = withoutOtherRows(all.rows, headed);
    if (all.rows.length > MOST_ROWS || rows.length > MOST_POLICIES) throw new InputError(tooMany);
    if (rows.length === 0)
      throw new InputError(`${name} has no policies under its header on line ${header.line}.`);

    const extract = withProducts(headed, rows);
    warnings.push(...all.warnings);
    const { policies, conventions, empty } = policiesIn(rows, extract, valuation);
    warnings.push(...repeatedIds(policies));
    const columns = headingsRead(extract);
    const unused = columns.filter(({ readAs }) => !readAs).map(({ heading }) => heading);
    if (unused.length > 0) warnings.push(`these columns are not used: ${unused.join(', ')}.`);
    const notes = [...conventions, ...skipped, ...empty];
    const reading = { sheet: source.name, headerLine: header.line, columns, notes, warnings };
    return { policies, reading };
  });
}

export type PolicyReading = Awaited<ReturnType<typeof readPolicies>>['reading'];
