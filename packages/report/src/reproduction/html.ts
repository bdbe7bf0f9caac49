/** The report as one page that needs nothing else. */
import { drawCharts } from '../charts/chart.ts';
import { escapeHtml } from '../escape.ts';
import { showComputed, showPublished, type Listing } from './cells.ts';
import type { Cell, Reproduction } from './model.ts';
import { outline, TITLE, type Block } from './outline.ts';

const STYLE = `
body{font:16px/1.5 system-ui,sans-serif;color:#1c2024;max-width:64rem;margin:0 auto;padding:1rem}
h1{font-size:1.7rem;line-height:1.2}h2{margin-top:2.6rem;border-bottom:2px solid #0072B2}h3{font-size:1.05rem;margin:2rem 0 .3rem}
p,ul{max-width:48rem;margin:.5rem 0}nav a{display:inline-block;margin-right:1rem}a{color:#005a8c}
.scroll{overflow-x:auto}table{border-collapse:collapse;font-size:.85rem;font-variant-numeric:tabular-nums;margin:.6rem 0}
th,td{padding:.3rem .6rem;border-bottom:1px solid #d9dde1;text-align:right;vertical-align:top}td{white-space:nowrap}
th:first-child,td:first-child{text-align:left;white-space:normal;min-width:7rem}thead th{border-bottom:2px solid #8b949e;vertical-align:bottom}
td small{display:block;color:#59636e}td b{font-weight:600}.differs{background:#fff3d6}.fail{background:#ffd9cc}
.charts{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,26rem),1fr));gap:.5rem}svg{max-width:100%;height:auto}`;

const table = (header: readonly string[], rows: readonly string[]): string =>
  `<div class="scroll"><table><thead><tr>${header.map((name) => `<th>${escapeHtml(name)}</th>`).join('')}</tr></thead><tbody>${rows.map((row) => `<tr>${row}</tr>`).join('\n')}</tbody></table></div>`;

const listingOf = ([header, rows]: Listing): string =>
  table(
    header,
    rows.map((row) => row.map((entry) => `<td>${escapeHtml(entry)}</td>`).join('')),
  );

/** The paper's rows and columns. Each cell has the printed number above ours. */
function gridOf(cells: readonly Cell[]): string {
  const [rows, columns] = (['row', 'column'] as const).map((key) => [
    ...new Set(cells.map((cell) => cell[key])),
  ]);
  const entry = (cell?: Cell): string =>
    cell
      ? `<td class="${cell.verdict}"><b>${showPublished(cell)}</b><small>${showComputed(cell)}</small><small>${cell.verdict}</small></td>`
      : '<td></td>';
  const line = (row: string): string =>
    `<td>${escapeHtml(row)}</td>${columns.map((column) => entry(cells.find((cell) => cell.row === row && cell.column === column))).join('')}`;
  return table(['Published, then computed', ...columns], rows.map(line));
}

async function htmlOf(block: Block): Promise<string> {
  switch (block.kind) {
    case 'heading':
      return `<h3>${escapeHtml(block.text)}</h3>`;
    case 'text':
      return `<p>${escapeHtml(block.text)}</p>`;
    case 'listing':
      return listingOf(block.listing);
    case 'cells':
      return gridOf(block.cells);
    case 'charts':
      return `<div class="charts">${(await Promise.all(block.charts.map((chart) => drawCharts([chart])))).join('')}</div>`;
    case 'checks':
      return `<ul>${block.checks.map(({ claim, holds }) => `<li${holds ? '' : ' class="differs"'}><b>${holds ? 'Holds' : 'Does not hold'}:</b> ${escapeHtml(claim)}</li>`).join('')}</ul>`;
  }
}

export async function reproductionHtml(reproduction: Reproduction): Promise<string> {
  const sections = outline(reproduction);
  const links = sections.map(({ id, title }) => `<a href="#${id}">${escapeHtml(title)}</a>`);
  const bodies = await Promise.all(
    sections.map(
      async ({ id, title, blocks }) =>
        `<section id="${id}"><h2>${escapeHtml(title)}</h2>\n${(await Promise.all(blocks.map(htmlOf))).join('\n')}</section>`,
    ),
  );
  const head = `<meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1"><title>${TITLE}</title><style>${STYLE}</style>`;
  return `<!doctype html>\n<html lang="en"><head>${head}</head>\n<body><h1>${TITLE}</h1>\n${bodies[0]}<nav>${links.slice(1).join(' ')}</nav>\n${bodies.slice(1).join('\n')}</body></html>\n`;
}
