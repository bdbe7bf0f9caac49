import { toError, showError } from '../numbers.ts';
import { markdownTable, textTable, type Rows } from '../tables.ts';
import {
  VERDICTS,
  type Cell,
  type Computed,
  type Reproduction,
  type TableHeading,
} from './model.ts';

const scaleOf = (cell: Cell): number => (cell.quantity === 'fee' ? 1e4 : 1);
const unitOf = (cell: Cell): string => (cell.quantity === 'fee' ? ' bp' : '');

export const showPublished = (cell: Cell): string =>
  `${Number((cell.published * scaleOf(cell)).toPrecision(12))}${unitOf(cell)}`;

/** The value and its error, to no more digits than a comparison with the paper needs. */
export function showComputed(cell: Cell, { computed, error }: Computed = cell): [string, string] {
  const shown = Math.max(error, cell.tolerance / 100) * scaleOf(cell);
  return [
    toError(computed * scaleOf(cell), shown) + unitOf(cell),
    error > 0 ? showError(error * scaleOf(cell)) : '',
  ];
}

export const cellsOf = ({ cells }: Reproduction, { paper, table }: TableHeading): Cell[] =>
  cells.filter((cell) => cell.paper === paper && cell.table === table);

export const SCOREBOARD_HEADER = ['Paper', 'Match', 'Differs', 'Fail'];

export function scoreboard({ papers, cells }: Reproduction): Rows {
  return papers.map(({ paper }) => [
    paper,
    ...VERDICTS.map((verdict) =>
      String(cells.filter((cell) => cell.paper === paper && cell.verdict === verdict).length),
    ),
  ]);
}

function listing(cells: readonly Cell[]): [string[], Rows] {
  const checked = cells.some((cell) => cell.second);
  const second = (cell: Cell): string =>
    cell.second ? `${showComputed(cell, cell.second).join(' ± ')} (${cell.second.method})` : '';
  return [
    ['Case', 'Published', 'Computed', 'Error', 'Verdict', ...(checked ? ['Second method'] : [])],
    cells.map((cell) => [
      cell.label,
      showPublished(cell),
      ...showComputed(cell),
      cell.verdict,
      ...(checked ? [second(cell)] : []),
    ]),
  ];
}

const notesOf = (cells: readonly Cell[]): string[] => [
  ...new Set(cells.map((cell) => cell.note).filter(Boolean)),
];

/** Paragraphs for a terminal. */
export function reproductionText(reproduction: Reproduction): string[] {
  const tables = reproduction.tables.flatMap((heading) => {
    const cells = cellsOf(reproduction, heading);
    return [
      `${heading.paper}, Table ${heading.table}: ${heading.title}`,
      textTable(...listing(cells)),
      ...notesOf(cells),
    ];
  });
  return [...tables, textTable(SCOREBOARD_HEADER, scoreboard(reproduction))];
}

export function reproductionMarkdown(reproduction: Reproduction): string {
  const papers = reproduction.papers.flatMap(({ paper, citation }) => [
    `## ${citation}`,
    ...reproduction.tables
      .filter((heading) => heading.paper === paper)
      .flatMap((heading) => {
        const cells = cellsOf(reproduction, heading);
        return [
          `### Table ${heading.table}: ${heading.title}`,
          `A match: ${heading.tolerance}`,
          markdownTable(...listing(cells)),
          ...notesOf(cells),
        ];
      }),
  ]);
  return `${['# Published numbers, recomputed', markdownTable(SCOREBOARD_HEADER, scoreboard(reproduction)), ...papers].join('\n\n')}\n`;
}
