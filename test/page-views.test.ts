/** The page's views, their work and their downloads. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { serveFolder, soon } from './browser.ts';
import { gmxb, ROOT } from './command.ts';
import {
  button,
  csvOf,
  folderOf,
  IDLE,
  key,
  labelled,
  onThePage,
  printed,
  rowsIn,
  tab,
} from './page.ts';
import { SLOW } from './slow.ts';

const EXAMPLES = readdirSync(join(ROOT, 'examples'))
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => file.replace('.yaml', ''));
const VIEWS = ['Value', 'Convergence', 'Policy', 'Greeks', 'Paths', 'Ledger', 'Sweep'];

/** The JSON of the first command that the view names. */
const ofCommand = async (user) =>
  gmxb(`${(await user.all('main code'))[0].replace(/^gmxb |"/g, '')} --json`).json();
const columnIn = ([header, ...rows], name) => rows.map((row) => Number(row[header.indexOf(name)]));
const near = (numbers) => numbers.map((x) => expect.closeTo(x, 8));
const hasOutcome = () => !!document.querySelector('main :is(table, .problem), .work.idle');
const focusIsInView = (page) =>
  page.evaluate(() => {
    const { x, y, width, height } = document.activeElement.getBoundingClientRect();
    const onTop = document.elementFromPoint(x + width / 2, y + Math.min(height / 2, 20));
    return document.activeElement !== document.body && document.activeElement.contains(onTop);
  });

onThePage((open, browser) => {
  test(
    'opens on an example compared across methods, with the digits of its command',
    SLOW,
    async () => {
      const user = await open('');
      await user
        .sees('[aria-label=Value] .verdict')
        .toBe('All 4 methods agree within their errors.');
      const { results } = await ofCommand(user);
      const rows = rowsIn(await user.download(csvOf('Value by method')));
      expect(columnIn(rows, 'Value')).toEqual(near(results.map(({ value }) => value)));
      expect(columnIn(rows, 'Error')).toEqual(near(results.map(({ error }) => error)));
      expect(await user.download(button('Download SVG'))).toMatch(/^<svg.*splitting-pde/s);

      await user.choose(labelled('Example'), 'gmwb-heston-cir');
      expect(await user.text('main')).not.toContain(results[0].value.toFixed(2).slice(0, -1));
    },
  );

  test('saves Greeks and convergence as numbers', SLOW, async () => {
    const user = await open('example=gmab-ratchet&view=Greeks');
    const greeks = rowsIn(await user.download(csvOf('Greeks')));
    const { delta, errors } = await ofCommand(user);
    expect(greeks[2].slice(1, 3).map(Number)).toEqual(near([delta, errors.delta]));
    await user.click(tab('Convergence'));
    await user.find(csvOf('Convergence'));
    await user.click(button('Cancel'));
    const levels = rowsIn(await user.download(csvOf('Convergence')));
    const { rows } = await ofCommand(user);
    expect(columnIn(levels, 'Value')).toEqual(near(rows.map(({ value }) => value)));
    expect(levels.slice(1).flat().map(Number)).not.toContain(NaN);
  });

  test(
    'goes on with a sweep out of sight, and keeps its rows when it is stopped',
    SLOW,
    async () => {
      const user = await open('example=glwb-heston&view=Sweep&key=contract.fee&values=0:0.1:0.001');
      const count = async () => (await user.all('main tbody tr')).length;
      await user.click(button('Run it to the end'));
      await soon(count).toBeGreaterThan(0);
      const before = await count();
      await user.click(tab('Papers'));
      const row = async () => Number(/row (\d+) of 101/.exec(await user.text('.work'))?.[1]);
      await soon(row).toBeGreaterThan(before + 2);
      await (await user.find(button('Stop'))).focus();
      await user.press('Enter');
      await user.find(IDLE);
      expect(await focusIsInView(user.page)).toBe(true);
      await user.click(tab('Sweep'));
      expect(await count()).toBeGreaterThan(before + 1);
      await user.find(csvOf('Sweep, unfinished'));

      await user.type(labelled('Key'), 'contract.fe');
      await user.sees('main .problem').toMatch(/contract\.fe\b.*not a key/);
      expect(await user.all('main table')).toEqual([]);
    },
  );

  test('sweeps the fair fee over another key, in basis points and as one curve', SLOW, async () => {
    const user = await open('example=gmwb-static&view=Sweep');
    await user.choose(labelled('Quantity'), 'fee');
    expect(await user.valueOf(labelled('Key'))).toBe('market.fund.volatility');
    await user.type(labelled('Values'), '0.3,0.1,0.2');
    await soon(() => user.all('main tbody td:first-child')).toEqual(['0.3', '0.1', '0.2']);
    const fees = (await ofCommand(user)).rows.map(({ fee }) => fee);
    expect(columnIn(rowsIn(await user.download(csvOf('Sweep'))), 'fee')).toEqual(near(fees));
    expect(Number(await user.text('main tbody tr:first-child td:nth-child(2)'))).toBeCloseTo(
      1e4 * fees[0],
      1,
    );
    const curve = await user.find('figure [data-part=line] path');
    const xs = (await curve.evaluate((own) => own.getAttribute('d')))
      .match(/(?<=[ML])[\d.]+/g)
      .map(Number);
    expect(xs).toEqual([...xs].sort((a, b) => a - b));
  });

  test("opens a paper's cell once the server is back, and keeps it in the link", SLOW, async () => {
    let isUp = true;
    const site = await serveFolder(join(ROOT, 'dist/page'), () => isUp);
    const user = await open(`${site}/index.html#view=Papers&paper=bauer-kling-russ`);
    const cell = 'button.cell.match';
    await user.find(cell);
    await user.sees('#value').toContain('±');
    expect(await user.download(button('Download CSV'))).toContain('bauer-kling-russ');
    const ours = Number((await user.all(`${cell} span`))[1]);
    isUp = false;
    await user.click(cell);
    await user.find('main .problem');
    isUp = true;
    await user.click(cell);
    await user.sees('.recomputed').toContain('Verdict: match');
    await user.page.reload();
    await user.sees('.recomputed').toContain('Verdict: match');
    expect(parseFloat((await user.all('.recomputed b'))[1])).toBeCloseTo(ours, 0);
  });

  test('replays a typed or a chosen path as the command does, and links to it', SLOW, async () => {
    const cwd = folderOf({ 'crash.csv': 'Time (years);Fund;Note\n0;100;a\n1;60,5;b\n3;80;c\n' });
    const ledger = (file) => gmxb(`trace gmwb-static --returns ${file} --csv`, { cwd }).stdout;
    const user = await open('example=gmwb-static&view=Papers');
    await user.openFiles(cwd, 'crash.csv');
    await user.click(button("A fund's path"));
    expect(rowsIn(await user.download(csvOf('Ledger')))).toEqual(rowsIn(ledger('crash.csv')));
    await user.sees('main').toContain('not used: Note');

    await user.type('textarea', 'time,fund\n0,100\n2,x');
    await user.sees('main .problem').toContain('line 3: found "x"');
    await user.press('Backspace', '5', '0');
    await soon(() => user.page.evaluate('location.hash')).toMatch(/2%2C50$/);
    await user.page.reload();
    const rows = rowsIn(await user.download(csvOf('Ledger')));
    expect(columnIn(rows, 'fund').at(-1)).toBe(50);
  });

  test('offers the problem set, with its values until a problem is edited', SLOW, async () => {
    const { value } = gmxb('problems --json')
      .json()
      .problems.find(({ id }) => id === 'gmab-static');
    const user = await open();
    await user.choose(labelled('Example'), 'problem:gmab-static');
    await user.sees('#value').toBe(printed('price problem:gmab-static'));
    await user.click(tab('Value'));
    expect(parseFloat(await user.text('.recomputed b'))).toBeCloseTo(value, 4);
    await user.type(key('contract.fee'), '2%');
    expect(await user.text('.recomputed')).toBe('');
    await user.sees('main code').toContain('compare problem:gmab-static --set contract.fee=2%');
  });

  test.each([
    ['glwb-typical-rider', 13],
    ['glwb-accumulation', 22],
  ])('maps %s in year %d, after income has started', SLOW, async (example, time) => {
    const user = await open(`example=${example}&view=Policy&time=${time}`);
    await user.click(button('Run it to the end'));
    await user.sees('main', 300_000).toContain(`At time ${time}, by`);
  });

  test('works by keyboard, with the focus in view on a phone', SLOW, async () => {
    const user = await open('example=gmwb-static&view=Papers', { width: 360, height: 640 });
    await user.find('#value');
    await user.press('Tab', 'Enter', 'ArrowLeft');
    await user.sees('main h2').toBe('Sweep');
    await (await user.find('[aria-label="contract.fee, slider"]')).press('ArrowRight');
    const fee = await user.valueOf(key('contract.fee'));
    await user.sees('#value').toBe(printed(`price gmwb-static --set contract.fee=${fee}`));
    await user.find(csvOf('Sweep'));
    await (await user.find(key('market.fund.volatility'))).focus();
    for (let stop = 0; stop < 20; stop++) {
      await user.press('Shift+Tab');
      await soon(() => focusIsInView(user.page), 5000).toBe(true);
    }
  });

  test.each([
    ['dark', 375],
    ['light', 1360],
  ])(
    'fits every view in %s to %d pixels, with no fault that axe finds',
    SLOW,
    async (value, width) => {
      const { page, click, find } = await open('view=Papers', { width });
      // Puppeteer cannot set Firefox's colours.
      if (browser === 'chromium')
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      await page.evaluate(axe.source);
      for (const view of [...VIEWS, 'Papers']) {
        await click(tab(view));
        await find(view === 'Papers' ? 'button.cell' : 'figure svg');
        await click(button('Cancel'));
        const { violations } = await page.evaluate('axe.run()');
        expect(violations.map(({ id, nodes }) => `${view}, ${id}: ${nodes[0].html}`)).toEqual([]);
        expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(
          width,
        );
      }
    },
  );

  // A crash is offered another try, and a refusal is not.
  test.each(EXAMPLES)(
    'every view of %s shows a first result or a refusal',
    SLOW,
    async (example) => {
      const user = await open(`example=${example}&view=Papers`);
      for (const view of VIEWS) {
        await user.click(tab(view));
        await soon(() => user.page.evaluate(hasOutcome)).toBe(true);
        expect(await user.text('#app'), view).not.toMatch(/Try again|undefined|NaN/);
      }
    },
  );
});
