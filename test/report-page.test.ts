import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasChromium } from '../scripts/chromium.js';
import { serveFolder, useBrowser } from './browser.ts';
import { ROOT } from './command.ts';

const open = useBrowser();

test.skipIf(!hasChromium).each([1280, 375])(
  'the report fits a window %d pixels wide, with every chart drawn',
  async (width) => {
    const address = await serveFolder(join(ROOT, 'results'));
    const page = await open(`${address}/report.html`, { viewport: { width, height: 800 } });
    const widths = await page.$$eval('svg', (all) =>
      all.map((svg) => svg.getBoundingClientRect().width),
    );
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(width);
    expect(widths.length).toBeGreaterThan(50);
    expect(Math.min(...widths)).toBeGreaterThan(300);
  },
);
