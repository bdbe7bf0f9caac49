import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { hasChromium, launchChromium } from '../scripts/chromium.js';

if (!hasChromium)
  console.warn('chromium is not installed, so the tests in a browser are left out.');

/** One browser for a file of tests. A test fails if its page throws, or asks anything of another site. */
export function useBrowser() {
  let browser;
  beforeAll(async () => void (browser = hasChromium ? await launchChromium() : undefined));
  afterAll(() => browser?.close());
  return async (address, options = {}) => {
    const page = await browser.newPage({ viewport: { width: 1360, height: 900 }, ...options });
    const faults = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('request', (request) => {
      const isOwn = new URL(request.url()).origin === new URL(address).origin;
      if (!isOwn || request.method() !== 'GET') faults.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(address);
    return page;
  };
}

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** A plain file server, until the test ends. Returns its address. */
export async function serveFolder(folder) {
  const server = createServer(({ url }, response) => {
    try {
      const content = readFileSync(join(folder, url));
      response.writeHead(200, { 'Content-Type': TYPES[extname(url)] ?? 'text/plain' }).end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

/** `expect` on what a part of a page says, once it says it. */
export const textOf = (locator) =>
  expect.poll(() => locator.innerText(), { timeout: 60_000, interval: 100 });
