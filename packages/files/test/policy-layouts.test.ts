import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test/command.ts';
import { readPolicies } from '../src/index.ts';
import { workbookOf } from './workbook-writer.ts';

const path = join(scratchFolder(), 'policies');
function read(content, options = {}) {
  writeFileSync(path, content);
  return readPolicies(path, options);
}
const first = async (content, options = {}) => (await read(content, options)).policies[0];
const HEADER = 'id,age,time,account,benefitBase';
const DATED = 'Policy #;Date of birth;Issue date;AV;BB';
const date = '2026-03-15';

test.each([
  ['Policy,Attained Age,Duration,AV,BB', /no column age.*age now/],
  ['Policy,Issue Age,Policy Year,AV,BB', /no column time.*count from 1/],
  ['Policy,Issue Age (months),Duration,AV,BB', /no column age/],
  ['Policy,Issue Age,Duration,AV ($000),BB', /no column account.*single units/],
  ['Policy,Issue Age,Duration,Account Value,Fund Value,BB', /--map "account=Fund Value"/],
  [`${HEADER},Issue Age`, /could be age/],
  [`${HEADER},account`, /--map account=4 or --map account=6/],
])('%s is asked about', (header, message) =>
  expect(read(`${header}\nA,65,6,70,120,1`)).rejects.toThrow(message),
);

test('--map settles a choice, and refuses what is not there', async () => {
  const text = 'Policy,Issue Age,Duration (months),Account Value,Fund Value,BB\nA,65,30,1,2,3';
  expect(await first(text, { map: { account: 'FUND_VALUE' } })).toMatchObject({
    account: 2,
    time: 2.5,
  });
  await expect(read(text, { map: { account: 'Cash' } })).rejects.toThrow(/no column "Cash"/);
  await expect(read(text, { map: { acount: 'BB' } })).rejects.toThrow(/neither a field/);
});

test.each([
  '1954-03-16;2020-03-15T00:00:00',
  '3/16/1954;03/15/2020 12:00 AM',
  '16.03.1954;15.3.2020',
  '16-Mar-54;15MAR2020',
  'March 16th, 1954;15. März 2020',
  '19799;43905',
  '19540316;20200315',
])('%s is a policy issued the day before the 66th birthday', async (dates) =>
  expect(await first(`${DATED}\nA;${dates};70;120`, { date })).toMatchObject({ age: 65, time: 6 }),
);

test.each(['1954;2020-03-15', '1954-02-30;2020-03-15', '1954-03-16;2027-01-01', ';2020-03-15'])(
  '%s fails its row',
  async (dates) =>
    expect((await first(`${DATED}\nA;${dates};70;120`, { date })).problem).toMatch(/date/),
);

test('the order of day and month must be shown or given', async () => {
  const text = `${DATED}\nA;01/02/1955;02/01/2020;70;120`;
  await expect(read(text, { date })).rejects.toThrow(/ambiguous.*--date-order/);
  expect((await first(text, { date, dateOrder: 'dmy' })).age).toBe(64);
  expect((await first(`${text}\nB;01/13/1955;02/01/2020;70;120`, { date })).age).toBe(65);
  await expect(read(`${text}\nB;01/13/1955;13/01/2020;70;120`, { date })).rejects.toThrow(
    /day first/,
  );
});

test("a workbook's dates, shared text and numbers typed as text are read", async () => {
  const strings = [...DATED.split(';'), '95.000,50'].map(
    (text) => `<si><r><t>${text}</t></r></si>`,
  );
  const shared = (i) => `<c t="s"><v>${i}</v></c>`;
  const rows = `<row>${[0, 1, 2, 3, 4].map(shared).join('')}</row><row r="5"/>
    <row r="7"><c><v>1</v></c><c s="1"><v>18337</v></c><c><v>42443</v></c>${shared(5)}<c><f>A1</f><v>120.125</v></c></row>`;
  const book = workbookOf(rows, {
    strings: strings.join(''),
    properties: '<workbookPr date1904="1"/>',
  });
  const { policies, reading } = await read(book, { date });
  expect(policies).toEqual([
    { line: 7, id: '1', age: 65, time: 6, account: 95000.5, benefitBase: 120.125 },
  ]);
  expect(reading.sheet).toBe('A & B');
});

test('two stray quotes that enclose rows are refused, and a note of two lines is not', async () => {
  const text = (note) => `${HEADER},note\nA,65,6,70,120,"big\n${note}"\nC,65,6,70,120,x`;
  await expect(read(text('B,65,6,70,120,5'))).rejects.toThrow(/line 2: a quote joins lines 2 to 3/);
  expect((await read(text('and ""old"", too'))).policies.map(({ line }) => line)).toEqual([2, 4]);
});

test('a column that is not used has no say in the number style', async () =>
  expect(
    (await first('id;age;time;account;benefitBase;a;b\nA;65;6,5;70.000;9;1.5;2.5')).account,
  ).toBe(70000));

test('more than a million rows are refused', () =>
  expect(read(`${HEADER}\n${'1,65,6,7,8\n'.repeat(1_001_000)}`)).rejects.toThrow(
    /limit of 1000000/,
  ));

test('policies written in any layout are read back', async () => {
  const amount = fc.integer({ min: 0, max: 1e10 }).map((cents) => cents / 100);
  const policy = fc.record({
    age: fc.integer({ min: 40, max: 90 }),
    time: fc.integer({ min: 0, max: 30_000 }).map((thousandths) => thousandths / 1000),
    account: amount,
    benefitBase: amount,
  });
  const layout = fc.record({
    order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
    headings: fc.constantFrom(
      `${HEADER},note`,
      'POL_NO,ISS_AGE,DUR,ACCT_VAL,BEN_BASE,AGENT',
      'Contract number,Age at entry,Years in force,Fund value (EUR),Income base,Remarks',
    ),
    separator: fc.constantFrom(',', ';', '\t', '|'),
    locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN'),
    currency: fc.constantFrom(undefined, 'USD', 'EUR', 'CHF'),
    titles: fc.nat(12),
    total: fc.boolean(),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf8', 'utf16le'),
  });
  const property = fc.asyncProperty(
    fc.array(policy, { minLength: 1, maxLength: 5 }),
    layout,
    async (policies, { locale, currency, separator, ...form }) => {
      const money = new Intl.NumberFormat(locale, {
        style: currency ? 'currency' : 'decimal',
        currency,
        minimumFractionDigits: 2,
      });
      const quoted = (cell) =>
        cell.includes(separator) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
      const rows = [
        form.headings.split(','),
        ...policies.map(({ age, time, account, benefitBase }, i) => [
          `0${i}`,
          `${age}`,
          time.toLocaleString(locale),
          money.format(account),
          money.format(benefitBase),
          '1.5; "a", 2,5',
        ]),
        ...(form.total ? [['Total', '', '', '1', '2', '']] : []),
      ];
      const lines = rows.map((cells) => form.order.map((i) => quoted(cells[i])).join(separator));
      const text = [...Array(form.titles).fill('In force, at year end'), ...lines].join(form.end);
      expect((await read(Buffer.from(`\ufeff${text}`, form.encoding))).policies).toEqual(
        policies.map((each, i) => ({ ...each, id: `0${i}`, line: form.titles + 2 + i })),
      );
    },
  );
  await fc.assert(property, { seed: 15, numRuns: 300 });
});

test('a policy year with a leap day has 366 days', async () => {
  const policy = await first(`${DATED}\nA;1954-03-16;2020-03-15;70;120`, { date: '2024-03-14' });
  expect(policy.time).toBeCloseTo(3 + 365 / 366, 12);
});

test.each([
  ['Product type', ['glwb', 'GMIB'], /Product type: found "GMIB"/],
  ['Rider', ['Income GLWB 5%', 'Fixed annuity'], /"Fixed annuity"/],
  ['Kind', ['GLWB', 'Guaranteed Minimum Accumulation Benefit'], /Accumulation/],
  ['Living benefit,Death rider', ['GLWB,', 'GLWB,GMDB'], /with no death guarantee/],
  ['Plan,contract.type', ['GMAB,gmab', 'GLWB,gmab'], /"GLWB".*is a GMAB/],
  ['Plan', ['vaGlwb', 'vaGmab'], /vaGmab/],
  ['Product', ['GMWB for life', 'G.M.M.B.'], /G.M.M.B./],
  ['Note', ['', 'was a GMAB'], undefined],
  ['Plan code', ['VA-1', 'VA-2'], undefined],
])('a column %s with %j is checked against the contract', async (heading, cells, problem) => {
  const text = [`${HEADER},${heading}`, ...cells.map((cell) => `A,65,6,70,120,${cell}`)].join('\n');
  const problems = async (map) =>
    (await read(text, { contract: { type: 'glwb' }, map })).policies.map((each) => each.problem);
  expect(await problems({})).toEqual([undefined, problem && expect.stringMatching(problem)]);
  expect(await problems({ product: '' })).toEqual([undefined, undefined]);
});

test('a column of types is known under any heading, though a cell is empty', async () => {
  const text = [`${HEADER},Art`, ...['GLWB', 'GMAB', ''].map((cell) => `A,65,6,70,120,${cell}`)];
  const { policies } = await read(text.join('\n'), { contract: { type: 'glwb' } });
  expect(policies.map(({ problem }) => Boolean(problem))).toEqual([false, true, false]);
});

test('a note says what an empty cell means in each optional column', async () => {
  const text = `${HEADER},incomeStart,deathBase,alive\nA,65,6,70,120,2,,both\nB,65,6,70,120,none,9,`;
  expect((await read(text)).reading.notes).toEqual([
    expect.stringMatching(/"incomeStart" is empty on line 3.*has not begun/),
    expect.stringMatching(/"deathBase" is empty on line 2.*no death base/),
    expect.stringMatching(/"alive" is empty on line 3/),
  ]);
});

test("a warning says that an insurer's own products are all valued as one", async () => {
  const text = [`${HEADER},Product`, 'A,65,6,70,120,WBRP', 'B,65,6,70,120,ABRP'].join('\n');
  const { reading } = await read(text, { contract: { type: 'glwb' } });
  expect(reading.warnings.join()).toContain('several products (WBRP, ABRP)');
});
