/** The tables that sum a reproduction up, as rows of text for every format. */
import { duration, withError } from '../numbers.ts';
import type { Listing } from './columns.ts';
import { VERDICTS, type Cell, type Coverage, type Reproduction } from './model.ts';

const isPrice = ({ quantity }: Cell): boolean => quantity === 'value' || quantity === 'fee';

const tally = (outcomes: readonly boolean[]): string =>
  outcomes.length > 0 ? `${outcomes.filter(Boolean).length} of ${outcomes.length}` : '';

export function scoreboard({ papers, cells, figures }: Reproduction): Listing {
  const rows = papers.map(({ paper, citation }) => {
    const own = cells.filter((cell) => cell.paper === paper);
    const checks = figures.flatMap((figure) => (figure.paper === paper ? figure.checks : []));
    return [
      citation,
      ...VERDICTS.map((verdict) =>
        String(own.filter((cell) => isPrice(cell) && cell.verdict === verdict).length),
      ),
      tally(own.filter((cell) => !isPrice(cell)).map(({ verdict }) => verdict === 'match')),
      tally(checks.map(({ holds }) => holds)),
    ];
  });
  const tallies = ['Counts and ratios that match', 'Statements on figures that hold'];
  const header = ['Paper', 'Values and fees: match', 'Differs', 'Fail', ...tallies];
  const used = (_: string, column: number): boolean => rows.some((row) => row[column]);
  return [header.filter(used), rows.map((row) => row.filter(used))];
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
  const rows = coverage.map(
    ({ quantity = 'value', method, cases, sharp, sharpOwn, inside, worst, medianPadding }) => [
      quantity,
      method,
      String(cases),
      String(sharp),
      String(sharpOwn),
      `${((100 * inside) / cases).toFixed(1)}%`,
      worst.toFixed(2),
      sharp + sharpOwn > 0 ? medianPadding.toFixed(1) : '',
    ],
  );
  return [
    [
      'Quantity',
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
    ['Version', `gmxb ${run.version}${run.setVersion ? `, problem set ${run.setVersion}` : ''}`],
    ['Settings', run.full ? "full: with the papers' finest grids and path counts" : 'default'],
    ['Seed', run.seed],
    ['Machine', run.machine],
    ['Date', run.date],
    ['Computing time', duration(run.computeSeconds)],
  ];
  return [['Item', 'This run'], rows];
}
