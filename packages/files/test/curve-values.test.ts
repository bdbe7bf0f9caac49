import { join } from 'node:path';
import { rateProcess } from '@gmxb/model';
import { expect, test } from 'vitest';
import { readCurve } from '../src/curves/index.ts';
import { readPolicies, withFilesRead } from '../src/index.ts';

const fixtures = join(import.meta.dirname, 'fixtures');
/** A fixture's name, or the text of a file. */
const sourceOf = (file) =>
  file.includes('\n')
    ? { name: 'a.csv', bytes: Buffer.from(file) }
    : join(fixtures, 'curves', file);
const inTenYears = (curve) =>
  100 * rateProcess({ curve, compounding: 'continuous' }).discount(0, 10);
const at = (rate) => 100 * Math.exp(-10 * rate);

test.each([
  ['row-numbers.csv', { column: 'zero' }, 71.6054],
  ['unit-column.csv', {}, 71.177],
  ['par-swaps.csv', {}, 70.1113],
  ['treasury.csv', {}, 64.4795],
  ['forwards.csv', {}, 74.0818],
  ['coded-sveny.csv', { column: '2031-03-14' }, 67.5616],
  ['coded-dgs.csv', { column: '2031-03-14' }, 63.6596],
  ['coded-sr.csv', {}, 76.8127],
  ['stacked-dates.csv', { column: '2031-03-31' }, 71.4623],
  ['stacked-currencies.csv', { column: 'EUR' }, 76.7974],
  ['three-decimals.csv', {}, 59.1555],
  ['comma-title.csv', {}, 73.3447],
  ['bare-semicolons.csv', {}, 72.6149],
  ['quoted-lines.csv', {}, 72.6149],
  ['Tenor;Rate (%)\n1;5,000\n10;5,250', {}, at(0.0525)],
  ['1,-0.001\n10,-0.002', {}, at(-0.002)],
  ['0.37 3%\n10 4%', {}, at(0.04)],
  ['No,x,zero\n1,0.37,0.02\n2,10,0.03', { tenors: 'x', column: 'zero' }, at(0.03)],
  ['Rate,Unit,Tenor\n2,Months,6\n3,Months,120', {}, at(0.03)],
  ['Years,Freq,Rating,Rate\n1,M,D,2\n10,M,D,3', {}, at(0.03)],
  ['Book,Tenor,Rate\nA,1,2\nA,10,3\nB,2,4\nB,20,5', { column: 'A' }, at(0.03)],
  ['Source,Tenor,Rate\ncash,1,2\ncash,2,2\nbonds,5,4\nbonds,10,5', {}, at(0.05)],
  ['EUR\nTenor,Rate\n1,2\n10,3\nUSD\nTenor,Rate\n2,4\n20,5', { column: 'EUR' }, at(0.03)],
  [
    'Date,Ccy,Term,Rate\n20310331,EUR,10,3\n20310331,USD,10,4\n20310430,EUR,10,5\n20310430,USD,10,6',
    { column: '20310430 EUR' },
    at(0.05),
  ],
  ['Tenor,EUR,Tenor,USD\n1,2,10,4\n10,3,20,5', { column: 'USD' }, at(0.04)],
  [
    'Date,BETA0,SVEN1F01,SVENF01,SVENF10,SVENY01,SVENY10,TAU1\n2031-03-14,4.1,9,8,8,2,3,1.5',
    {},
    at(0.03),
  ],
  ['Date,SR_1Y,SR_10Y\n2031-03-14,0.1,0.12', {}, at(0.0012)],
  ['Zero curve from par swap rates\nt,rate\n1,2\n10,3', {}, at(0.03)],
  ['t,Rate (annually compounded)\n1,2\n10,3', {}, 100 / 1.03 ** 10],
  ['t,Zero rate (semi-annual)\n1,2\n10,3', {}, 100 / 1.015 ** 20],
  ['EIOPA spot rates\nt,rate\n1,2\n10,3', {}, 100 / 1.03 ** 10],
  ['Swaps: annual fixed, semi-annual floating\nt,rate\n1,3\n10,3', {}, 100 / 1.03 ** 10],
  ['Type,t,rate\npar,1,4\npar,10,4', { couponsPerYear: 4 }, 100 / 1.01 ** 40],
  ['Par yields, 31 March 2031\nt,rate\n1,3\n10,3', { couponsPerYear: 1 }, 100 / 1.03 ** 10],
  ['EUR, close, par yields\nt,rate\n1,3\n10,3', { couponsPerYear: 1 }, 100 / 1.03 ** 10],
  ['yearfrac,df\n0.37,0.99\n10,0.7', {}, 70],
  ['0.37,0.02,0.03\n1.6,0.021,0.03\n10,0.03,0.04', { column: '2' }, at(0.03)],
  ['# Made by numpy\n# t r\n1 0.02\n10 0.03', {}, at(0.03)],
  ['Date,1,10\n2031-01-31,2.1,3.1', {}, at(0.031)],
  [
    'Date,1,2,10\n2031-01-29,2,2,3\n2031-01-30,2.25,2,3\n2031-01-31,2.5,2,4',
    { column: '2031-01-31' },
    at(0.04),
  ],
  ['Tenor,Type,Rate\n12,M,2\n120,M,3', {}, at(0.03)],
  ['Index,Tenor,Rate\nEUR,1,2\nUSD,2,4\nEUR,10,3\nUSD,20,5', { column: 'EUR' }, at(0.03)],
  ['Tenor,Rate,Compounding\n1,2,annual\n10,3,annual', {}, 100 / 1.03 ** 10],
  ['Plazo,Unidad,Tasa\n3,meses,2\n10,años,3', {}, at(0.03)],
  ['Tenor (quarters),Rate\n1,2\n40,3', {}, at(0.03)],
  ['Plazo (meses),Tasa\n3,2\n6,2\n120,3', {}, at(0.03)],
  ['All tenors are in months\nTenor,Rate\n3,2\n120,3\n180,4', {}, at(0.03)],
  ['Tenor,3,120,15\nUnit,M,M,Y\nRate,2,3,4', {}, at(0.03)],
  ['Tenor,3,10\nFrequency,D,D\nRate,2,3', {}, at(0.03)],
  ['EUR,Rate\n1,2\n10,3', {}, at(0.03)],
  ['Rating,Tenor,Rate\nAA,1,2\nBB,2,4\nAA,10,3\nBB,20,5', { column: 'AA' }, at(0.03)],
  ['DATE,6 MO,10 YR\n03/14/2031,4,4', {}, 100 / 1.02 ** 20],
  ['t,Forward\n4,2\n10,3', { kind: 'period-forward' }, at(0.026)],
] as const)('100 in ten years: %j', async (file, choice, value) => {
  expect(inTenYears((await readCurve(sourceOf(file), choice)).curve)).toBeCloseTo(value, 4);
});

test.each([
  ['no-tenors.csv', { column: 'Sweden' }, 'no tenors'],
  ['stacked-currencies.csv', {}, 'market.rate.column:\n  EUR\n  USD'],
  ['stale.xlsx', {}, 'Recalculate the workbook and save it'],
  [
    ',x,zero\n1,0.5,0.02\n2,5,0.03\n3,10,0.04',
    { column: 'zero' },
    'market.rate.tenors:\n  1: no heading\n  2: x',
  ],
  ['2.012,2.19\n2.111,2.27\n2.198,2.33', {}, 'no tenors'],
  [',plazo,zero\n1,0.37,0.02\n2,5.4,0.025\n3,10.6,0.03', { column: 'zero' }, '2: plazo'],
  ['Quote,Tenor,Rate\nDeposit,6M,2\nSwap,2Y,2.5\nSwap,10Y,3', {}, 'zero or par'],
  ['Month,Tenor,Rate\n1,1,2\n2,10,3', {}, 'market.rate.tenors'],
  [
    'Date,XY01,XY02,XY10\n2031-03-13,3.11,3.22,3.31\n2031-03-14,3.2,3.3,3.4',
    { column: '2031-03-14' },
    'no tenors',
  ],
  ['Tenor,Unit,Rate\n3,M,2\n1,Y,2\n2,X,2\n10,Y,3', {}, 'line 4: found the tenor "2X"'],
  ['JPY,USD\n0.25,4.1\n0.5,4.2\n1,4.4', { column: 'USD' }, 'no tenors'],
  ['Date,A,B,C\n2031-03-13,3.25,3.5,4\n2031-03-14,3.2,3.6,4.3', {}, 'no tenors'],
  ['tenor,zero\n1,0.5,0.02\n2,5,0.03', { column: 'zero' }, 'more numbers than there are headings'],
  ['Laufzeit,Terminsatz\n1,2\n2,3', {}, 'market.rate.kind'],
  ['Laufzeit,Parrendite\n1,2\n2,3', {}, 'market.rate.couponsPerYear'],
  ['t,rate\n1,2\n10,3\nThese are par yields', {}, 'zero or par as market.rate.kind'],
  ['Monthly swap rates\nt,rate\n1,2\n10,3', {}, 'market.rate.couponsPerYear'],
  ['t,rate\n1,2\n10,3', { couponsPerYear: 2 }, 'Set market.rate.kind to par'],
  ['t,Par (%)\n29,1\n30,40', { couponsPerYear: 1 }, /line 3.*no zero rate fits 40/],
] as const)('refused: %j', (file, choice, message) =>
  expect(readCurve(sourceOf(file), choice)).rejects.toThrow(message),
);

test('Hull–White is fitted to a bootstrapped curve, whatever its compounding', async () => {
  const keys = { model: 'hull-white', reversion: 0.1, volatility: 0.01, compounding: 'annual' };
  const rate = { ...keys, file: 'a.csv', kind: 'par', couponsPerYear: 1 };
  expect(await withFilesRead({ market: { rate } }, [sourceOf('t,r\n10,3%\n')])).toEqual({
    market: { rate: { ...keys, curve: [{ time: 10, rate: expect.closeTo(0.03, 13) }] } },
  });
});

test('an amount in the format 0.00 USD is no date', async () => {
  const { policies } = await readPolicies(join(fixtures, 'policies', 'usd-format.xlsx'));
  expect(policies).toMatchObject([{ account: 70_000, benefitBase: 120_000 }]);
});
