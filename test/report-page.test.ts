import { spawnSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, scratchFolder } from './command.ts';

const hasChromium = spawnSync('chromium', ['--version']).status === 0;
if (!hasChromium)
  console.warn('chromium is not installed, so the test of the report in a browser is left out.');

test.skipIf(!hasChromium).each([1280, 375])(
  'the report fits a window %d pixels wide, with every chart drawn',
  (width) => {
    const folder = scratchFolder();
    copyFileSync(join(ROOT, 'results/report.html'), join(folder, 'report.html'));
    const measure = `const page = this.contentDocument;
    const widths = [...page.querySelectorAll('svg')].map((svg) => svg.getBoundingClientRect().width);
    document.title = [page.documentElement.scrollWidth, widths.length, Math.min(...widths)].join(' ')`;
    writeFileSync(
      join(folder, 'frame.html'),
      `<iframe src="report.html" width="${width}" onload="${measure}"></iframe>`,
    );
    const flags = [
      '--headless',
      // Chromium will not start its sandbox as root, which is the user in most containers.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      '--disable-background-networking',
      '--disable-component-update',
      '--no-first-run',
      '--disable-gpu',
      '--allow-file-access-from-files',
      `--user-data-dir=${folder}`,
      '--dump-dom',
    ];
    const { stdout } = spawnSync('chromium', [...flags, `file://${folder}/frame.html`], {
      encoding: 'utf8',
    });
    const [pageWidth, charts, narrowest] = /<title>(.*)<\/title>/
      .exec(stdout)[1]
      .split(' ')
      .map(Number);
    expect(pageWidth).toBeLessThanOrEqual(width);
    expect(charts).toBeGreaterThan(50);
    expect(narrowest).toBeGreaterThan(300);
  },
);
