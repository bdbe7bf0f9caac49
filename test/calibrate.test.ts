import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workbookOf } from '../packages/files/test/workbook-writer.ts';
import { calibrate, parseScenario } from '../src/index.ts';
import { gmxb, ROOT, scratchFolder } from './command.ts';
import { GLWB } from './scenarios.ts';

const folder = scratchFolder();
function fitTo(content) {
  writeFileSync(join(folder, 'quotes'), content);
  return calibrate(join(folder, 'quotes'), { model: 'gbm' });
}

test('the command fits the bundled quotes, draws them, and gives a fund for a scenario', () => {
  const input = gmxb('examples quotes').stdout;
  const { fund, rmse, quotes } = gmxb('calibrate - --model heston --json --plot smiles.svg', {
    input,
    cwd: folder,
  }).json();
  expect(rmse).toBeCloseTo(0.013054, 6);
  expect([quotes.length, quotes[0].line, quotes[0].fitted]).toEqual([
    104,
    3,
    expect.closeTo(0.611, 3),
  ]);
  expect(parseScenario({ ...GLWB, market: { rate: 0.04, fund } }).market.fund).toEqual(fund);
  expect(readFileSync(join(folder, 'smiles.svg'), 'utf8').match(/>fitted, heston</g)).toHaveLength(
    8,
  );
});

test("the command fits a plugin's model", () => {
  const line =
    'calibrate examples/dax-2002-07-05.csv --plugin examples/own/nig.mjs --model nig --start alpha=10 --start beta=-3 --start delta=0.3';
  expect(gmxb(line, { cwd: ROOT }).stdout).toMatch(/^fund:\n {2}model: nig\n {2}alpha: 10\.\d/);
});

test('the quotes may be among the options', async () => {
  const quotes = [
    { maturity: 1, strike: 100, spot: 100, rate: '5%', type: 'put', price: 5.573526 },
  ];
  expect((await calibrate({ quotes, model: 'gbm' })).fund).toEqual({
    model: 'gbm',
    volatility: 0.2,
  });
});

const sheetRow = (cells) =>
  `<row>${cells.map((cell) => (typeof cell === 'number' ? `<c><v>${cell}</v></c>` : `<c t="inlineStr"><is><t>${cell}</t></is></c>`)).join('')}</row>`;

test.each(
  Object.entries({
    'semicolons and a title':
      'My quotes\n\nMATURITY;Strike;Spot;Rate;Implied vol\n0,5;100;100;3%;21,5%\n',
    'percent in the headings':
      'Maturity (years),strike,spot,Rate (%),Volatility in %\n0.5,100,100,3,21.5\n',
    'UTF-16': Buffer.from(
      '\ufeffmaturity\tstrike\tspot\trate\tvolatility\r\n0.5\t100\t100\t0.03\t0.215',
      'utf16le',
    ),
    'a workbook': workbookOf(
      sheetRow(['maturity', 'strike', 'spot', 'rate', 'volatility']) +
        sheetRow([0.5, 100, 100, 0.03, 0.215]),
    ),
  }),
)('%s', async (_, content) =>
  expect((await fitTo(content)).quotes).toMatchObject([
    { maturity: 0.5, rate: 0.03, volatility: 0.215 },
  ]),
);

const VOLATILITIES = 'maturity,strike,spot,rate,volatility\n1,100,100,0.03,0.2\n';
const PRICES = 'maturity,strike,spot,rate,type,price\n1,100,100,0,call,8\n';

test.each([
  [`${VOLATILITIES}1,110,100,0.03,20`, /^line 3: volatility: found 20.*Did you mean 20%/],
  [`${VOLATILITIES}1,110,100,3,0.2`, /^line 3: rate: found 3.*Did you mean 3%/],
  [`${VOLATILITIES}0,110,100,0.03,0.2\n1,-5,100,0.03,0.2`, /^line 3: maturity.*\nline 4: strike/],
  [`${VOLATILITIES}1,110,100,0.03,#N/A`, /^line 3: volatility: found "#N\/A"/],
  [`${VOLATILITIES}#VALUE!,110,100,0.03,0.2`, /^line 3: maturity: found "#VALUE!"/],
  [`${VOLATILITIES}1,110,100,0.03,`, /^line 3: expected a volatility/],
  [`${VOLATILITIES}1,1.1,100,0.03,0.2`, /^line 3: strike.*one unit/],
  [`${VOLATILITIES}1,100,100,0.03,0.21`, /^line 2 and line 3: the same option has two quotes/],
  [`${VOLATILITIES}1,101,100,0.03,0.4`, /^line 2 and line 3: the quotes are crossed/],
  [`${PRICES}1,110,100,0,call,9`, /^line 2 and line 3: .* call rises from 8 to 9/],
  [`${PRICES}1,90,100,0,put,4\n1,95,100,0,put,3`, /^line 3 and line 4: .* put falls from 4 to 3/],
  [`${PRICES}1,80,100,0,call,19`, /^line 3: price: found 19.*more than 20 and less than 100/],
  [`${PRICES}1,80,100,0,put,81`, /^line 3: price: found 81.*less than 80/],
  [`${PRICES}1,80,100,0,,21`, /^line 3: type: missing/],
  ['maturity,strike,rate,price\n1,100,0,8', /line 1: found no column for spot, type/],
])('a bad quote is named: %#', (content, message) =>
  expect(fitTo(content)).rejects.toThrow(message),
);

test('a large file is refused', () =>
  expect(fitTo(VOLATILITIES.repeat(1e6))).rejects.toThrow(/limit of 50 MB/));
