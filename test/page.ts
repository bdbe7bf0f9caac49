/** The parts of the page, and the command whose digits it must show. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { afterAll, beforeAll } from 'vitest';
import { startUi } from '../scripts/browsers.js';
import { inBrowsers } from './browser.ts';
import { gmxb, scratchFolder } from './command.ts';

export const key = (name) => `[id="${name}"]`;
export const tab = (name) => `#tab-${name}`;
export const button = (name) => `::-p-xpath(//button[normalize-space()="${name}"])`;
export const labelled = (name) => `::-p-xpath(//label[span="${name}"]/*[2])`;
export const csvOf = (title) => `[aria-label="Download CSV: ${title}"]`;
export const IDLE = '.work.idle';

/** The Papers view starts no work but the value at the head of the page. */
export const linkTo = (text, view = 'Papers') =>
  `view=${view}&scenario=${deflateRawSync(text).toString('base64url')}`;

export const printed = (line, options = {}) =>
  /Value +(\S+ ± \S+)/.exec(gmxb(line, options).stdout)[1];

export const rowsIn = (csv) =>
  csv
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(','));

/** A new folder with these files. */
export function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const withFiles = (user) => ({
  ...user,
  /** By the browser's own file chooser. */
  async openFiles(folder, ...names) {
    await user.find(button('open a file'));
    const asked = user.page.waitForFileChooser();
    await user.click(button('open a file'));
    await (await asked).accept(names.map((name) => join(folder, name)));
  },
  async drop(name, content) {
    const dropOn = (main, own, bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(bytes)], own));
      main.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    };
    await (await user.find('main')).evaluate(dropOn, name, [...Buffer.from(content)]);
  },
  /** The scenario that the address holds. */
  async linked() {
    const code = /scenario=([^&]*)/.exec(await user.page.evaluate('location.hash'))?.[1];
    return code && String(inflateRawSync(Buffer.from(code, 'base64url')));
  },
  scenario: () => user.download(button('Download YAML')),
});

/** Runs `tests` in each browser, on `gmxb ui`. They open an address, or only what follows its #. */
export function onThePage(tests) {
  let ui;
  beforeAll(async () => void (ui = await startUi()));
  afterAll(() => ui.stop());
  inBrowsers((open, browser) =>
    tests(
      async (link = 'view=Papers', window = {}) =>
        withFiles(await open(link.startsWith('http') ? link : `${ui.address}#${link}`, window)),
      browser,
    ),
  );
}
