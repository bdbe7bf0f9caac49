/** A reproduction's parts as rows of text, shared by every format. */
import { duration, showError, toError, withError } from '../numbers.ts';
import type { Rows } from '../tables.ts';
import {
  VERDICTS,
  type Cell,
  type Computed,
  type Coverage,
  type Reproduction,
  type TableHeading,
} from './model.ts';

export type Listing = [header: string[], rows: Rows];

const scaleOf = (cell: Cell): number => (cell.quantity === 'fee' ? 1e4 : 1);
const unitOf = (cell: Cell): string => (cell.quantity === 'fee' ? ' bp' : '');

export const showPublished = (cell: Cell): string =>
  `${Number((cell.published * scaleOf(cell)).toPrecision(9))}${unitOf(cell)}`;

export function showComputed(cell: Cell, { computed, error }: Computed = cell): string {
  const scale = scaleOf(cell);
  return error > 0
    ? `${toError(computed * scale, error * scale)} ± ${showError(error * scale)}${unitOf(cell)}`
    : computed.toFixed(2);
}

export const cellsOf = ({ cells }: Reproduction, { paper, table }: TableHeading): Cell[] =>
  cells.filter((cell) => cell.paper === paper && cell.table === table);

export const notesOf = (cells: readonly Cell[]): string[] => [
  ...new Set(cells.map((cell) => cell.note).filter(Boolean)),
];

export function scoreboard({ papers, cells, figures }: Reproduction): Listing {
  const rows = papers.map(({ paper, citation }) => {
    const checks = figures
      .filter((figure) => figure.paper === paper)
      .flatMap((figure) => figure.checks);
    return [
      citation,
      ...VERDICTS.map((verdict) =>
        String(cells.filter((cell) => cell.paper === paper && cell.verdict === verdict).length),
      ),
      `${checks.filter(({ holds }) => holds).length} of ${checks.length}`,
    ];
  });
  return [['Paper', 'Match', 'Differs', 'Fail', 'Statements on figures that hold'], rows];
}

export function listing(cells: readonly Cell[]): Listing {
  const checked = cells.some((cell) => cell.second);
  const second = (cell: Cell): string =>
    cell.second ? `${showComputed(cell, cell.second)} (${cell.second.method})` : '';
  return [
    ['Case', 'Published', 'Computed', 'Verdict', ...(checked ? ['Second method'] : [])],
    cells.map((cell) => [
      cell.label,
      showPublished(cell),
      showComputed(cell),
      cell.verdict,
      ...(checked ? [second(cell)] : []),
    ]),
  ];
}

export function matrix({ comparisons }: Reproduction): Listing {
  const methods = [
    ...new Set(comparisons.flatMap(({ results }) => results.map(({ method }) => method))),
  ];
  const rows = comparisons.map(({ scenario, results, agree }) => [
    scenario,
    ...methods.map((name) =>
      results
        .filter(({ method }) => method === name)
        .map(({ computed, error }) => withError(computed, error))
        .join(),
    ),
    agree ? 'agree' : 'DISAGREE',
  ]);
  return [['Scenario', ...methods, 'Verdict'], rows];
}

export function coverageListing(coverage: readonly Coverage[]): Listing {
  const rows = coverage.map(({ method, cases, sharp, sharpOwn, inside, worst, medianPadding }) => [
    method,
    String(cases),
    String(sharp),
    String(sharpOwn),
    `${((100 * inside) / cases).toFixed(1)}%`,
    worst.toFixed(2),
    medianPadding.toFixed(1),
  ]);
  return [
    [
      'Method',
      'Cases',
      'Sharper: another method',
      'Sharper: own finer grids',
      'Inside the stated error',
      'Worst true ÷ stated',
      'Median stated ÷ true',
    ],
    rows,
  ];
}

export function provenance({ run }: Reproduction): Listing {
  const rows = [
    ['Version', `gmxb ${run.version}`],
    ['Settings', run.full ? "full: with the papers' finest grids and path counts" : 'default'],
    ['Seed', run.seed],
    ['Machine', run.machine],
    ['Date', run.date],
    ['Computing time', duration(run.computeSeconds)],
  ];
  return [['Item', 'This run'], rows];
}
