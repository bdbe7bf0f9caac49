/** The page's quick tests. They share a file because starting a browser takes most of their time. */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { serveFolder } from './browser.ts';
import { gmxb, ROOT, scratchFolder } from './command.ts';
import { button, folderOf, key, onThePage, printed } from './page.ts';

onThePage((open, browser) => {
  test('checks each key as it is typed during a slow solve, and reads a chosen file', async () => {
    const site = scratchFolder();
    for (let again = 0; again < 2; again++)
      expect(gmxb('ui --out tools/gmxb', { cwd: site }).status).toBe(0);
    const address = `${await serveFolder(site)}/tools/gmxb/index.html`;
    const user = await open(`${address}#example=gmwb-continuous&view=Papers&paper=huang-kwok`);
    await user.sees('#value').toBe(printed('price gmwb-continuous'));

    await user.choose(key('market.fund'), 'heston');
    expect(await user.text('#value')).toBe('…');
    await user.type(key('contract.fee'), '300bx');
    expect(await user.text(key('contract.fee-problem'))).toMatch(/300bx.*expected/);
    expect(await user.text('#value')).toBe('–');
    await user.press('Backspace', 'p');
    await user.choose(key('market.fund'), 'gbm');
    await user.sees('#value').toBe(printed('price gmwb-continuous --set contract.fee=300bp'));

    const cwd = folderOf({ 'curve.csv': 'time,rate\n1,2%\n10,3%\n30,3.5%\n' });
    await user.openFiles(cwd, 'curve.csv');
    await user.click(button('A yield curve'));
    const changes = '--set contract.fee=300bp --set market.rate.file=curve.csv';
    await user.sees('#value').toBe(printed(`price gmwb-continuous ${changes}`, { cwd }));
    await user.click(button('Undo'));
    expect(await user.valueOf(key('market.rate'))).toBe('5%');
  });

  test.runIf(browser === 'chromium')('the report fits a phone, with every chart', async () => {
    const address = `${await serveFolder(join(ROOT, 'results'))}/report.html`;
    const { page, all } = await open(address, { width: 375 });
    const widths = await all('svg', 'clientWidth');
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(375);
    expect(widths.length).toBeGreaterThan(50);
    expect(Math.min(...widths)).toBeGreaterThan(300);
  });
});
