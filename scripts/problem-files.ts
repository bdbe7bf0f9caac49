/** The problem set as JSON, as a LaTeX table, and as the table in the manual. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'prettier';
import { escapeLatex, markdownTable, problemsTable } from '@gmxb/report';
import type { ProblemSet } from '@gmxb/workbench';
import { root } from './install.js';

function latexOf({ version, problems }: ProblemSet): string {
  const [header, rows] = problemsTable(problems);
  const line = (row: readonly string[]): string => `${row.map(escapeLatex).join(' & ')} \\\\`;
  return [
    '% Needs the packages booktabs and longtable.',
    '\\begin{longtable}{@{}lrrrr@{}}',
    `\\caption{Version ${version} of the gmxb problem set. Values are on a premium of 100.} \\\\`,
    ...['\\toprule', line(header), '\\midrule', '\\endfirsthead'],
    ...['\\toprule', line(header), '\\midrule', '\\endhead'],
    ...rows.map(line),
    '\\bottomrule',
    '\\end{longtable}\n',
  ].join('\n');
}

/** The text of each file, by its path. */
export async function problemFiles(set: ProblemSet): Promise<Record<string, string>> {
  const manual = join(root, 'docs', 'problems.md');
  const page = readFileSync(manual, 'utf8').replace(
    /^\| Problem +\| Value.*?\n(?!\|)/ms,
    () => `${markdownTable(...problemsTable(set.problems))}\n`,
  );
  const json = await format(JSON.stringify(set), { parser: 'json', printWidth: 100 });
  return {
    [join(root, 'problems', 'problems.json')]: json,
    [join(root, 'problems', 'problems.tex')]: latexOf(set),
    [manual]: await format(page, { parser: 'markdown' }),
  };
}
