/** The page, as a user meets it in Chromium. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { workbookOf } from '../packages/files/test/workbook-writer.ts';
import { hasChromium, startUi } from '../scripts/chromium.js';
import { textOf, useBrowser } from './browser.ts';
import { gmxb, scratchFolder } from './command.ts';
import { SLOW } from './slow.ts';

const openAddress = useBrowser();
let ui;
beforeAll(async () => void (ui = await startUi()));
afterAll(() => ui.stop());

/** The Papers view starts no work but the value at the head of the page. */
const open = (hash = 'view=Papers', options = {}) => openAddress(`${ui.address}#${hash}`, options);
const linkTo = (text) => `view=Papers&scenario=${deflateRawSync(text).toString('base64url')}`;
const key = (page, name) => page.locator(`[id="${name}"]`);
const button = (page, name) => page.getByRole('button', { name, exact: true });
const tab = (page, name) => page.getByRole('tab', { name }).click();
const printed = (line, options = {}) => /Value +(\S+ ± \S+)/.exec(gmxb(line, options).stdout)[1];
const shows = (page, value) => textOf(page.locator('#value')).toBe(value);

async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFileSync(await download.path(), 'utf8');
}

async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(`(() => {
    const data = new DataTransfer();
    data.items.add(new File([new Uint8Array([${[...Buffer.from(content)]}])], ${JSON.stringify(name)}));
    return data;
  })()`);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

describe.skipIf(!hasChromium)('the page', () => {
  test(
    'opens on an example compared across methods, with the digits of the command that it names',
    SLOW,
    async () => {
      const page = await open('');
      const section = page.getByRole('region', { name: 'Value', exact: true });
      await textOf(section.getByRole('status')).toBe('All 4 methods agree within their errors.');
      const line = (await section.locator('code').innerText()).replace('gmxb ', '');
      const { results } = gmxb(`${line} --json`).json();
      const rows = (await downloaded(page, section.getByText('Download CSV')))
        .trim()
        .split(/\r?\n/)
        .slice(1);
      expect(rows).toHaveLength(4);
      for (const [method, , value, error] of rows.map((row) => row.split(','))) {
        const own = results.find((result) => result.method === method);
        expect(Number(value)).toBeCloseTo(own.value, 8);
        expect(Number(error)).toBeCloseTo(own.error, 8);
      }
      expect(await downloaded(page, section.getByText('Download SVG'))).toMatch(
        /^<svg.*splitting-pde/s,
      );
    },
  );

  test('keeps the form, the YAML, the link and the value in step', SLOW, async () => {
    const page = await open();
    await key(page, 'market.fund.volatility').fill('25%');
    await shows(page, printed('price glwb-gbm --set market.fund.volatility=25%'));
    await tab(page, 'YAML');
    await textOf(page.locator('.cm-content')).toContain('volatility: 25%');
    await page.locator('.cm-line', { hasText: 'age: 65' }).click();
    for (const press of ['End', 'Backspace', '8']) await page.keyboard.press(press);
    await tab(page, 'Form');
    expect(await key(page, 'holder.age').inputValue()).toBe('68');

    const value = printed('price -', {
      input: await downloaded(page, button(page, 'Download YAML')),
    });
    expect(value).toBe(
      printed('price glwb-gbm --set market.fund.volatility=25% --set holder.age=68'),
    );
    await shows(page, value);
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await button(page, 'Copy link').click();
    await button(page, 'Copied').waitFor();
    await shows(await openAddress(await page.evaluate('navigator.clipboard.readText()')), value);
  });

  test('shows a mistake at its key, and no value', async () => {
    const page = await open();
    await key(page, 'contract.fee').fill('-1%');
    await textOf(key(page, 'contract.fee-problem')).toMatch(/expected/);
    await shows(page, '–');
    await tab(page, 'YAML');
    await page.locator('.cm-line', { hasText: 'age: 65' }).click();
    await page.keyboard.press('End');
    await page.keyboard.insertText('\n  sexx: male');
    await textOf(page.getByRole('alert')).toMatch(/sexx.*sex/s);
    await textOf(page.locator('.cm-line', { has: page.locator('.cm-lintRange') }).last()).toMatch(
      /sexx/,
    );
  });

  test('cancels long work on request, and on a new edit', SLOW, async () => {
    const page = await open('example=gmwb-heston-cir&view=Papers');
    await key(page, 'market.fund.variance').fill('0.05');
    await tab(page, 'Convergence');
    await button(page, 'Cancel').click();
    await textOf(page.locator('main')).toContain('Cancelled.');
    await page.locator('.work.idle').waitFor({ state: 'attached', timeout: 3000 });

    await button(page, 'Run it to the end').last().click();
    await tab(page, 'Papers');
    await page.getByLabel('Example').selectOption('gmab-ratchet');
    await shows(page, printed('price gmab-ratchet'));
    await page.locator('.work.idle').waitFor({ state: 'attached', timeout: 3000 });
  });

  const lives = Array.from({ length: 41 }, (_, k) => [60 + k, Math.min(1, 0.01 * 1.13 ** k)]);
  const cells = (row) =>
    row
      .map((x) => (typeof x === 'number' ? `<c><v>${x}</v></c>` : `<c t="str"><v>${x}</v></c>`))
      .join('');
  const sheet = [['age', 'q'], ...lives].map((row) => `<row>${cells(row)}</row>`).join('');
  test.each([
    [
      'mortality table',
      'holder.mortality',
      'lives.csv',
      Buffer.from(
        `\ufeffAge;qx\r\n${lives.map((row) => row.join(';').replace('.', ',')).join('\r\n')}`,
        'utf16le',
      ),
    ],
    ['mortality table', 'holder.mortality', 'lives.xlsx', workbookOf(sheet)],
    ['yield curve', 'market.rate', 'curve.csv', 'time,rate\n1,2%\n10,3%\n30,3.5%\n'],
  ])(
    'takes a dropped %s for %s, from %s, and a link carries it',
    async (kind, at, name, content) => {
      const cwd = scratchFolder();
      writeFileSync(join(cwd, name), content);
      const value = printed(['price', 'glwb-gbm', '--set', `${at}={file: ${name}}`], { cwd });
      const page = await open();
      await page.locator('#value').waitFor();
      await drop(page, name, content);
      await button(page, `A ${kind}`).click();
      await shows(page, value);
      await page.waitForTimeout(1000);
      await shows(await openAddress(page.url()), value);
    },
  );

  test(
    'keeps the text of a link as text, and refuses one that is too long or damaged',
    SLOW,
    async () => {
      const markup = '<img src=x onerror=alert(1)>';
      const page = await open(linkTo(`contract: { type: "${markup}" }`));
      await textOf(page.getByRole('alert')).toContain('<img');
      expect(await page.locator('img').count()).toBe(0);
      await page.goto(`${ui.address}#${linkTo(`#${'x'.repeat(5e7)}`)}`);
      await textOf(page.locator('main')).toContain("the page's limit");
      await page.goto(`${ui.address}#${linkTo('contract: { type: glwb }').slice(0, -5)}`);
      await textOf(page.locator('main')).toContain('This link is damaged');
      await page.goto(`${ui.address}#view=Sweep&key=contract.fee&values=0:1:0.000001`);
      await textOf(page.locator('main .problem').last()).toMatch(/limit|at most|over/);
    },
  );

  test("recomputes a paper's cell", SLOW, async () => {
    const page = await open('view=Papers&paper=bauer-kling-russ');
    const cell = page.locator('button.cell.match').first();
    const ours = Number(await cell.locator('span').nth(1).innerText());
    await cell.click();
    await textOf(page.locator('.recomputed')).toContain('Verdict: match');
    expect(parseFloat(await page.locator('.recomputed b').nth(1).innerText())).toBeCloseTo(ours, 0);
    expect(await key(page, 'contract').inputValue()).toBe('gmdb');
  });

  test('works by keyboard', SLOW, async () => {
    const page = await open();
    await page.locator('#value').waitFor();
    for (const press of ['Tab', 'Enter', 'ArrowLeft']) await page.keyboard.press(press);
    await textOf(page.locator('main h2')).toBe('Sweep');
    await page.getByLabel('contract.bonus, slider').press('ArrowRight');
    const bonus = await key(page, 'contract.bonus').inputValue();
    expect(parseFloat(bonus)).toBeGreaterThan(6);
    await shows(page, printed(`price glwb-gbm --set contract.bonus=${bonus}`));
  });

  test.each([
    ['dark', 375],
    ['light', 1360],
  ])(
    'draws every view in %s at %d pixels, within the window and with no fault that axe finds',
    SLOW,
    async (colorScheme, width) => {
      const page = await open('', {
        colorScheme,
        viewport: { width, height: 800 },
        bypassCSP: true,
      });
      await page.evaluate(axe.source);
      for (const view of ['Value', 'Convergence', 'Policy', 'Greeks', 'Paths', 'Sweep', 'Papers']) {
        await tab(page, view);
        await page
          .locator(view === 'Papers' ? 'button.cell' : 'figure svg')
          .first()
          .waitFor();
        await page.locator('.work.idle').waitFor({ state: 'attached', timeout: 120_000 });
        const { violations } = await page.evaluate('axe.run()');
        expect([view, violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)]).toEqual([
          view,
          [],
        ]);
        expect(await page.locator('main .problem').allInnerTexts()).toEqual([]);
        expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(
          width,
        );
      }
    },
  );

  test(
    'starts each contract, fund, rate and mortality of its menus from a valid scenario',
    SLOW,
    async () => {
      const page = await open();
      for (const name of ['contract', 'market.fund', 'market.rate', 'holder.mortality']) {
        await key(page, name).waitFor();
        const menu = page.locator(`select[id="${name}"], select[aria-label="The form of ${name}"]`);
        const first = await menu.inputValue();
        const choices = (await menu.locator('option').allInnerTexts()).filter(
          (each) => !/file|not set|each sex|none|^dav2004r$/.test(each),
        );
        expect(choices.length).toBeGreaterThan(3);
        for (const choice of [...choices, first]) {
          await menu.selectOption(choice);
          const input = await downloaded(page, button(page, 'Download YAML'));
          expect([choice, gmxb('price - --tolerance 1', { input }).status]).toEqual([choice, 0]);
        }
      }
    },
  );
});
