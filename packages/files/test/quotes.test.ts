/** Tables of quotes that have more columns or sheets than a fit needs. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test/command.ts';
import { readQuotes } from '../src/index.ts';
import { workbookOf } from './workbook-writer.ts';

const path = join(scratchFolder(), 'quotes');
function read(content, options = {}) {
  writeFileSync(path, content);
  return readQuotes(path, options);
}
const HEADER = 'maturity,strike,spot,rate,volatility';
const QUOTE = { maturity: 1, strike: 100, spot: 100, rate: 0.03, volatility: 0.2 };
const beside = (headings, first, second = first) =>
  `${HEADER},${headings}\n1,100,100,0.03,0.2,${first}\n1,110,100,0.03,0.21,${second}`;

test.each([
  beside('Yield', 0),
  beside('Bond yield', 0.02),
  beside('Forward vol', 0.25),
  beside('Mid', 9),
  beside('Call,Put', '9,6'),
  beside('Volume,Contracts', '5,5'),
  beside('Ticker', 'ZZZ C100', 'ZZZ C110'),
])('a column that cannot change the fit is listed as not used: %j', async (text) => {
  const { quotes, warnings } = await read(text);
  expect(quotes).toEqual([QUOTE, { ...QUOTE, strike: 110, volatility: 0.21 }]);
  expect(warnings.join()).toContain('not used');
});

test('a dividend settles the forward, except beside a cost of borrowing', async () => {
  expect((await read(beside('dividend,Fwd pts', '0.01,2'))).quotes[0].dividend).toBe(0.01);
  await expect(read(beside('dividend,Borrow', '0.01,0.02'))).rejects.toThrow('"Borrow" may');
});

test.each(['Yield', 'DY', 'Ausschüttung', 'Terminkurs', 'F(T)', 'ATMF'])(
  '%s needs --map',
  (heading) => expect(read(beside(heading, 0.02))).rejects.toThrow(`"${heading}" may`),
);

const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const sheet = (...lines) =>
  lines.map((line) => `<row>${line.split(',').map(cell).join('')}</row>`).join('');
const WHOLE = sheet(HEADER, '1,100,100,0.03,0.2');

test.each([
  [{ Summary: sheet('strike,vol', '100,0.5'), Data: WHOLE }, 'sheet "Data" is read'],
  [{ Template: sheet(HEADER), Data: WHOLE }, 'sheet "Data" is read'],
  [{ Hidden: sheet(HEADER, '1,100,100,0.03,0.5'), Data: WHOLE }, 'sheet "Data" is read'],
  [{ Cover: sheet('Quotes'), Hidden: WHOLE }, 'hidden sheet "Hidden" is read'],
])('the one sheet that can be meant is read: %#', async (sheets, warning) => {
  const { quotes, warnings } = await read(workbookOf(sheets));
  expect(quotes).toEqual([QUOTE]);
  expect(warnings.join()).toContain(warning);
});

test('two sheets of quotes need a choice, even if one of them has a fault', async () => {
  const book = workbookOf({
    May: sheet(`${HEADER},Yield`, '1,100,100,0.03,0.5,0.02'),
    June: WHOLE,
  });
  await expect(read(book)).rejects.toThrow('--sheet:\n  May\n  June');
  expect(await read(book, { sheet: 'June' })).toMatchObject({ quotes: [QUOTE], warnings: [] });
});

test('a strike of 90% is not one of 0.9', async () => {
  expect((await read(`${HEADER}\n1,90%,4000,0.03,0.2`)).quotes[0].strike).toBe('90%');
});
