import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rateProcess, validateScenario, withOverrides } from '@gmxb/model';
import { portfolio, price, sweep } from '@gmxb/workbench';
import { expect, test } from 'vitest';
import { gmxb, scratchFolder } from '../../../test/command.ts';
import { readCurve } from '../src/curves/index.ts';
import { readScenario, selectionFrom, withFilesRead } from '../src/index.ts';
import { workbookOf } from './workbook-writer.ts';

const folder = scratchFolder();
function saved(content, name = 'curve.csv') {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const read = (content, choice = {}) => readCurve(saved(content), choice);
const ratesOf = ({ curve }) => curve.map(({ rate }) => rate);

const CURVE = [
  { time: 0.5, rate: -0.004 },
  { time: 2, rate: 0.0125 },
  { time: 10, rate: 0.031 },
];
const TREASURY =
  'Date,"1 Mo","1.5 Month","1 Yr","10 Yr"\n12/31/2024,4.4,,4.16,4.58\n12/02/2024,4.75,4.7,4.3,4.19';
const EIOPA = [
  ',Main menu,Euro,Japan,United States',
  ',,EUR_31_12_2024_SWP_LLP_20,JP_31_12_2024_GVT,US_31_12_2024_SWP',
  ',Coupon_freq,1,0,1\n,LLP,20,30,50\n,UFR,3.3,3.5,3.3\n,VA,n/a,n/a,n/a',
  ',1,0.022,0.004,0.041\n,2,0.021,0.006,0.04\n,3,0.023,0.007,0.039',
].join('\n');

test.each([
  'time,rate\n0.5,-0.004\n2,0.0125\n10,0.031',
  '0.5 -0.004\n2 0.0125\n10 0.031',
  '0.5,2,10\n-0.004,0.0125,0.031',
  'Maturity,0.5,2,10\nRate,-0.4,1.25,3.1',
  'Zero curve\nAs of 2024-12-31\n\nTenor,Zero rate\n10Y,3.1%\n6M,-0.4%\n24M,1.25%\n2Y,1.25%\nSource: us',
  'Laufzeit;Zins in %\n6 Monate;−0,4\n2 Jahre;1,25\n10 Jahre;3,1',
  'Maturity (months)\tSpot (bp)\n6\t-40\n24\t125\n120\t310',
  'No,Tenor,Years,Rate\n,6M,0.5,-0.4\n,2Y,2,1.25\n,10Y,10,3.1',
  'Term (mo),Rate\n6,-0.4\n24,1.25\n120,3.1',
  'Term (half-years),Rate\n1,-0.4\n4,1.25\n20,3.1',
  'Bucket,Pillar,Rate\n,P6M,-0.4\n,P2Y,1.25\n,P10Y,3.1',
  '年限,金利\n6ヶ月,-0.4\n2年,1.25\n10年,3.1',
  'Currency,Term,Rate\nEUR,0.5,-0.4\nEUR,2,1.25\nEUR,10,3.1',
  'Date,6 Mo,2-year,10Y\n2024-12-31,-0.4,1.25,3.1',
  '10Y,2Y,6M,Date\n3.1,1.25,-0.4,2024-12-31',
  Buffer.from('\ufeffTerm\tRate\r\n6M\t-0.4\r\n2Y\t1.25\r\n10Y\t3.1\r\n', 'utf16le'),
])('layout %# gives the same curve', async (content) => {
  expect(await read(content)).toEqual({ curve: CURVE, warnings: [] });
});

test('a cell that is formatted as a percentage is divided once, whatever its heading says', async () => {
  const text = (cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  const rows = CURVE.map(
    ({ time, rate }) => `<row><c><v>${time}</v></c><c s="2"><v>${rate}</v></c></row>`,
  );
  const book = workbookOf(`<row>${text('Years')}${text('Rate (%)')}</row>${rows.join('')}`);
  expect(await read(book, { sheet: 'a & b' })).toEqual({ curve: CURVE, warnings: [] });
  await expect(read(book, { sheet: 'C' })).rejects.toThrow('market.rate.sheet:\n  A & B');
});

test.each(['continuous', 'annual'] as const)(
  'discount factors come back: %s',
  async (compounding) => {
    const { curve, warnings } = await read('t,DF\n0,1\n1W,1.0001\n1Y,0.97\n30Y,0.31', {
      compounding,
    });
    const process = rateProcess({ curve, compounding });
    for (const [k, factor] of [1.0001, 0.97, 0.31].entries())
      expect(process.discount(0, curve[k].time)).toBeCloseTo(factor, 14);
    expect(warnings).toEqual([]);
  },
);

test('a row is chosen by its date, and a column by its currency', async () => {
  for (const column of ['2024-12-02', '12/02/2024', '2 Dec 2024', '2'])
    expect(ratesOf(await read(TREASURY, { column, kind: 'zero' }))).toEqual([
      0.0475, 0.047, 0.043, 0.0419,
    ]);
  for (const column of ['euro', 'EUR', '3'])
    expect(await read(EIOPA, { column, compounding: 'annual' })).toMatchObject({
      curve: [{ time: 1, rate: 0.022 }, { rate: 0.021 }, { rate: 0.023 }],
      warnings: [],
    });
});

test('the unit settles what the file does not', async () => {
  expect(ratesOf(await read('1,0.3\n2,0.4', { unit: 'percent' }))).toEqual([0.003, 0.004]);
  expect(ratesOf(await read('t,rate (%)\n1,0.3\n2,0.4'))).toEqual([0.003, 0.004]);
});

test.each([
  ['t,rate\n1,0.3\n2,0.4', /percentages or decimals.*market.rate.unit/],
  ['1,0.9\n2,0.95', 'percentages or discount factors'],
  ['t,rate\n1,3%\n2,3.2', 'has none'],
  ['t,rate\n12M,3\n1Y,3.2', /twice, as 3 on line 2 and as 3.2 on line 3/],
  ['t,rate\n1Y,3\n2X,3.1\n3Y,3.2', 'line 3: found the tenor "2X"'],
  ['t,rate\n1Y,3\n2Y,3.l\n3Y,3.2', 'line 3: found "3.l"'],
  ['t,rate\n29,3\n30,31', /line 3, tenor 30.*forward rate/],
  ['t,Par yield\n1,3\n2,3.1', 'market.rate.couponsPerYear'],
  ['t,swap_rate\n1,3\n2,3.1', 'market.rate.couponsPerYear'],
  ['t,ForwardRate\n1,3\n2,3.1', 'forward or period-forward as market.rate.kind'],
  ['name,rate\nA,3', 'has no curve'],
  ['Source,t,rate\n# old,1,2\n# old,10,3', 'has no curve'],
  [TREASURY, '1: 12/31/2024\n  2: 12/02/2024'],
  [EIOPA, /3: Euro.*\n {2}4: Japan/],
])('refusal %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test.each([
  ['t,rate\n1,3\n2,#N/A\n3,\n4,3.2', undefined, '"2" (line 3), "3" (line 4)'],
  ['t,rate\n1,3\n2,3.1\n30+,3.2', undefined, '"30+" (line 4) is left out'],
  ['t,rate\n1,2\n10,3\n\nt,rate\n2,4\n20,5', undefined, 'start again at "2" (line 6)'],
  ['Plazo,Tasa\n1,3\n2,3.1', undefined, 'column 1 is taken for them'],
  ['Days;Rate\n365;2\n3,650;3', undefined, '"3,650" (line 3) is left out'],
  ['1,0.97\n2,0.94', undefined, 'taken as discount factors'],
  ['t,rate %\n1,0.03\n2,0.04', undefined, 'no rate is above 0.04%'],
  [TREASURY, '2024-12-31', 'no value for "1.5 Month"'],
  [TREASURY, '2024-12-31', 'par yields'],
])('warning %#', async (content, column, message) => {
  expect((await read(content, { column })).warnings.join()).toContain(message);
});

const two = saved('t,low,high\n1,1%,3%\n2,n/a,4%\n5,2%,5%', 'two.csv');
const scenarioOf = (rate) => ({
  contract: { type: 'gmwb', withdrawalRate: 0.25, fee: 0.01 },
  holder: { behaviour: 'static' },
  market: { rate, fund: { model: 'gbm', volatility: 0.2 } },
});
const readFiles = (scenario) => withFilesRead(scenario, folder);
const priced = async (rate) => price(await readFiles(scenarioOf(rate)));

test('a result has the points and the warnings, and the path is relative to the scenario', async () => {
  const path = saved(JSON.stringify(scenarioOf({ file: 'two.csv', column: 'low' })), 's.json');
  const { scenario, warnings } = await price(await readScenario(path));
  expect(scenario.market.rate).toMatchObject({ curve: [{ rate: 0.01 }, { time: 5, rate: 0.02 }] });
  expect(warnings.join()).toContain('two.csv: there is no value');
  const curve = [{ time: 1, rate: 0.05 }];
  expect((await readScenario(path, { 'market.rate.curve': curve })).market.rate).toEqual({
    curve,
    compounding: 'continuous',
  });
});

test(
  'the command shows rho by point unless told not to, and keeps --out off the curve',
  { tags: 'slow' },
  () => {
    const path = saved(JSON.stringify(scenarioOf({ file: 'two.csv', column: 'high' })), 'c.json');
    expect(gmxb(['greeks', path]).stdout).toContain('Zero rate to year');
    expect(gmxb(['greeks', path, '--no-rho-by-point', '--json']).json().rhoByPoint).toBeUndefined();
    const { stderr } = gmxb(['sweep', path, '--vary', 'contract.fee=0,1%', '--out', two]);
    expect(stderr).toContain('is also an input');
  },
);

test('Hull–White keeps its other keys, and a file replaces its flat curve', async () => {
  const keys = { model: 'hull-white', reversion: 0.1, volatility: 0.01, compounding: 'annual' };
  const given = withOverrides(scenarioOf({ ...keys, initial: 0.03 }), {
    'market.rate.file': two,
    'market.rate.column': 'low',
  });
  expect(() => validateScenario(given)).toThrow('a file is not read here');
  expect(validateScenario(await readFiles(given)).market.rate).toMatchObject({
    ...keys,
    curve: [{ rate: 0.01 }, { rate: 0.02 }],
    warnings: [expect.stringContaining('no value')],
  });
});

test('sweeps, portfolios and suites choose curves', async () => {
  const rates = ['low', 'high'].map((column) => ({ file: 'two.csv', column }));
  const values = [(await priced(rates[0])).value, (await priced(rates[1])).value];
  for (const [base, vary] of [
    [{ file: 'two.csv' }, { 'market.rate.column': ['low', 'high'] }],
    [0.03, { 'market.rate.file': ['two.csv'], 'market.rate.column': [2, 3] }],
    [0.03, { 'market.rate': rates }],
    [rates[0], { 'market.rate': rates, 'holder.mortality': [null] }],
  ] as const) {
    const { rows } = await sweep(scenarioOf(base), { vary }, readFiles);
    expect(rows.map(({ value }) => value)).toEqual(values);
  }

  const policy = { time: 0, account: 100, benefitBase: 100 };
  const policies = [
    policy,
    ...['high', 'mid'].map((c) => ({ ...policy, 'market.rate.column': c })),
  ];
  const { rows } = await portfolio(scenarioOf(rates[0]), { policies }, readFiles);
  values.forEach((value, k) => expect(rows[k].value).toBeCloseTo(value, 1));
  expect(rows[2].problem).toContain('no curve "mid"');

  const cells = [{ scenario: 'a', quantity: 'value', published: 100, tolerance: 1 }];
  const suite = await selectionFrom(
    saved(JSON.stringify({ scenarios: { a: scenarioOf(rates[1]) }, cells }), 'suite.json'),
  );
  expect(suite).toMatchObject({
    cells: [{ scenario: { market: { rate: { curve: { length: 3 } } } } }],
  });
});

test.each([
  ['Germany,Italy\n2.25,3.1\n2.5,3.3\n2.75,3.6\n3,3.8', 'has no curve'],
  ['Point,Maturity date,Zero\n1,2032-03-14,2.1\n2,2033-03-14,2.2\n3,2041-03-14,3', 'has no curve'],
  ['Tenor,SOFR OIS\n1Y,4.1\n10Y,3.7', 'couponsPerYear'],
  ['Tenor,Rate\n1,3\n10,12\nAll rates in basis points.', 'percentages or basis points'],
  ['Tenor,Rate\n1,0.03\n10,0.12\nAll rates in percent.', 'decimals or percentages'],
  ['Tenor,Accumulation factor\n1,1.03\n10,1.35', 'headed "Accumulation factor"'],
  ['Name,Tenor,Rate\nAAA,1,2\nBBB,2,3\nAAA,5,2.5\nBBB,7,3.5', '2 curves'],
])('%j is refused, and not guessed at', (content, cause) =>
  expect(read(content)).rejects.toThrow(cause),
);

test.each(['Tenor,Annual effective rate\n1,3', 'Tenor,Rate\n1,3\nRates are compounded annually.'])(
  '%j is compounded as it says',
  async (content) => expect(ratesOf(await read(content))[0]).toBeCloseTo(Math.log(1.03), 12),
);
