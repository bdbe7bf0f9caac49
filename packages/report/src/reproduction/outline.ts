/** The report's content, once, for HTML and Markdown to set. */
import type { Chart } from '../charts/chart.ts';
import { COMPARISON, distinct, listingOf, SECOND, VERDICT, type Listing } from './columns.ts';
import type { Cell, Check, Drawn, Reproduction } from './model.ts';
import { missesText, movedText, NOTHING_IN_COMMON } from './outcomes.ts';
import { paperTable, type Part } from './paper-table.ts';
import { coverageListing, matrix, provenance, scoreboard } from './summaries.ts';

export type Block =
  | Part
  | { readonly kind: 'heading'; readonly text: string }
  | { readonly kind: 'charts'; readonly charts: readonly Chart[]; readonly file: string }
  | ({ readonly kind: 'checks' } & Pick<Drawn, 'checks' | 'observations'>);

interface Section {
  readonly id: string;
  readonly title: string;
  readonly blocks: readonly Block[];
}

export const TITLE = 'Published numbers, recomputed by gmxb';

const heading = (text: string): Block => ({ kind: 'heading', text });
const text = (words: string): Block => ({ kind: 'text', text: words });
const list = (rows: Listing): Block => ({ kind: 'listing', listing: rows });

const VERDICT_RULES = [
  "Two questions are kept apart: what a paper's own scheme gives at the paper's own setting, and what the true value is. Each table says which it is about. A number on a fixed grid is exact for that grid, so it has no error of its own, and the limit stands beside it. Differences are taken before rounding, and fees are in basis points (bp).",
  "A number matches if ours is within a tolerance that comes from the paper alone, its rounding and its own grid or sampling error, and our error is at most a third of that tolerance. Where the paper's scheme is run, the limit must also be within three times the tolerance of that run.",
  "It differs if ours is outside the tolerance, a method of another family agrees with ours within their errors and is outside the tolerance too, each error is at most a third of its gap to the paper, and a note gives what is known of the cause. Where the paper's scheme is run, the limit must be outside the tolerance as well, and our run at least three times nearer to the limit than the paper's number is.",
  'Anything else fails, including a run too rough to decide.',
  "Where a paper does not state the grids of a convergence table, a row matches if ours is no further from the limit than twice the larger of the paper's distances on that row and the row before, plus rounding. The limit itself must not fail, and its error must be at most a third of what is allowed. Such a row matches or fails. So does a count of iterations or a ratio, which belongs to one scheme and is tallied apart.",
];

export const checkLabel = ({ holds }: Check): string => (holds ? 'Holds' : 'Does not hold');
export const OBSERVATION_LABEL = 'We measure';

/** A name that is safe in a path, a link and a LaTeX label. */
export const fileStem = (...parts: string[]): string =>
  parts.join('-').replace(/[^a-z\d.]+/gi, '-');

export const citationOf = ({ papers }: Reproduction, paper: string): string =>
  papers.find((each) => each.paper === paper)?.citation ?? paper;

export function paperSection(
  reproduction: Reproduction,
  { paper, citation }: Reproduction['papers'][number],
): Section {
  const tables = reproduction.tables
    .filter((table) => table.paper === paper)
    .flatMap((table) => [
      heading(`Table ${table.table}${table.title && `: ${table.title}`}`),
      ...paperTable(reproduction, table),
    ]);
  const figures = reproduction.figures
    .filter((figure) => figure.paper === paper)
    .flatMap(({ figure, title, charts, checks, observations }): Block[] => [
      heading(`Figure ${figure}: ${title}`),
      { kind: 'charts', charts, file: `${fileStem(paper, 'figure', figure)}.svg` },
      { kind: 'checks', checks, observations },
    ]);
  return { id: paper, title: citation, blocks: [...tables, ...figures] };
}

/** Cells of several tables, under the names of their papers. */
export const acrossTables = (reproduction: Reproduction, cells: readonly Cell[]): Listing =>
  listingOf(
    cells,
    [...COMPARISON, VERDICT, SECOND],
    ({ paper, table }) => `${citationOf(reproduction, paper)}, Table ${table}`,
  );

function discrepancies(reproduction: Reproduction): Block[] {
  const cells = reproduction.cells.filter(({ verdict }) => verdict !== 'match');
  const tables = [
    text('Every number that does not match. What is known of each cause is under its table.'),
    list(acrossTables(reproduction, cells)),
  ];
  const figures = reproduction.figures.flatMap(({ paper, figure, checks }): Block[] => {
    const failed = checks.filter(({ holds }) => !holds);
    return failed.length > 0
      ? [
          heading(`${citationOf(reproduction, paper)}, Figure ${figure}`),
          { kind: 'checks', checks: failed },
        ]
      : [];
  });
  return [...(cells.length > 0 ? tables : []), ...figures];
}

/** What was not run, the verdict on a method's errors, and what moved since the baseline. */
export function furtherChecks({ skipped, coverage, baseline }: Reproduction): Block[] {
  const blocks = distinct(skipped.map(({ reason }) => reason)).map((why) =>
    text(`Not run (${skipped.filter(({ reason }) => reason === why).length}): ${why}`),
  );
  for (const row of coverage.filter(({ holds }) => holds !== undefined))
    blocks.push(
      text(
        row.holds
          ? `The errors of ${row.method} hold.`
          : `${missesText(row)} The JSON has the scenario of each miss.`,
      ),
    );
  if (!baseline) return blocks;
  const { compared, moved, onlyHere, onlyThere } = baseline;
  const summary = `Against the baseline, ${moved.length} of ${compared} cells moved. Cells only in this run: ${onlyHere}. Cells only in the baseline: ${onlyThere}.`;
  return [
    ...blocks,
    text(compared > 0 ? summary : NOTHING_IN_COMMON),
    ...moved.map((cell) => text(`${cell.paper}/${cell.table}: ${cell.label}. ${movedText(cell)}`)),
  ];
}

export function outline(reproduction: Reproduction): Section[] {
  const { comparisons, speeds, coverage } = reproduction;
  const sections: Section[] = [
    {
      id: 'scoreboard',
      title: 'Scoreboard',
      blocks: [
        list(scoreboard(reproduction)),
        ...VERDICT_RULES.map(text),
        ...(reproduction.figures.length > 0
          ? [
              text(
                "We did not have the papers' pictures. Each figure is drawn from its caption, and checked against what the text says it shows.",
              ),
            ]
          : []),
      ],
    },
    ...reproduction.papers.map((paper) => paperSection(reproduction, paper)),
    { id: 'discrepancies', title: 'Discrepancies', blocks: discrepancies(reproduction) },
    {
      id: 'cross-validation',
      title: 'Cross-validation',
      blocks:
        comparisons.length > 0
          ? [
              text(
                'Values at the default tolerance. Methods agree if every two are within the sum of their errors.',
              ),
              list(matrix(reproduction)),
            ]
          : [],
    },
    {
      id: 'speed',
      title: 'Error against time',
      blocks:
        speeds.length > 0
          ? [
              text(
                'The true error that each method reaches on one thread, as its tolerance tightens, from "gmxb benchmark". A point that is too near the reference to be judged is drawn on the lowest line.',
              ),
              { kind: 'charts', charts: speeds, file: 'error-against-time.svg' },
            ]
          : [],
    },
    {
      id: 'coverage',
      title: 'How well the errors hold',
      blocks:
        coverage.length > 0
          ? [
              text(
                coverage[0].holds !== undefined
                  ? 'Values on random scenarios, each set against a tighter run of another method.'
                  : 'Random scenarios, valued close to a date and a kink for Greeks, portfolios and half of the fees. Each result is set against a tighter run of a different method or, where none has half its error, against its own finer grids. The manual\'s page on cross-validation says which draws of "gmxb reproduce coverage" the bundled table is from.',
              ),
              list(coverageListing(coverage)),
            ]
          : [],
    },
    { id: 'checks', title: 'Further checks', blocks: furtherChecks(reproduction) },
    { id: 'run', title: 'About this run', blocks: [list(provenance(reproduction))] },
  ];
  return sections.filter(({ id, blocks }) =>
    id === 'scoreboard' ? reproduction.papers.length > 0 : blocks.length > 0,
  );
}
