/** The report as one page that needs nothing else. */
import { drawCharts } from '../charts/lazy-draw.ts';
import { isNumeric, isTitle } from '../tables.ts';
import { escapeHtml } from '../text.ts';
import type { Listing } from './columns.ts';
import type { Reproduction } from './model.ts';
import { DOES_NOT_HOLD, outline, TITLE, type Block } from './outline.ts';

const STYLE = `
body{font:16px/1.5 system-ui,sans-serif;color:#1c2024;max-width:76rem;margin:0 auto;padding:1rem}
h1{font-size:1.7rem;line-height:1.2}h2{margin-top:2.6rem;border-bottom:2px solid #0072B2}h3{font-size:1.05rem;margin:2rem 0 .3rem}
p,ul{max-width:48rem;margin:.5rem 0}nav a{display:inline-block;margin-right:1rem}a{color:#005a8c}
.scroll{overflow-x:auto}table{border-collapse:collapse;font-size:.85rem;font-variant-numeric:tabular-nums;margin:.6rem 0}
table{border-block:2px solid #1c2024}@media(max-width:40rem){table{font-size:.75rem}}th,td{padding:.2rem .45em;text-align:right;background:#fff}td{white-space:nowrap}
thead th{border-bottom:1px solid #1c2024;vertical-align:bottom;max-width:8rem}.left{text-align:left}
tbody th{text-align:left;font-weight:600;padding-top:.6rem;border-bottom:1px solid #d9dde1}tbody th span{position:sticky;left:.5rem}
td:first-child,thead th:first-child{position:sticky;left:0}td:first-child{white-space:normal;min-width:7em}
tr:hover td{background:#eef4f8}.differs,.differs td{background:#fff3d6}.fail td{background:#ffd9cc}.note+p:not(.note){margin-top:1.2rem}.note{max-width:56rem;font-size:.85rem;color:#3d454d;margin:.3rem 0}
.charts{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,26rem),1fr));gap:.5rem}svg{max-width:100%;height:auto}`;

function listingOf([header, rows]: Listing): string {
  const sides = header.map((_, c) => (c > 0 && isNumeric(rows, c) ? '' : ' class="left"'));
  const entries = (row: readonly string[], tag: string): string =>
    row.map((entry, c) => `<${tag}${sides[c]}>${escapeHtml(entry)}</${tag}>`).join('');
  const lines = rows.map((row) => {
    if (isTitle(row))
      return `<tr><th colspan="${header.length}"><span>${escapeHtml(row[0])}</span></th></tr>`;
    const verdict = row.at(header.indexOf('Verdict'))?.replace('*', '') ?? '';
    return `<tr${['differs', 'fail'].includes(verdict) ? ` class="${verdict}"` : ''}>${entries(row, 'td')}</tr>`;
  });
  return `<div class="scroll"><table><thead><tr>${entries(header, 'th')}</tr></thead><tbody>${lines.join('\n')}</tbody></table></div>`;
}

const item = (text: string): string =>
  `<li${text.startsWith(DOES_NOT_HOLD) ? ' class="differs"' : ''}>${escapeHtml(text).replace(/^.*?:/, '<b>$&</b>')}</li>`;

async function htmlOf(block: Block): Promise<string> {
  switch (block.kind) {
    case 'heading':
      return `<h3>${escapeHtml(block.text)}</h3>`;
    case 'text':
      return `<p>${escapeHtml(block.text)}</p>`;
    case 'listing':
      return listingOf(block.listing);
    case 'note':
      return `<p class="note">${escapeHtml(block.text)}</p>`;
    case 'charts':
      return `<div class="charts">${(await Promise.all(block.charts.map((chart) => drawCharts([chart])))).join('')}</div>`;
    case 'items':
      return `<ul>${block.items.map(item).join('')}</ul>`;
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
