import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { workbookOf } from '../packages/files/test/workbook-writer.ts';
import { calibrate } from '../src/index.ts';
import {
  date,
  DIVIDEND,
  expiry,
  LAYOUTS,
  LONG,
  OPTIONS,
  PAIRS,
  RATE,
  SPOT,
  valueOf,
  VOLATILITY,
} from './chains.ts';
import { gmxb, scratchFolder } from './command.ts';

const path = join(scratchFolder(), 'chain');
function fitTo(content, options) {
  writeFileSync(path, Array.isArray(content) ? content.flat(2).join('\n') : content);
  return calibrate(path, { model: 'gbm', ...options });
}

describe.each(Object.entries(LAYOUTS))('%s', (_, [lines, needed = {}]) => {
  test('gives the volatility, the rate and the forward', async () => {
    const { fund, rmse, quotes } = await fitTo(lines, needed);
    expect(fund.volatility).toBeCloseTo(VOLATILITY, 3);
    expect(rmse).toBeLessThan(3e-4);
    expect(quotes.length).toBeGreaterThanOrEqual(5);
    for (const { spot, rate, dividend, maturity } of quotes) {
      expect(Math.abs(rate - RATE)).toBeLessThan(0.002);
      expect(spot * Math.exp((rate - dividend) * maturity)).toBeCloseTo(
        SPOT * Math.exp(0.01 * maturity),
        1,
      );
    }
  });

  test.each(Object.keys(needed).filter((key) => key !== 'dividend'))('asks for --%s', (key) =>
    expect(fitTo(lines, { ...needed, [key]: undefined })).rejects.toThrow(`--${key}`),
  );
});

test('the command leaves out what is dead or crossed, and says how many and why', () => {
  const extra = [
    '300,C,0,0.05',
    '310,C,,',
    '230,C,5.2,5.1',
    '100,C,20,21',
    '200,C,1,40',
    '225,P,0.1,0.2',
  ];
  const input = [
    ...LONG,
    ...extra.map((row) => `${date},${expiry},${row},200`),
    `${date},${date},200,C,1,2,200`,
  ].join('\n');
  const { fund, leftOut, notes, warnings } = gmxb('calibrate - --model gbm --json', {
    input,
  }).json();
  expect(fund.volatility).toBeCloseTo(VOLATILITY, 3);
  expect(Object.fromEntries(leftOut.map(({ reason, lines }) => [reason, lines]))).toEqual({
    dead: [22, 23],
    crossed: [24],
    repeated: [26],
    expired: [28],
    'crossed-strikes': [2, 11, 25, 27],
  });
  expect(warnings).toContainEqual(
    expect.stringMatching(/^2 quotes are left out \(dead.*line 22, line 23/),
  );
  expect(notes).toContainEqual(expect.stringMatching(/parity gives a rate of (2\.9|3)/));
});

test('a price or a bid below what exercise pays has no volatility', async () => {
  const { leftOut } = await fitTo([
    LONG,
    `${date},${expiry},100,C,90,91,200`,
    `${date},${expiry},110,C,89,91,200`,
  ]);
  expect(leftOut).toEqual([{ reason: 'no-volatility', count: 2, lines: [22, 23] }]);
});

test('a chain is read although most of it is deep in the money, with no time value', async () => {
  const deep = Array.from({ length: 30 }, (_, n) => {
    const least = valueOf(1, 20 + n, 189 / 365);
    return `${date},${expiry},${20 + n},C,${(least - 0.6).toFixed(2)},${(least + 0.4).toFixed(2)},200`;
  });
  const { fund, leftOut } = await fitTo([LONG, deep]);
  expect(fund.volatility).toBeCloseTo(VOLATILITY, 3);
  expect(leftOut).toMatchObject([{ reason: 'no-volatility', count: 30 }]);
});

test('a stale pair does not move the forward', async () => {
  const { quotes } = await fitTo([
    LONG,
    `${date},${expiry},195,C,19,19.1,200`,
    `${date},${expiry},195,P,9,9.1,200`,
  ]);
  expect([quotes[0].rate, quotes[0].dividend]).toEqual([
    expect.closeTo(RATE, 2),
    expect.closeTo(DIVIDEND, 2),
  ]);
});

const byMaturity = (heading, cell) => [
  `maturity,strike,spot,rate,${heading},price,type`,
  PAIRS.map(({ days, k, c }) => `${days / 365},${k},200,0.03,${cell(c)},${c.mid},call`),
];

test.each([
  ['forward', ({ forward }) => forward],
  ['Div. yld', () => 0.02],
  ['Dividend yield (%)', () => 2],
])('the column %s is used', async (heading, cell) =>
  expect((await fitTo(byMaturity(heading, cell))).fund.volatility).toBeCloseTo(VOLATILITY, 3),
);

test('a column that may change the forward is refused, until --map settles it', async () => {
  const lines = byMaturity('Cost of carry', () => 0.02);
  await expect(fitTo(lines)).rejects.toThrow('--map "dividend=Cost of carry"');
  expect((await fitTo(lines, { map: { dividend: 'Cost of carry' } })).fund.volatility).toBeCloseTo(
    VOLATILITY,
    3,
  );
  await expect(fitTo(byMaturity('forward,dividend', () => '210,0.02'))).rejects.toThrow(
    /forward: found 210/,
  );
});

test.each(['Dividendenrendite', 'payout', 'q (cont.)', 'foreign rate', 'rf', 'Futures settle'])(
  'the column %s is not passed over',
  (heading) => expect(fitTo(byMaturity(heading, () => 0.02))).rejects.toThrow(`"${heading}" may`),
);

test('a gap among forwards is not a dividend of 0', () =>
  expect(fitTo(byMaturity('forward', (o) => (o.k === 190 ? '' : o.forward)))).rejects.toThrow(
    /^line 3: forward: missing/,
  ));

test('a type in full-width letters keeps its side', async () => {
  const { quotes } = await fitTo(LONG.map((line) => line.replace(',C,', ',Ｃ,')));
  expect(quotes.filter(({ type }) => type === 'call')).toHaveLength(10);
});

test('a column of dates cannot change the forward, and a dividend of 0 is then stated', async () => {
  const { warnings } = await fitTo(byMaturity('Ex-dividend date', () => date));
  expect(warnings.join()).toMatch(/not used: Ex-dividend date.*dividend is taken as 0/);
});

test.each(['16:00:00 EDT', '4:15 PM ET', '16:00:00 US/Eastern'])('a date at %s', async (time) => {
  const { quotes } = await fitTo(LONG.map((line) => line.replace(date, `${date} ${time}`)));
  expect(quotes[0].maturity).toBe(189 / 365);
});

test('--map names the columns of each side', async () => {
  const lines = [
    'Fin,Base,Achat,Vente,A,V',
    PAIRS.map(({ iso, k, c, p }) => `${iso},${k},${c.both},${p.both}`),
  ];
  const map = {
    expiry: 'Fin',
    strike: '2',
    'call.bid': 'Achat',
    'call.ask': 'Vente',
    'put.bid': 'A',
    'put.ask': 'V',
  };
  expect((await fitTo(lines, { map, date, spot: 200 })).fund.volatility).toBeCloseTo(VOLATILITY, 3);
  await expect(fitTo(LONG, { map: { bid: 'Geld' } })).rejects.toThrow('no column "Geld"');
});

test('a flag that contradicts the file is warned of', async () => {
  const [lines] = LAYOUTS.Cboe;
  const { warnings } = await fitTo(lines, { date: '2031-03-13', spot: 200.1 });
  expect(warnings).toContain('--date replaces "March 14, 2031" on line 3.');
  expect(warnings).toContain('--spot replaces the spot in the file.');
  expect((await fitTo(lines, { date })).warnings.join()).not.toContain('replaces');
});

test('dates that have two readings are refused', async () => {
  const lines = ['date,expiry,strike,spot,rate,iv', '03/04/2031,09/10/2031,200,200,0.03,0.24'];
  await expect(fitTo(lines)).rejects.toThrow('--date-order');
  for (const [dateOrder, days] of Object.entries({ dmy: 189, mdy: 190 }))
    expect((await fitTo(lines, { dateOrder })).quotes[0].maturity).toBe(days / 365);
});

test('calls and puts that have changed places are refused', () =>
  expect(
    fitTo([
      'dte,spot,rate,Bid,Ask,Strike,Bid,Ask',
      PAIRS.map(({ days, k, c, p }) => `${days},200,0.03,${p.both},${k},${c.both}`),
    ]),
  ).rejects.toThrow('which are the calls'));

test('with calls alone, the rate is asked for, and a dividend of 0 is warned of', async () => {
  const calls = LONG.filter((line) => !line.includes(',P,'));
  await expect(fitTo(calls)).rejects.toThrow('--rate');
  expect((await fitTo(calls, { rate: 0.03 })).warnings.join()).toContain('--dividend');
});

test('a list may have bids and asks, and takes no options of a file', async () => {
  const quotes = OPTIONS.map(({ days, k, word, bid, ask }) => ({
    maturity: days / 365,
    strike: k,
    spot: 200,
    type: word,
    bid,
    ask,
  }));
  expect((await calibrate(quotes, { model: 'gbm' })).fund.volatility).toBeCloseTo(VOLATILITY, 3);
  await expect(calibrate(quotes, { model: 'gbm', spot: 9 })).rejects.toThrow(
    'spot: it is for a file',
  );
});

test('a cell formatted as percent is divided once', async () => {
  const text = (cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  const book = workbookOf(
    `<row>${['maturity', 'strike', 'spot', 'Rate %', 'Volatility %'].map(text).join('')}</row><row>${[1, 100, 100].map((x) => `<c><v>${x}</v></c>`).join('')}${[0.03, 0.307].map((x) => `<c s="2"><v>${x}</v></c>`).join('')}</row>`,
  );
  expect((await fitTo(book)).quotes).toMatchObject([{ rate: 0.03, volatility: 0.307 }]);
});
