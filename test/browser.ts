import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { afterAll, describe, expect, onTestFinished } from 'vitest';
import { BROWSERS, launch, pathOf } from '../scripts/browsers.js';
import { scratchFolder } from './command.ts';

const PATIENCE = 60_000;

/** `expect` on what `read` gives, once it gives it. */
export const soon = (read, timeout = PATIENCE) => expect.poll(read, { timeout, interval: 100 });

/** What a user does to a page, and reads from it. Elements are named by Puppeteer's selectors. */
function userOf(page, downloads) {
  const find = (selector) => page.waitForSelector(selector, { timeout: PATIENCE });
  const all = (selector, property = 'innerText') =>
    page.$$eval(selector, (found, name) => found.map((each) => each[name]), property);
  const text = async (selector) => (await all(selector)).join('\n');
  async function click(selector) {
    const element = await find(selector);
    // A link among results moves as they arrive, and a pointer could miss it.
    if (await element.evaluate((own) => own.matches('main .link'))) return element.press('Enter');
    await element.evaluate((own) => own.scrollIntoView({ block: 'center' }));
    await element.click();
  }
  /** Such as "Control+z". */
  async function press(...chords) {
    for (const keys of chords.map((chord) => chord.split('+'))) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.reverse()) await page.keyboard.up(key);
    }
  }
  return {
    ...{ page, find, all, text, click, press },
    sees: (selector, timeout = PATIENCE) => soon(() => text(selector), timeout),
    valueOf: async (selector) => (await find(selector)).evaluate(({ value }) => value),
    choose: async (selector, value) => (await find(selector)).select(value),
    /** Key by key, over what the box holds. */
    async type(selector, typed) {
      await click(selector);
      await press('Control+a');
      await page.keyboard.type(typed, { delay: 30 });
    },
    /** The text of the file that a click saves. */
    async download(selector) {
      await click(selector);
      const saved = () => (existsSync(downloads) ? readdirSync(downloads) : []);
      const content = () => readFileSync(join(downloads, saved()[0]), 'utf8');
      await soon(() => /^[^,]+\.(csv|svg|yaml)$/.test(saved().join()) && content()).toBeTruthy();
      const whole = content();
      rmSync(join(downloads, saved()[0]));
      return whole;
    },
  };
}

/**
 * Runs `tests` in each browser, and gives them a way to open an address. A test fails if its page
 * throws, or asks anything of another site.
 */
export function inBrowsers(tests, names = BROWSERS) {
  for (const name of names) {
    if (!pathOf(name)) console.warn(`${name} is not installed, so its tests are left out.`);
    describe.skipIf(!pathOf(name))(name, () => {
      let browser;
      afterAll(async () => (await browser)?.close());
      tests(async (address, { width = 1360, height = 900 } = {}) => {
        const [faults, downloadPath] = [[], scratchFolder()];
        const context = await (
          await (browser ??= launch(name))
        ).createBrowserContext({ downloadBehavior: { policy: 'allow', downloadPath } });
        onTestFinished(async () => {
          await context.close();
          // Firefox reports that the page's policy refuses the eval that Puppeteer tries.
          expect(faults.filter((fault) => !fault.includes('JavaScript eval'))).toEqual([]);
        });
        const page = await context.newPage();
        page.on('pageerror', (error) => faults.push(String(error)));
        page.on('request', (request) => {
          const { origin, protocol } = new URL(request.url());
          const isOwn = origin === new URL(address).origin || protocol === 'data:';
          if (!isOwn || request.method() !== 'GET') faults.push(request.url());
        });
        await page.setViewport({ width, height });
        await page.goto(address, { timeout: PATIENCE });
        return userOf(page, downloadPath);
      }, name);
    });
  }
}

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** A plain file server, until the test ends. Returns its address. While `isUp` is false it hangs up. */
export async function serveFolder(folder, isUp = () => true) {
  const server = createServer(({ url }, response) => {
    if (!isUp()) return void response.destroy();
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
