import { expect, test } from 'vitest';
import {
  reproductionFiles,
  reproductionHtml,
  reproductionMarkdown,
  reproductionRows,
  reproductionText,
} from '../src/index.ts';
import { madeUp } from './made-up.ts';

const markdown = reproductionMarkdown(madeUp, 'my report');
const withCells = (cells) => ({ ...madeUp, tables: madeUp.tables.slice(0, 1), cells });

test("a convergence table has the paper's digits, both ratios and both times, and ± only on the limit", () => {
  expect(markdown).toContain(
    "| Case | Paper | Ours | Ours − paper | Tolerance | Verdict | Limit | Paper's ratio | Our ratio | Paper's time, s | Our time, s |",
  );
  expect(markdown).toContain(
    '| Level 2 | 100.100 | 100.100 | 0.000 | 0.750 | match | 100.000000 ± 0.000020 | 4.00 | 3.00 | 130 | 7.9 |',
  );
  expect(markdown.match(/Upwinding|64 nodes/g)).toHaveLength(2);
});

test('rows with different schemes are told apart by letter', () => {
  const cells = madeUp.cells.slice(0, 2).map((cell, k) => ({ ...cell, scheme: `Scheme ${k}` }));
  const text = reproductionMarkdown(withCells(cells));
  expect(text).toMatch(/In run a, .*Scheme 0[^]*In run b, .*Scheme 1/);
  expect(text).toContain('| Level 1 | b | 100.400 |');
});

test('a fee is in basis points, with its second method, its note and the numbers beside it', () => {
  expect(markdown).toContain(
    '| 70.0 | 68.62 | ±0.040 | -1.38 | 0.20 | differs | 1 | 68.70 ± 0.30 |',
  );
  expect(markdown).toContain('Note 1. Grid error.');
  expect(markdown).toContain('| Case | Paper | Ours | Level 0 | Level 1 |');
  expect(markdown).toContain('| 70.0 | 68.62 | 75.0 | 70.2 |');
});

test('the scoreboard tallies counts apart from values and fees', () => {
  expect(markdown).toContain('| Smith (2020) | 3 | 1 | 0 | 0 of 1 | 0 of 1 |');
});

test('every format has the observations, and keeps text as text', async () => {
  const html = await reproductionHtml(madeUp);
  for (const text of [html, markdown, reproductionText(madeUp).join('\n')])
    expect(text).toContain('The peak is at 1.');
  expect(html).not.toContain('<b>|');
  expect(markdown).not.toMatch(/[^\\]<b>/);
});

test('the CSV keeps its first columns, and adds the rest after them', () => {
  const [header, ...rows] = reproductionRows(madeUp);
  expect(header.slice(0, 14).join()).toBe(
    'paper,table,label,quantity,published,computed,error,verdict,method,tolerance,note,secondMethod,secondComputed,secondError',
  );
  expect(Object.fromEntries(header.map((name, c) => [name, rows[2][c]]))).toMatchObject({
    scheme: 'Upwinding',
    publishedRatio: 4,
    limitComputed: 100,
    difference: 0.00004,
  });
});

test('each table and figure has a file, and the Markdown links to the figures', async () => {
  const files = await reproductionFiles(madeUp);
  expect(files.map(({ name }) => name)).toEqual([
    'smith-table-1.tex',
    'smith-table-2.tex',
    'smith-figure-3.svg',
  ]);
  expect(markdown).toContain('![Peak](my%20report/smith-figure-3.svg)');
  expect(files[1].content).toMatch(/^[\n -~]*$/);
  expect(files[1].content).toContain(
    String.raw`\caption{{[}a] 5\% \& \$1 \#2 $\{$x\_y$\}$ $\sim$\^{}$\backslash$ $<$b$>$$|$$<$/b$>$ {*}\'{e}{*} $\kappa_{v}$ $\leq$ 10$^{-3}$ {[}U+5E74].`,
  );
});

test('a LaTeX table too long for a page continues, and loses no row', async () => {
  const cells = Array.from({ length: 120 }, (_, k) => ({
    ...madeUp.cells[4],
    table: '1',
    row: `R${k}`,
  }));
  const [{ content }] = await reproductionFiles(withCells(cells));
  const pages = content
    .split('\\begin{table}')
    .slice(1)
    .map((page) => page.match(/^R\d+ &/gm)?.length ?? 0);
  expect(Math.max(...pages)).toBeLessThan(64);
  expect(pages.reduce((a, b) => a + b)).toBe(120);
});
