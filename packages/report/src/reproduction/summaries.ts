/** The tables that sum a reproduction up, as rows of text for every format. */
import { duration, withError } from '../numbers.ts';
import { tableOf } from '../tables.ts';
import { distinct, joined } from '../text.ts';
import type { Listing } from './columns.ts';
import type { Cell, Coverage, Reproduction } from './model.ts';

const isPrice = ({ quantity }: Cell): boolean => quantity === 'value' || quantity === 'fee';

const tally = (outcomes: readonly boolean[]): string =>
  outcomes.length > 0 ? `${outcomes.filter(Boolean).length} of ${outcomes.length}` : '';

/** Numbers that a paper quotes from others, and those that rest on an input of ours, have their own rows. */
export function scoreboard({ papers, cells, figures }: Reproduction): Listing {
  const rows = papers.flatMap(({ paper, citation }) => {
    const own = cells.filter((cell) => cell.paper === paper);
    const checks = figures.flatMap((figure) => (figure.paper === paper ? figure.checks : []));
    const nameOf = ({ source, assumed }: Cell): string =>
      `${source ? `${source}, as quoted` : citation}${assumed ? ', with an input assumed' : ''}`;
    const names = distinct(own.map(nameOf)).sort(
      (a, b) => +b.startsWith(citation) - +a.startsWith(citation) || a.localeCompare(b),
    );
    return (names.length > 0 ? names : [citation]).map((name, k) => {
      const prices = own.filter((cell) => isPrice(cell) && nameOf(cell) === name);
      const count = (verdict: string): number =>
        prices.filter((cell) => cell.verdict === verdict).length;
      const unconfirmed = prices.filter((cell) => cell.unconfirmed).length;
      const others = [
        own.filter((cell) => !isPrice(cell)).map(({ verdict }) => verdict === 'match'),
        checks.map(({ holds }) => holds),
      ];
      return [
        name,
        String(count('match')),
        `${count('differs')}${unconfirmed > 0 ? ` (${unconfirmed} unconfirmed)` : ''}`,
        String(count('fail')),
        ...others.map((outcomes) => (k === 0 ? tally(outcomes) : '')),
      ];
    });
  });
  const tallies = ['Counts and ratios that match', 'Statements on figures that hold'];
  const header = ['Paper', 'Values and fees: match', 'Differs', 'Fail', ...tallies];
  const used = (_: string, column: number): boolean => rows.some((row) => row[column]);
  return [header.filter(used), rows.map((row) => row.filter(used))];
}

export function matrix({ comparisons }: Reproduction): Listing {
  const methods = distinct(
    comparisons.flatMap(({ results }) => results.map((each) => each.method)),
  );
  const rows = comparisons.map(({ scenario, results, agree, disagreements = [] }) => [
    scenario,
    ...methods.map((name) =>
      results
        .filter(({ method }) => method === name)
        .map(({ computed, error }) => withError(computed, error))
        .join(),
    ),
    agree ? 'agree' : `DISAGREE: ${disagreements.map((pair) => pair.join(' and ')).join('; ')}`,
  ]);
  return [['Scenario', ...methods, 'Verdict'], rows];
}

export const coverageListing = (coverage: readonly Coverage[]): Listing =>
  tableOf(coverage, {
    Quantity: ({ quantity = 'value' }) => quantity,
    Method: ({ method }) => method,
    Cases: ({ cases }) => `${cases}`,
    'Sharper: another method': ({ sharp }) => `${sharp}`,
    'Sharper: own finer grids': ({ sharpOwn }) => `${sharpOwn}`,
    'Inside the stated error': ({ inside, cases }) => `${((100 * inside) / cases).toFixed(1)}%`,
    'Worst true ÷ stated': ({ worst }) => worst.toFixed(2),
    'Median stated ÷ true': (row) => (row.sharp + row.sharpOwn ? row.medianPadding.toFixed(1) : ''),
  });

export function madeBy({ run: { version, commit, setVersion } }: Reproduction): string {
  const set = setVersion && `problem set ${setVersion}`;
  return joined(', ', `gmxb ${version}`.trim(), commit && `commit ${commit}`, set);
}

export function provenance(reproduction: Reproduction): Listing {
  const { run } = reproduction;
  const rows = [
    ['Version', madeBy(reproduction)],
    ['Settings', run.full ? "full: with the papers' finest grids and path counts" : 'default'],
    ['Seed', run.seed],
    ['Machine', run.machine],
    ['Date', run.date],
    ['Computing time', duration(run.computeSeconds)],
  ];
  return [['Item', 'This run'], rows];
}
