/** The report's content, once, for HTML and Markdown to set. */
import type { Chart } from '../charts/chart.ts';
import {
  cellsOf,
  coverageListing,
  listing,
  matrix,
  notesOf,
  provenance,
  scoreboard,
  type Listing,
} from './cells.ts';
import type { Cell, Check, Reproduction } from './model.ts';

export type Block =
  | { readonly kind: 'heading'; readonly text: string }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'listing'; readonly listing: Listing }
  | { readonly kind: 'cells'; readonly cells: readonly Cell[] }
  | { readonly kind: 'charts'; readonly charts: readonly Chart[] }
  | { readonly kind: 'checks'; readonly checks: readonly Check[] };

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly blocks: readonly Block[];
}

export const TITLE = 'Published numbers, recomputed by gmxb';

const heading = (text: string): Block => ({ kind: 'heading', text });
const text = (words: string): Block => ({ kind: 'text', text: words });
const list = (rows: Listing): Block => ({ kind: 'listing', listing: rows });

function paperSection(
  reproduction: Reproduction,
  { paper, citation }: Reproduction['papers'][number],
): Section {
  const tables = reproduction.tables
    .filter((table) => table.paper === paper)
    .flatMap((table): Block[] => {
      const cells = cellsOf(reproduction, table);
      return [
        heading(`Table ${table.table}: ${table.title}`),
        text(`A match: ${table.tolerance}`),
        { kind: 'cells', cells },
        ...notesOf(cells).map(text),
      ];
    });
  const figures = reproduction.figures
    .filter((figure) => figure.paper === paper)
    .flatMap(({ figure, title, charts, checks }): Block[] => [
      heading(`Figure ${figure}: ${title}`),
      { kind: 'charts', charts },
      { kind: 'checks', checks },
    ]);
  return { id: paper, title: citation, blocks: [...tables, ...figures] };
}

function discrepancies(reproduction: Reproduction): Block[] {
  const citationOf = (paper: string): string =>
    reproduction.papers.find((each) => each.paper === paper)?.citation ?? paper;
  const tables = reproduction.tables.flatMap((table) => {
    const cells = cellsOf(reproduction, table).filter((cell) => cell.verdict !== 'match');
    return cells.length > 0
      ? [
          heading(`${citationOf(table.paper)}, Table ${table.table}`),
          ...notesOf(cells).map(text),
          list(listing(cells)),
        ]
      : [];
  });
  const figures = reproduction.figures.flatMap(({ paper, figure, checks }): Block[] => {
    const failed = checks.filter(({ holds }) => !holds);
    return failed.length > 0
      ? [heading(`${citationOf(paper)}, Figure ${figure}`), { kind: 'checks', checks: failed }]
      : [];
  });
  return [...tables, ...figures];
}

export function outline(reproduction: Reproduction): Section[] {
  const { comparisons, speeds, coverage } = reproduction;
  const sections: Section[] = [
    {
      id: 'scoreboard',
      title: 'Scoreboard',
      blocks: [
        list(scoreboard(reproduction)),
        text(
          "A number matches if it is within the paper's rounding and its own grid or sampling error. It differs if it is outside that, two methods here agree with each other, and a note gives what is known of the cause. Anything else fails.",
        ),
        text(
          "We did not have the papers' pictures. Each figure is drawn from its caption, and checked against what the text says it shows.",
        ),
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
                'The stated error that each method reaches on one thread, as its tolerance tightens.',
              ),
              { kind: 'charts', charts: speeds },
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
                'Random scenarios. Each result is set against a tighter run of a different method or, where none has half its error, against its own finer grids. The table is from the last run of "gmxb reproduce coverage".',
              ),
              list(coverageListing(coverage)),
            ]
          : [],
    },
    { id: 'run', title: 'About this run', blocks: [list(provenance(reproduction))] },
  ];
  return sections.filter(({ id, blocks }) =>
    id === 'scoreboard' ? reproduction.papers.length > 0 : blocks.length > 0,
  );
}
