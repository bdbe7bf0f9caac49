/** A paper's table as LaTeX floats that need only booktabs, and fit the page of a standard article. */
import { isNumeric, isTitle } from '../tables.ts';
import type { Listing } from './columns.ts';
import { escapeLatex } from './latex-text.ts';
import type { Part } from './paper-table.ts';

/** What the standard article's page holds in \scriptsize, with some to spare. */
const [CHARACTERS, LINES] = [88, 58];
const GAP = 2;
/** A longer name of a case wraps, and so does a longer title of a column. */
const [LONGEST_CASE, LONGEST_TITLE] = [22, 10];

interface Piece {
  readonly latex: string;
  readonly lines: number;
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Consecutive items, in as few groups as keep the sum of their sizes within `room`. */
function packed<Item>(
  items: readonly Item[],
  sizeOf: (item: Item) => number,
  room: number,
): Item[][] {
  const groups: Item[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + sizeOf(item) > room) {
      groups.push([]);
      used = 0;
    }
    groups[groups.length - 1].push(item);
    used += sizeOf(item);
  }
  return groups;
}

const stacked = (lines: readonly string[], align: string, anchor: 't' | 'b'): string =>
  lines.length === 1
    ? escapeLatex(lines[0])
    : `\\begin{tabular}[${anchor}]{@{}${align}@{}}${lines.map(escapeLatex).join('\\\\')}\\end{tabular}`;

/** Columns that do not fit across the page go to a further tabular, which names the cases again. */
function tabulars([header, rows]: Listing): Piece[] {
  const body = rows.filter((row) => !isTitle(row));
  const titles = header.map((name) => wrapped(name, LONGEST_TITLE));
  const caseOf = (row: readonly string[]): string[] => wrapped(row[0], LONGEST_CASE);
  const widthOf = (c: number): number =>
    GAP +
    Math.max(
      ...[...titles[c], ...body.flatMap((row) => (c === 0 ? caseOf(row) : row[c]))].map(
        (text) => text.length,
      ),
    );
  const others = header.map((_, c) => c).slice(1);
  const alignOf = (c: number): string => (c > 0 && isNumeric(body, c) ? 'r' : 'l');

  return packed(others, widthOf, CHARACTERS - widthOf(0)).flatMap((chosen) => {
    const columns = [0, ...chosen];
    const top = columns.map((c) => stacked(titles[c], alignOf(c), 'b')).join(' & ');
    const topLines = 2 + Math.max(...columns.map((c) => titles[c].length));
    let title: readonly string[] = [];
    const filled = rows.flatMap((row) => {
      if (isTitle(row)) title = row;
      return !isTitle(row) && chosen.some((c) => row[c]) ? [{ title, row }] : [];
    });
    type Line = (typeof filled)[number];
    const opens = (line: Line, among: Line[]): boolean =>
      line.title !== among[among.indexOf(line) - 1]?.title;
    const linesOf = (line: Line): number =>
      caseOf(line.row).length + (opens(line, filled) ? 1.6 : 0);
    return packed(filled, linesOf, LINES - topLines - 8).map((page) => {
      const lines = page.flatMap((line, k) => [
        ...(opens(line, page)
          ? [
              `${k > 0 ? '\\addlinespace\n' : ''}\\multicolumn{${columns.length}}{@{}l}{${stacked(wrapped(line.title[0], CHARACTERS - 8), 'l', 't').replace(/^/, '\\itshape ')}} \\\\`,
            ]
          : []),
        `${[stacked(caseOf(line.row), 'l', 't'), ...chosen.map((c) => escapeLatex(line.row[c]))].join(' & ')} \\\\`,
      ]);
      return {
        latex: [
          `{\\centering\\begin{tabular}{@{}${columns.map(alignOf).join('')}@{}}`,
          '\\toprule',
          `${top} \\\\`,
          '\\midrule',
          ...lines,
          '\\bottomrule',
          '\\end{tabular}\\par}\\medskip',
        ].join('\n'),
        lines: page.reduce((sum, line) => sum + linesOf(line), topLines + 2),
      };
    });
  });
}

const piecesOf = (part: Part): Piece[] =>
  part.kind === 'listing'
    ? tabulars(part.listing)
    : [
        {
          latex: `{\\raggedright ${escapeLatex(part.text)}\\par}\\smallskip`,
          lines: 0.5 + wrapped(part.text, CHARACTERS).length,
        },
      ];

/** `label` must be safe as it stands. What does not fit on one page continues in a further float. */
export function latexTable(caption: string, label: string, parts: readonly Part[]): string {
  const floats = packed(parts.flatMap(piecesOf), ({ lines }) => lines, LINES).map((pieces, k) =>
    [
      '\\begin{table}[htbp]',
      k === 0
        ? `\\caption{${escapeLatex(caption)}}\\label{tab:${label}}\\medskip`
        : `{\\centering\\tablename~\\ref{tab:${label}}, continued\\par}\\medskip`,
      '\\scriptsize\\setlength{\\tabcolsep}{3pt}',
      ...pieces.map(({ latex }) => latex),
      '\\end{table}',
    ].join('\n'),
  );
  return `% Written by gmxb. Needs \\usepackage{booktabs}.\n${floats.join('\n\n')}\n`;
}
