import { markdownTable, textTable, type Records } from '../tables.ts';
import { escapeMarkdown, wrapped } from '../text.ts';
import { ratioOf } from './columns.ts';
import type { Cell, Reproduction } from './model.ts';
import { acrossTables, furtherChecks, outline, paperBlocks, TITLE, type Block } from './outline.ts';
import { coverageListing, matrix, scoreboard } from './summaries.ts';

const TERMINAL_WIDTH = 100;

function terminalOf(block: Block): string {
  if (block.kind === 'listing') return textTable(...block.listing);
  if (block.kind === 'items') return block.items.join('\n');
  return block.kind === 'charts' ? '' : wrapped(block.text, TERMINAL_WIDTH).join('\n');
}

/** Paragraphs for a terminal. With several papers, all but the failures are left to the report. */
export function reproductionText(reproduction: Reproduction): string[] {
  const { papers, cells, comparisons, coverage } = reproduction;
  const checks = furtherChecks(reproduction).map((text) => terminalOf({ kind: 'text', text }));
  if (papers.length === 0)
    return [
      textTable(...(comparisons.length > 0 ? matrix(reproduction) : coverageListing(coverage))),
      ...checks,
    ];
  const failures = cells.filter(({ verdict }) => verdict === 'fail');
  const details =
    papers.length === 1
      ? paperBlocks(reproduction, papers[0].paper).map(terminalOf)
      : [failures.length > 0 ? textTable(...acrossTables(reproduction, failures)) : ''];
  return [...details.filter(Boolean), textTable(...scoreboard(reproduction)), ...checks];
}

function markdownOf(block: Block, folder: string): string {
  switch (block.kind) {
    case 'heading':
      return `### ${escapeMarkdown(block.text)}`;
    case 'text':
    case 'note':
      return escapeMarkdown(block.text);
    case 'listing':
      return markdownTable(...block.listing);
    case 'charts':
      return `![${escapeMarkdown(block.charts.map(({ title }) => title).join('; '))}](${encodeURIComponent(folder)}/${block.file})`;
    case 'items':
      return block.items.map((line) => `- ${escapeMarkdown(line)}`).join('\n');
  }
}

/** `folder` names the folder beside the Markdown file that holds the figures. */
export function reproductionMarkdown(reproduction: Reproduction, folder = 'report'): string {
  const sections = outline(reproduction).flatMap(({ title, blocks }) => [
    `## ${escapeMarkdown(title)}`,
    ...blocks.map((block) => markdownOf(block, folder)).filter(Boolean),
  ]);
  return `${[`# ${TITLE}`, ...sections].join('\n\n')}\n`;
}

type Field = Records[number][number];

const derived = (x: number | undefined): Field =>
  x !== undefined && Number.isFinite(x) ? Number(x.toPrecision(6)) : undefined;

const copied = (...names: (keyof Cell)[]) =>
  Object.fromEntries(names.map((name) => [name, (cell: Cell) => cell[name] as Field]));

/** Programs read the columns by position too, so a new one goes last. */
const fieldsOf = (cells: readonly Cell[]): Record<string, (cell: Cell) => Field> => ({
  ...copied('paper', 'table', 'label', 'quantity', 'published', 'computed', 'error', 'verdict'),
  ...copied('method', 'tolerance', 'note'),
  secondMethod: ({ second }) => second?.method,
  secondComputed: ({ second }) => second?.computed,
  secondError: ({ second }) => second?.error,
  ...copied('row', 'column', 'about', 'scheme', 'setting', 'fixedGrid', 'decimals'),
  ...copied('allowedFromLimit', 'series', 'seconds', 'publishedSeconds'),
  difference: ({ computed, published }) =>
    Number.isFinite(computed) ? derived(computed - published) : undefined,
  publishedRatio: (cell) => derived(ratioOf(cell, cells, 'published')),
  computedRatio: (cell) => derived(ratioOf(cell, cells, 'computed')),
  limitMethod: ({ limit }) => limit?.method,
  limitComputed: ({ limit }) => limit?.computed,
  limitError: ({ limit }) => limit?.error,
  secondScheme: ({ second }) => second?.scheme,
  secondSetting: ({ second }) => second?.setting,
  beside: ({ beside }) =>
    beside
      ?.map(({ scheme, setting, computed }) => `${scheme}, ${setting} = ${computed}`)
      .join(' | '),
  ...copied('source', 'assumed', 'unconfirmed'),
  reference: ({ reference }) => reference?.computed,
  referenceError: ({ reference }) => reference?.error,
});

/** One row for each cell, under a header. Fees are fractions a year, as in the JSON. */
export function reproductionRows({ cells }: Pick<Reproduction, 'cells'>): Records {
  const fields = fieldsOf(cells);
  return [Object.keys(fields), ...cells.map((cell) => Object.values(fields).map((of) => of(cell)))];
}
