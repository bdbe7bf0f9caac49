/** The report's content, once, for HTML and Markdown to set. */
import type { Chart } from '../charts/chart.ts';
import { distinct } from '../text.ts';
import { COMPARISON, listingOf, SECOND, type Listing } from './columns.ts';
import type { Cell, Coverage, Drawn, Reproduction } from './model.ts';
import { missesText, movedText, NOTHING_IN_COMMON } from './outcomes.ts';
import { paperTable, type Part } from './paper-table.ts';
import { coverageListing, madeBy, matrix, provenance, scoreboard } from './summaries.ts';

export type Block =
  | Part
  | { readonly kind: 'charts'; readonly charts: readonly Chart[]; readonly file: string }
  | { readonly kind: 'items'; readonly items: readonly string[] };

export const TITLE = 'Published numbers, recomputed by gmxb';

const heading = (text: string): Block => ({ kind: 'heading', text });
const text = (words: string): Block => ({ kind: 'text', text: words });
const list = (rows: Listing): Block => ({ kind: 'listing', listing: rows });

const VERDICT_RULES = [
  "Two questions are kept apart: what a scheme gives at the paper's own setting, and what the true value is. Each table says which it is about. A number on a fixed grid is exact for that grid, and the true value stands beside it as the limit. Differences are taken before rounding, and fees are in basis points (bp).",
  'A tolerance comes from the paper alone: half a unit of its last digit, plus its own change between grids or three of its standard errors. Where it gives neither, the rounding is all. A number matches if ours is within the tolerance, and our error is at most a third of that. Where a scheme is run, the limit must also be within three tolerances of that run.',
  'It differs if ours is outside the tolerance, a method of another family agrees with our true value and not with the paper, each error is at most a third of its gap to the paper, and a note gives what is known of the cause. A difference is unconfirmed if the other family agrees, but cannot be made that sharp.',
  'Anything else fails: a run too rough to decide, a true value that a separate implementation contradicts, or a solver that is further from our true value than twice its stated error plus ours. Counts of iterations and ratios belong to one scheme, so they match or fail. They are tallied apart, and so are numbers that a paper quotes from others, and those for which we had to assume an input.',
];
const NO_PICTURES =
  "We did not have the papers' pictures. Each figure is drawn from its caption, and checked against what the text says it shows.";
const AGREEMENT =
  'Values at the default tolerance. Methods agree if every two are within the sum of their errors.';
const SPEEDS =
  'The error that each method states, against its time on one thread after a warm-up, as its tolerance tightens. A run is left out if a quicker one was as sharp, and so is a method with only one such run.';
const COVERAGE = {
  named: 'Values on random scenarios, each set against a tighter run of another method.',
  all: 'Random scenarios, valued close to a date and a kink for Greeks, portfolios and half of the fees. Each result is set against a tighter run of a different method or, where none has half its error, against its own finer grids. The manual\'s page on cross-validation says which draws of "gmxb reproduce coverage" the bundled table is from.',
};

export const DOES_NOT_HOLD = 'Does not hold';

const statements = (checks: Drawn['checks'], observations: readonly string[] = []): Block => ({
  kind: 'items',
  items: [
    ...checks.map(({ claim, holds }) => `${holds ? 'Holds' : DOES_NOT_HOLD}: ${claim}`),
    ...observations.map((observation) => `We measure: ${observation}`),
  ],
});

/** A name that is safe in a path, a link and a LaTeX label. */
export const fileStem = (...parts: string[]): string =>
  parts.join('-').replace(/[^a-z\d.]+/gi, '-');

export const citationOf = ({ papers }: Reproduction, paper: string): string =>
  papers.find((each) => each.paper === paper)?.citation ?? paper;

export function paperBlocks(reproduction: Reproduction, paper: string): Block[] {
  const tables = reproduction.tables
    .filter((table) => table.paper === paper)
    .flatMap((table) => [
      heading(`Table ${table.table}${table.title && `: ${table.title}`}`),
      ...paperTable(reproduction, table),
    ]);
  const figures = reproduction.figures
    .filter((figure) => figure.paper === paper)
    .flatMap(({ figure, title, charts, checks, observations }): Block[] => [
      heading(`Figure ${figure.replace(/^table-/, 'of ours on Table ')}: ${title}`),
      { kind: 'charts', charts, file: `${fileStem(paper, 'figure', figure)}.svg` },
      statements(checks, observations),
    ]);
  return [...tables, ...figures];
}

/** Cells of several tables, under the names of their papers. */
export const acrossTables = (reproduction: Reproduction, cells: readonly Cell[]): Listing =>
  listingOf(
    cells,
    { ...COMPARISON, ...SECOND },
    ({ paper, table }) => `${citationOf(reproduction, paper)}, Table ${table}`,
  );

const ifAny = (items: readonly unknown[], ...blocks: Block[]): Block[] =>
  items.length > 0 ? blocks : [];

function discrepancies(reproduction: Reproduction): Block[] {
  const cells = reproduction.cells.filter(({ verdict }) => verdict !== 'match');
  const words = 'Every number that does not match. What is known of each cause is under its table.';
  const figures = reproduction.figures.flatMap(({ paper, figure, checks: all }) => {
    const checks = all.filter(({ holds }) => !holds);
    const title = `${citationOf(reproduction, paper)}, Figure ${figure}`;
    return ifAny(checks, heading(title), statements(checks));
  });
  return [...ifAny(cells, text(words), list(acrossTables(reproduction, cells))), ...figures];
}

/** What was not run, the verdict on a method's errors, and what moved since the baseline. */
export function furtherChecks({ skipped, coverage, baseline }: Reproduction): string[] {
  const notRun = (why: string): string =>
    `Not run (${skipped.filter(({ reason }) => reason === why).length}): ${why}`;
  const verdict = (row: Coverage): string =>
    row.holds
      ? `The errors of ${row.method} hold.`
      : `${missesText(row)} The JSON has the scenario of each miss.`;
  const lines = [
    ...distinct(skipped.map(({ reason }) => reason)).map(notRun),
    ...coverage.filter(({ holds }) => holds !== undefined).map(verdict),
  ];
  if (!baseline) return lines;
  const { compared, moved, onlyHere, onlyThere } = baseline;
  const summary = `Against the baseline, ${moved.length} of ${compared} cells moved. Cells only in this run: ${onlyHere}. Cells only in the baseline: ${onlyThere}.`;
  const moves = moved.map((at) => `${at.paper}/${at.table}: ${at.label}. ${movedText(at)}`);
  return [...lines, compared > 0 ? summary : NOTHING_IN_COMMON, ...moves];
}

export function outline(reproduction: Reproduction) {
  const { papers, figures, comparisons, speeds, coverage } = reproduction;
  const section = (id: string, title: string, blocks: Block[]) => ({ id, title, blocks });
  const references = papers.flatMap(({ reference }) => reference ?? []);
  const study = COVERAGE[coverage.at(0)?.holds === undefined ? 'all' : 'named'];
  const summary = [
    text(`Made by ${madeBy(reproduction)}.`),
    list(scoreboard(reproduction)),
    ...VERDICT_RULES.map(text),
    ...ifAny(figures, text(NO_PICTURES)),
  ];
  const plots: Block = { kind: 'charts', charts: speeds, file: 'error-against-time.svg' };
  const agreement = [text(AGREEMENT), list(matrix(reproduction))];
  const held = [text(study), list(coverageListing(coverage))];
  return [
    section('scoreboard', 'Scoreboard', ifAny(papers, ...summary)),
    ...papers.map(({ paper, citation }) =>
      section(paper, citation, paperBlocks(reproduction, paper)),
    ),
    section('discrepancies', 'Discrepancies', discrepancies(reproduction)),
    section('cross-validation', 'Cross-validation', ifAny(comparisons, ...agreement)),
    section('speed', 'Error against time', ifAny(speeds, text(SPEEDS), plots)),
    section('coverage', 'How well the errors hold', ifAny(coverage, ...held)),
    section('checks', 'Further checks', furtherChecks(reproduction).map(text)),
    section('references', 'References', references.map(text)),
    section('run', 'About this run', [list(provenance(reproduction))]),
  ].filter(({ blocks }) => blocks.length > 0);
}
