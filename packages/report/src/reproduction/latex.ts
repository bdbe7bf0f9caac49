/** A paper's table as LaTeX floats that need only booktabs, and fit the page of a standard article. */
import { isNumeric, isTitle } from '../tables.ts';
import { wrapped } from '../text.ts';
import type { Listing } from './columns.ts';
import { escapeLatex } from './latex-text.ts';
import type { Part } from './paper-table.ts';

/** What the standard article's page holds in \scriptsize, with some to spare. */
const [CHARACTERS, LINES] = [92, 64];
const GAP = 2;
/** In characters: where a case's name wraps, and the least width at which a column's title does. */
const [LONGEST_CASE, SHORTEST_TITLE] = [22, 7];

interface Piece {
  readonly latex: string;
  readonly lines: number;
}

/** Consecutive items, in as few groups as keep the sum of their sizes within `room`. */
function packed<Item>(items: Item[], sizeOf: (item: Item) => number, room: number): Item[][] {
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

function tabulars([header, rows]: Listing): Piece[] {
  const body = rows.filter((row) => !isTitle(row));
  const caseOf = (row: readonly string[]): string[] => wrapped(row[0], LONGEST_CASE);
  const longest = (texts: readonly string[]): number =>
    Math.max(...texts.map(({ length }) => length));
  const entries = header.map((_, c) =>
    longest(body.flatMap((row) => (c === 0 ? caseOf(row) : row[c]))),
  );
  const titles = header.map((name, c) =>
    wrapped(name, Math.max(entries[c], SHORTEST_TITLE, name.length / 3)),
  );
  const widthOf = (c: number): number => GAP + Math.max(entries[c], longest(titles[c]));
  const alignOf = (c: number): string => (c > 0 && isNumeric(body, c) ? 'r' : 'l');

  // Columns that one tabular cannot hold go into a further one, which names the cases again.
  return packed([...header.keys()].slice(1), widthOf, CHARACTERS - widthOf(0)).flatMap((chosen) => {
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
        `${[stacked(caseOf(line.row), 'l', 't'), ...columns.slice(1).map((c) => escapeLatex(line.row[c]))].join(' & ')} \\\\`,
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

const paragraph = (text: string): Piece => ({
  latex: `{\\raggedright ${escapeLatex(text)}\\par}\\smallskip`,
  lines: 0.5 + wrapped(text, CHARACTERS).length,
});

/** Text introduces the listing after it, so the two stay on one page. */
const piecesOf = (parts: readonly Part[]): Piece[] =>
  parts.flatMap((part, k) => {
    if (part.kind !== 'listing') return part.kind === 'note' ? [paragraph(part.text)] : [];
    const before = parts[k - 1] as Part | undefined;
    const pieces = tabulars(part.listing);
    if (before?.kind !== 'text') return pieces;
    const [{ latex, lines }, [first, ...rest]] = [paragraph(before.text), pieces];
    return [{ latex: `${latex}\n${first.latex}`, lines: lines + first.lines }, ...rest];
  });

/** `label` must be safe as it stands. What does not fit on one page continues in a further float. */
export function latexTable(caption: string, label: string, parts: readonly Part[]): string {
  const floats = packed(piecesOf(parts), ({ lines }) => lines, LINES).map((pieces, k) =>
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
