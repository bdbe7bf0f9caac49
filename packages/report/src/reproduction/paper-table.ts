/** One of a paper's tables with our numbers in it, and the words that explain it. */
import { capitalised } from '../tables.ts';
import {
  COMPARISON,
  convergenceColumns,
  distinct,
  FROM_LIMIT,
  LIMIT,
  listingOf,
  OURS,
  PAPER,
  SECOND,
  showCalculated,
  VERDICT,
  type Column,
  type Listing,
} from './columns.ts';
import type { Calculated, Cell, Reproduction, TableHeading } from './model.ts';

export type Part =
  | { readonly kind: 'text' | 'note'; readonly text: string }
  | { readonly kind: 'listing'; readonly listing: Listing };

const QUESTIONS = {
  scheme: "what the paper's scheme gives at the paper's setting",
  limit: 'the true value',
};
/** More settings than this, for a number that is not judged, are left to the data files. */
const MOST_SETTINGS = 3;

const cellsOf = ({ cells }: Reproduction, { paper, table }: TableHeading): Cell[] =>
  cells.filter((cell) => cell.paper === paper && cell.table === table);

const schemeOf = ({ scheme, method }: Calculated): string =>
  scheme.includes(method) ? scheme : `${scheme} (${method})`;

const letterOf = (k: number): string =>
  (k < 26 ? '' : letterOf(Math.floor(k / 26) - 1)) + String.fromCharCode(97 + (k % 26));

/** Each scheme and setting is said once. If there are several, a letter on each row says which. */
function runsOf(cells: readonly Cell[]): { column: Column; sentences: string[] } {
  const kindOf = (cell: Cell): string => `${cell.about} ${schemeOf(cell)}`;
  const runOf = (cell: Cell): string => `${kindOf(cell)} ${cell.setting}`;
  const kinds = distinct(cells.map(kindOf)).map((kind) => cells.filter((c) => kindOf(c) === kind));
  const runs = distinct(kinds.flat().map(runOf));
  const letter = (cell: Cell): string =>
    runs.length > 1 ? letterOf(runs.indexOf(runOf(cell))) : '';
  const sentences = kinds.map((group) => {
    const letters = distinct(group.map(letter));
    const which =
      letters.length > 1
        ? `runs ${letters[0]} ${letters.length > 2 ? 'to' : 'and'} ${letters.at(-1)}`
        : `run ${letters[0]}`;
    const settings = distinct(
      group.map((cell) => (letters.length > 1 ? `(${letter(cell)}) ` : '') + cell.setting),
    );
    return `${kinds.length > 1 ? `In ${which}, ours` : 'Ours'} is ${QUESTIONS[group[0].about]}. Scheme: ${schemeOf(group[0])}. Setting: ${settings.join('; ')}.`;
  });
  return { column: ['Run', letter], sentences };
}

/** Settings that begin with the same words say them once: "refined to 0.1 or 0.2". */
function alternatives(settings: readonly string[]): string {
  const [start] = /^\D* |/.exec(settings[0]) ?? [''];
  const shared = settings.every((setting) => setting.startsWith(start)) ? start : '';
  return shared + settings.map((setting) => setting.slice(shared.length)).join(' or ');
}

function described(what: string, all: readonly (Calculated | undefined)[]): string[] {
  const numbers = all.filter((each) => each !== undefined);
  const schemes = distinct(numbers.map(schemeOf)).map((scheme) => {
    const settings = distinct(
      numbers.filter((each) => schemeOf(each) === scheme).map(({ setting }) => setting),
    );
    return `${scheme}, ${settings.length > MOST_SETTINGS ? 'at settings that the JSON gives for each case' : alternatives(settings)}`;
  });
  return schemes.length > 0 ? [`${what}: ${schemes.join('; or ')}.`] : [];
}

/** Numbered notes. Sentences that end every note are said once, after them. */
function notesOf(cells: readonly Cell[]): { column: Column; sentences: string[] } {
  const notes = distinct(cells.map(({ note }) => note).filter(Boolean));
  const sentences = notes.length > 1 ? notes[0].split(/(?<=\.) (?=[A-Z])/) : [];
  const ending = sentences
    .map((_, k) => ` ${sentences.slice(k).join(' ')}`)
    .find((end) => notes.every((note) => note.endsWith(`.${end}`)));
  return {
    column: ['Note', ({ note }) => (note ? String(notes.indexOf(note) + 1) : '')],
    sentences: [
      ...notes.map((note, k) => `Note ${k + 1}. ${ending ? note.slice(0, -ending.length) : note}`),
      ...(ending ? [`On all these notes:${ending}`] : []),
    ],
  };
}

/** A scheme that a cell has several times gets a column for each setting, such as "Level 2". */
function besideParts(cells: readonly Cell[]): Part[] {
  const having = cells.filter(({ beside }) => beside?.length);
  if (having.length === 0) return [];
  const all = having.flatMap(({ beside = [] }) => beside);
  const repeats = (scheme: string): boolean =>
    having.some(({ beside = [] }) => beside.filter((each) => each.scheme === scheme).length > 1);
  const repeated = distinct(all.map(({ scheme }) => scheme)).filter(repeats);
  const briefly = (setting: string): string => setting.split(':')[0];
  const ambiguous = having.some(
    ({ beside = [] }) =>
      distinct(beside.map(({ scheme, setting }) => scheme + briefly(setting))).length <
      beside.length,
  );
  function nameOf({ scheme, setting }: Calculated): string {
    if (!repeated.includes(scheme)) return scheme;
    const name = ambiguous ? setting : briefly(setting);
    return repeated.length > 1 ? `${scheme}, ${name}` : capitalised(name);
  }
  const schemes = distinct(all.map(({ scheme }) => scheme));
  const names = distinct(
    schemes.flatMap((scheme) =>
      all
        .filter((each) => each.scheme === scheme)
        .map(nameOf)
        .sort(new Intl.Collator('en', { numeric: true }).compare),
    ),
  );
  const columns = names.map((name): Column => [
    name,
    (cell) =>
      showCalculated(
        cell,
        cell.beside?.find((each) => nameOf(each) === name),
      ),
  ]);
  const keys = schemes.map((scheme) => {
    const numbers = all.filter((each) => each.scheme === scheme);
    const settings = distinct(numbers.map(({ setting }) => setting));
    return `${schemeOf(numbers[0])}: ${settings.join('; ')}.`;
  });
  return [
    { kind: 'text', text: 'Further numbers of ours, which are not judged:' },
    { kind: 'listing', listing: listingOf(having, [PAPER, OURS, LIMIT, ...columns]) },
    { kind: 'note', text: keys.join(' ') },
  ];
}

const EXPLANATIONS = {
  Allowed:
    'Where the paper does not state its grid, the verdict rests on how far ours is from the limit, against what is allowed.',
  'Our ratio':
    "A ratio is the change before a refinement over the change that it makes. The paper's are from its printed digits.",
  'Our time, s': 'Our times are for one solve on one thread.',
  "Paper's time, s": "The paper's times are its CPU times, on its own machine.",
};

export function paperTable(reproduction: Reproduction, heading: TableHeading): Part[] {
  const cells = cellsOf(reproduction, heading);
  const [runs, notes] = [runsOf(cells), notesOf(cells)];
  const listing = listingOf(cells, [
    runs.column,
    ...COMPARISON,
    VERDICT,
    notes.column,
    LIMIT,
    ...FROM_LIMIT,
    SECOND,
    ...convergenceColumns(cells),
  ]);
  const key = [
    ...described(
      'The limit is the true value',
      cells.map(({ limit }) => limit),
    ),
    ...described(
      'Second method',
      cells.filter(SECOND[1]).map(({ second }) => second),
    ),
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
