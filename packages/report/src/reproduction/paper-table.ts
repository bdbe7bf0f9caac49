/** One of a paper's tables with our numbers in it, and the words that explain it. */
import { capitalised, distinct } from '../text.ts';
import {
  COMPARISON,
  convergenceColumns,
  LIMIT,
  listingOf,
  SECOND,
  showCalculated,
  type Columns,
  type Listing,
} from './columns.ts';
import type { Calculated, Cell, Reproduction, TableHeading } from './model.ts';

export type Part =
  | { readonly kind: 'heading' | 'text' | 'note'; readonly text: string }
  | { readonly kind: 'listing'; readonly listing: Listing };

/** More settings than this are left to the data files. */
const MOST_SETTINGS = 3;

const schemeOf = ({ scheme, method }: Calculated): string =>
  scheme.includes(method) ? scheme : `${scheme} (${method})`;

const letterOf = (k: number): string =>
  (k < 26 ? '' : letterOf(Math.floor(k / 26) - 1)) + String.fromCharCode(97 + (k % 26));

function bySchemes(numbers: readonly Calculated[], most = MOST_SETTINGS): string[] {
  return distinct(numbers.map(schemeOf)).map((scheme) => {
    const settings = distinct(
      numbers.flatMap((each) => (schemeOf(each) === scheme ? each.setting : [])),
    );
    return `${scheme}: ${settings.length > most ? 'the JSON gives each setting' : settings.join('; ')}.`;
  });
}

/** Each scheme is said once. If there are several, a letter on each row says which. */
function runsOf(cells: readonly Cell[]) {
  const kindOf = (cell: Cell): string =>
    `${cell.limit || cell.about === 'scheme' ? 'one run, and not the true value' : 'the true value'}. ${schemeOf(cell)}`;
  const kinds = distinct(cells.map(kindOf));
  const letter = (cell: Cell): string =>
    kinds.length > 1 ? letterOf(kinds.indexOf(kindOf(cell))) : '';
  const sentences = kinds.map((kind) => {
    const group = cells.filter((cell) => kindOf(cell) === kind);
    const [start, [run]] = [kind.split('. ')[0], bySchemes(group, 2 * MOST_SETTINGS)];
    return `${kinds.length > 1 ? `In run ${letter(group[0])}, ours` : 'Ours'} is ${start}. ${run}`;
  });
  return { letter, sentences };
}

function notesOf(cells: readonly Cell[]) {
  const textsOf = ({ assumed = '', source = '', note }: Cell): string[] =>
    [assumed && `Assumed: ${assumed}`, source && `Quoted from ${source}.`, note].filter(Boolean);
  const notes = distinct(cells.flatMap(textsOf));
  const numberOf = (note: string): number => notes.indexOf(note) + 1;
  const numbers = (cell: Cell): string => textsOf(cell).map(numberOf).join(', ');
  return { numbers, sentences: notes.map((note) => `Note ${numberOf(note)}. ${note}`) };
}

/** A scheme that a cell has several times gets a column for each setting, such as "Level 2". */
function besideParts(cells: readonly Cell[]): Part[] {
  const having = cells.filter(({ beside }) => beside?.length);
  if (having.length === 0) return [];
  const named = ({ beside = [] }: Cell) =>
    new Map(
      beside.map((number) => {
        const repeats = beside.some((other) => other !== number && other.scheme === number.scheme);
        return [capitalised(repeats ? number.setting.split(':')[0] : number.scheme), number];
      }),
    );
  const names = distinct(having.flatMap((cell) => [...named(cell).keys()]));
  const columns: Columns = { Paper: COMPARISON.Paper, Ours: COMPARISON.Ours, ...LIMIT };
  for (const name of names.sort(new Intl.Collator('en', { numeric: true }).compare))
    columns[name] = (cell) => showCalculated(cell, named(cell).get(name));
  const numbers = having.flatMap(({ beside = [] }) => beside);
  const key = bySchemes(numbers, 2 * MOST_SETTINGS);
  return [
    { kind: 'text', text: 'Further numbers of ours, which are not judged:' },
    { kind: 'listing', listing: listingOf(having, columns) },
    { kind: 'note', text: key.map(capitalised).join(' ') },
  ];
}

const UNCONFIRMED =
  "* The second method agrees with ours, but is too rough to rule out the paper's number.";
const EXPLANATIONS = {
  'Our ratio':
    "A ratio is the change before a refinement over the change that it makes. The paper's are from its printed digits.",
  'Our time, s': 'Our times are for one solve on one thread.',
  "Paper's time, s": "The paper's times are its CPU times, on its own machine.",
};

export function paperTable({ cells: all }: Reproduction, heading: TableHeading): Part[] {
  const cells = all.filter((cell) => cell.paper === heading.paper && cell.table === heading.table);
  const [runs, notes] = [runsOf(cells), notesOf(cells)];
  const judged = { Run: runs.letter, ...COMPARISON, Note: notes.numbers };
  const listing = listingOf(cells, {
    ...judged,
    ...LIMIT,
    ...SECOND,
    ...convergenceColumns(cells),
  });
  const key = [
    ...bySchemes(cells.flatMap(({ limit }) => limit ?? [])).map(
      (run) => `The limit is the true value, by ${run}`,
    ),
    ...bySchemes(cells.flatMap(({ second }) => second ?? [])).map((run) => `Second method: ${run}`),
    ...(cells.some(({ unconfirmed }) => unconfirmed) ? [UNCONFIRMED] : []),
    ...Object.entries(EXPLANATIONS).flatMap(([name, text]) =>
      listing[0].includes(name) ? text : [],
    ),
  ];
  return [
    { kind: 'listing', listing },
    ...[...runs.sentences, `A match: ${heading.tolerance}`, key.join(' '), ...notes.sentences]
      .filter(Boolean)
      .map((text): Part => ({ kind: 'note', text })),
    ...besideParts(cells),
  ];
}
