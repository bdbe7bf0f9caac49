import { markdownTable, textTable } from '../tables.ts';
import { cellsOf, coverageListing, listing, matrix, notesOf, scoreboard } from './cells.ts';
import type { Check, Reproduction } from './model.ts';
import { outline, TITLE, type Block } from './outline.ts';

const checkLine = ({ claim, holds }: Check): string =>
  `${holds ? 'Holds' : 'Does not hold'}: ${claim}`;

/** Paragraphs for a terminal. With several papers, the tables are left to the report. */
export function reproductionText(reproduction: Reproduction): string[] {
  const { papers, tables, figures, comparisons, coverage } = reproduction;
  const details = [
    ...tables.flatMap((heading) => {
      const cells = cellsOf(reproduction, heading);
      return [
        `Table ${heading.table}: ${heading.title}`,
        textTable(...listing(cells)),
        ...notesOf(cells),
      ];
    }),
    ...figures.map(({ figure, title, checks }) =>
      [`Figure ${figure}: ${title}`, ...checks.map(checkLine)].join('\n'),
    ),
  ];
  if (papers.length === 0)
    return [
      textTable(...(comparisons.length > 0 ? matrix(reproduction) : coverageListing(coverage))),
    ];
  return [...(papers.length === 1 ? details : []), textTable(...scoreboard(reproduction))];
}

function markdownOf(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return `### ${block.text}`;
    case 'text':
      return block.text;
    case 'listing':
      return markdownTable(...block.listing);
    case 'cells':
      return markdownTable(...listing(block.cells));
    case 'charts':
      return `Drawn in the HTML report, with its data in the JSON: ${block.charts.map(({ title }) => title).join('; ')}.`;
    case 'checks':
      return block.checks.map((check) => `- ${checkLine(check)}`).join('\n');
  }
}

export function reproductionMarkdown(reproduction: Reproduction): string {
  const sections = outline(reproduction).flatMap(({ title, blocks }) => [
    `## ${title}`,
    ...blocks.map(markdownOf),
  ]);
  return `${[`# ${TITLE}`, ...sections].join('\n\n')}\n`;
}

const COLUMNS = [
  'paper',
  'table',
  'label',
  'quantity',
  'published',
  'computed',
  'error',
  'verdict',
  'method',
  'tolerance',
  'note',
] as const;

/** One row for each cell, under a header. */
export const reproductionRows = ({ cells }: Reproduction): (string | number | undefined)[][] => [
  [...COLUMNS, 'secondMethod', 'secondComputed', 'secondError'],
  ...cells.map((cell) => [
    ...COLUMNS.map((column) => cell[column]),
    cell.second?.method,
    cell.second?.computed,
    cell.second?.error,
  ]),
];
