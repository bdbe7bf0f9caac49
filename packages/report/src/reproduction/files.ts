/** Each table and figure as a file of its own, to put in a paper. */
import { drawCharts } from '../charts/lazy-draw.ts';
import { latexTable } from './latex.ts';
import type { Reproduction } from './model.ts';
import { citationOf, fileStem, outline } from './outline.ts';
import { paperTable } from './paper-table.ts';
import { madeBy } from './summaries.ts';

export async function reproductionFiles(
  reproduction: Reproduction,
): Promise<{ name: string; content: string }[]> {
  const files = reproduction.tables.map((heading) => {
    const { paper, table, title } = heading;
    const stem = fileStem(paper, 'table', table);
    const caption = `${title && `${title}. `}Table ${table} of ${citationOf(reproduction, paper)}, recomputed by ${madeBy(reproduction)}.`;
    return {
      name: `${stem}.tex`,
      content: latexTable(caption, stem, paperTable(reproduction, heading)),
    };
  });
  for (const block of outline(reproduction).flatMap(({ blocks }) => blocks))
    if (block.kind === 'charts')
      files.push({ name: block.file, content: await drawCharts(block.charts) });
  return files;
}
