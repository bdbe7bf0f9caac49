import { expect, test } from 'vitest';
import { numberReader } from '../src/sheets/numbers.ts';
import * as table from '../src/table/index.ts';

const rowsOf = (text) => text.split('\n').map((row, k) => ({ line: k + 1, cells: row.split(',') }));
const asking = () => ({ name: 'a.csv', option: '--option', warnings: [] });
const columnsOf = (...labels) =>
  labels.map((label, k) => ({ place: k + 2, names: label.split('/').filter(Boolean) }));

test('titles, two rows of headings, the body and notes are told apart', () => {
  const rows = rowsOf(
    'Index,Last: 200\nCalls,,,Puts\nBid,Ask,Strike,Bid\n1,2,90,3\nBid,Ask,Strike,Bid\nSource: us',
  );
  const under = table.tableUnder(rows, ({ cells }) => Number(cells.includes('Strike')));
  expect(under).toMatchObject({
    titles: [{ line: 1 }, { line: 2 }],
    body: [{ line: 4 }],
    notes: [{ line: 6 }],
  });
  const found = table.tableAround(rows.slice(1), ({ cells }) => cells[0] === '1');
  expect(found).toMatchObject({ titles: [], body: [{ line: 4 }], notes: [{ line: 6 }] });
  expect(found.headings.map(String)).toEqual([
    'Calls,Bid',
    'Calls,Ask',
    'Calls,Strike',
    'Puts,Bid',
  ]);
  expect(
    table.tableAround(rowsOf('Title\nAge,q\n60,0.1'), ({ cells }) => cells[0] === '60'),
  ).toMatchObject({ titles: [{ line: 1 }], headings: [['Age'], ['q']], body: [{ line: 3 }] });
});

test.each([
  ['Rate (in %)', '3', 0.03],
  ['Rate (%)', '3%', 0.03],
  ['rate_pct', '300 bp', 0.03],
  ['Rate, per mille', '30', 0.03],
  ['Rate', '30‰', 0.03],
])('a unit divides once: %s, %s', (heading, cell, value) => {
  expect(table.valueIn(cell, numberReader('.'), table.perIn(heading))).toBe(value);
  expect(table.compact(table.withoutUnit(heading))).toBe('rate');
});

test.each([[['1', '2', '3']], [['3', '', 'q', 'q']], [['Male', 'Male/Smoker', 'Male/Non-smoker']]])(
  'each choice that is offered gives its own column: %j',
  (labels) => {
    const all = columnsOf(...labels);
    const choices = table.offered(all).map((line) => line.replace(/: .*| \(.*/, ''));
    expect(choices.map((choice) => table.chooseColumn(all, choice, 'column', asking()))).toEqual(
      all,
    );
  },
);

test('a number that is both a heading and a place draws a warning', () => {
  const [all, ask] = [columnsOf('1', '2', '3'), asking()];
  expect(table.chooseColumn(all, 2, 'column', ask).names).toEqual(['2']);
  expect(ask.warnings).toEqual([expect.stringContaining('place:2')]);
  expect(table.chooseColumn(all, 'place:2', 'column', ask).names).toEqual(['1']);
});

test('a long table is split by its keys, and not by remarks', () => {
  const rows = rowsOf('EUR,1,a\n,2,b\nUSD,1,c');
  const keysOf = (some, possible) =>
    table.stacksOf(some, { axis: 1, declared: [], possible }).map(({ keys }) => keys);
  expect(keysOf(rows, [0, 2])).toEqual([['EUR'], ['USD']]);
  expect(keysOf(rows.slice(0, 2), [2])).toEqual([[]]);
});

test('tables on several sheets, or only on hidden ones, need a choice', async () => {
  const sheets = ['A', 'B', 'C'].map((name) => ({ name, hidden: name === 'C' }));
  const choose = (names, wanted = undefined) =>
    table.chooseSheet(
      sheets,
      wanted,
      ({ name }) => (names.includes(name) ? name : undefined),
      asking(),
    );
  expect(await choose('BC')).toBe('B');
  expect(await choose('ABC', 3)).toBe('C');
  await expect(choose('AB')).rejects.toThrow('as --option:\n  A\n  B');
  await expect(choose('C')).rejects.toThrow('C (hidden)');
});
