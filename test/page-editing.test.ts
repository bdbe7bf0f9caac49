/** The scenario on the page: its form, its editor, its history, its files and its links. */
import { expect, test } from 'vitest';
import { workbookOf } from '../packages/files/test/workbook-writer.ts';
import { soon } from './browser.ts';
import { gmxb } from './command.ts';
import { button, folderOf, key, labelled, linkTo, onThePage, printed, tab } from './page.ts';
import { SLOW } from './slow.ts';

const line = (text) => `::-p-xpath(//*[@class="cm-line" and contains(., "${text}")])`;
const gmabOn = (rate) =>
  `contract: { type: gmab, term: 10, fee: 1% }\nmarket:\n  rate: ${rate}\n  fund: { model: gbm, volatility: 20% }\n`;
const priced = (input, cwd = undefined) => printed('price -', { input, cwd });
const curveAt = (rate) => `time,rate\n1,${rate}%\n30,${rate + 1}%\n`;
const livesAt = (first) =>
  Array.from({ length: 41 }, (_, k) => [60 + k, Math.min(1, first * 1.13 ** k)]);
const tableOf = (rows) => rows.map((row) => row.join()).join('\n');

onThePage((open) => {
  test('keeps the form, the YAML, the link and the value in step', SLOW, async () => {
    const user = await open();
    await user.type(key('contract.surrenderCharge'), '1%');
    expect(await user.page.evaluate('document.activeElement.value')).toBe('1%');
    await user.sees('#value').toBe(printed('price glwb-gbm --set contract.surrenderCharge=1%'));
    await user.click(tab('YAML'));
    await user.click(line('age: 65'));
    await user.press('End', 'Backspace', '8');
    await user.click(tab('Form'));
    expect(await user.valueOf(key('holder.age'))).toBe('68');
    const value = printed('price glwb-gbm --set contract.surrenderCharge=1% --set holder.age=68');
    expect(priced(await user.scenario())).toBe(value);
    await user.sees('#value').toBe(value);

    await user.page.evaluate('navigator.clipboard.writeText = (text) => (window.copied = text)');
    await user.click(button('Copy link'));
    await user.sees('header [aria-live]').toBe('Copied');
    await (await open(await user.page.evaluate('copied'))).sees('#value').toBe(value);
  });

  test('marks a mistake in the editor, and follows the form after a ---', SLOW, async () => {
    const user = await open(linkTo(`${gmabOn('3%')}---\n`));
    await user.type(key('market.rate'), '4%');
    await user.sees('#value').toBe(priced(gmabOn('4%')));
    await user.click(tab('YAML'));
    await user.click(line('rate: 4%'));
    await user.press('End', 'Enter');
    await user.page.keyboard.type('fnd: 1');
    await user.sees('[role=alert]').toMatch(/fnd.*fund/s);
    await user.sees('.cm-lintRange').toBe('fnd');
    await user.sees('#value').toBe('–');
  });

  test('has one history for the form, the editor and the examples', SLOW, async () => {
    const user = await open();
    const first = await user.scenario();
    for (const type of ['gmwb', 'glwb']) await user.choose(key('contract'), type);
    expect(await user.valueOf(key('contract.bonus'))).toBe('6%');
    await user.click(tab('YAML'));
    await user.click(line('age: 65'));
    await user.press('End', 'Backspace', '8');
    await user.click(tab('Form'));
    await user.press('Control+z');
    expect(await user.valueOf(key('holder.age'))).toBe('65');
    await user.press('Control+Shift+Z');
    await user.choose(labelled('Example'), 'gmwb-static');
    await user.click(button('Undo'));
    expect(await user.valueOf(key('holder.age'))).toBe('68');
    for (let step = 0; step < 4; step++) await user.click(button('Undo'));
    expect(await user.scenario()).toBe(first);
    await user.click(button('Redo'));
    expect(await user.valueOf(key('contract'))).toBe('gmwb');
  });

  const cell = (x) => `<c${typeof x === 'string' ? ' t="str"' : ''}><v>${x}</v></c>`;
  const lives = [['age', 'q'], ...livesAt(0.01)];
  const german = lives.map((row) => row.join(';').replace('.', ',')).join('\r\n');
  test.each([
    ['lives.csv', Buffer.from(`\ufeff${german}`, 'utf16le')],
    ['lives.xlsx', workbookOf(lives.map((row) => `<row>${row.map(cell).join('')}</row>`).join(''))],
  ])('keeps a dropped %s in the link of a scenario with a mistake', SLOW, async (name, content) => {
    const cwd = folderOf({ [name]: content });
    const value = printed(`price glwb-gbm --set holder.mortality.file=${name}`, { cwd });
    const user = await open();
    await user.drop(name, content);
    await user.click(button('A mortality table'));
    await user.sees('#value').toBe(value);
    await user.type(key('contract.fee'), '-1');
    await soon(user.linked).toContain('fee: -1');
    await user.page.reload();
    await user.type(key('contract.fee'), '149bp');
    await user.sees('#value').toBe(value);
  });

  test('never takes a file for another of its name', SLOW, async () => {
    const cwd = folderOf({
      '2023/curve.csv': curveAt(1),
      '2024/curve.csv': curveAt(5),
      'old.yaml': gmabOn('{ file: 2023/curve.csv }'),
      'new.txt': gmabOn('{ file: 2024/curve.csv }'),
      'm/q.csv': tableOf([['age', 'q'], ...livesAt(0.02)]),
      'f/q.csv': tableOf(lives),
      'both.yaml': `${gmabOn('3%')}holder:\n  age: 65\n  sex: female\n  mortality: { male: { file: m/q.csv }, female: { file: f/q.csv } }`,
    });
    const user = await open();
    await user.openFiles(cwd, 'old.yaml', '2023/curve.csv');
    await user.sees('#value').toBe(printed('price old.yaml', { cwd }));
    await user.openFiles(cwd, 'new.txt');
    await user.sees('.refusal').toContain('needs 2024/curve.csv');
    await user.openFiles(cwd, '2024/curve.csv');
    await user.sees('#value').toBe(priced(gmabOn('{ file: 2024/curve.csv }'), cwd));

    await user.openFiles(cwd, 'both.yaml', 'f/q.csv');
    await user.click(button('f/q.csv, for holder.mortality.female'));
    await user.sees('.refusal').not.toContain('f/q.csv');
    await user.openFiles(cwd, 'm/q.csv');
    await user.sees('#value').toBe(printed('price both.yaml', { cwd }));
  });

  test('asks about a file in view, and changes nothing until it is read', SLOW, async () => {
    const user = await open(linkTo(gmabOn('{ curve: [{ time: 1, rate: 2% }] }')));
    const before = await user.scenario();
    await user.page.evaluate('scrollTo(0, 1e4)');
    await user.drop('picture.png', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'));
    expect(await (await user.find('.question')).isIntersectingViewport({ threshold: 1 })).toBe(
      true,
    );
    await user.click(button('A yield curve'));
    await user.sees('.question .problem').toContain('picture.png');
    await user.click(button('Leave it'));
    await user.drop('package.json', '{ "name": "other" }');
    await user.sees('.question').toContain('not a scenario');
    await user.press('Escape');
    await user.sees('.question').toBe('');
    expect(await user.scenario()).toBe(before);

    const cwd = folderOf({ 'two.csv': 'time,EUR,USD\n1,2%,4%\n30,3%,5%\n' });
    await user.openFiles(cwd, 'two.csv');
    await user.click(button('A yield curve'));
    await user.type('.question [name=column]', 'USD\n');
    await user.sees('#value').toBe(priced(gmabOn('{ file: two.csv, column: USD }'), cwd));
  });

  test(
    "keeps a link's text as text, and refuses one that is too long or damaged",
    SLOW,
    async () => {
      const user = await open(linkTo('contract: { type: "<img src=x onerror=alert(1)>" }'));
      await user.sees('[role=alert]').toContain('<img');
      expect(await user.all('img')).toEqual([]);
      for (const [link, refusal] of [
        [linkTo(`#${'x'.repeat(5e7)}`), /the page's limit/],
        [linkTo('contract: { type: glwb }').slice(0, -5), /This link is damaged/],
        ['view=Sweep&key=contract.fee&values=0:1:0.000001', /limit|at most|over/],
      ]) {
        await user.page.evaluate((hash) => void (location.hash = hash), link);
        await user.sees('main .problem').toMatch(refusal);
      }
    },
  );

  test('starts each entry of its menus from a valid scenario', SLOW, async () => {
    const user = await open();
    for (const name of ['contract', 'market.fund', 'market.rate', 'holder.mortality']) {
      const menu = `select:is(${key(name)}, [aria-label="The form of ${name}"])`;
      const first = await user.valueOf(menu);
      const choices = (await user.all(`${menu} option`, 'value')).filter(
        (each) => !/file|not set|each sex|none|^dav2004r$/.test(each),
      );
      expect(choices.length).toBeGreaterThan(3);
      for (const choice of [...choices, first]) {
        await user.choose(menu, choice);
        expect([choice, await user.text('.refusal')]).toEqual([choice, '']);
      }
    }
    expect(gmxb('price - --tolerance 1', { input: await user.scenario() }).status).toBe(0);
  });
});
