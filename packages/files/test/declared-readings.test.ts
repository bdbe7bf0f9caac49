/** Tables and scales whose ages, years or rates could be taken in more than one way. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gmxb, scratchFolder } from '../../../test/command.ts';
import { readScales } from '../src/improvement/index.ts';
import { readMortality } from '../src/index.ts';
import { asXtbml } from './society-files.ts';

const folder = scratchFolder();
function file(...lines) {
  writeFileSync(join(folder, 'file'), lines.flat().join('\n'));
  return join(folder, 'file');
}
const Q = [0.01, 0.011, 0.012, 1];
const rows = (cells) => Q.map((q, i) => `${cells(65 + i)},${q}`);

test.each(['#세', '만 #세', '#歳', '# лет', '# años', '# ปี', '#-årige', '# (years)', 'Y#'])(
  'an age may be written %s',
  async (form) => {
    const { table } = await readMortality(
      file(
        '?,qx',
        rows((age) => form.replace('#', age)),
      ),
    );
    expect(table).toMatchObject({ firstAge: 65, q: Q });
  },
);

test.each(['# months', '#개월', '# месяцев'])('%s is no age', (form) =>
  expect(
    readMortality(
      file(
        'Age,qx',
        rows((age) => form.replace('#', age)),
      ),
    ),
  ).rejects.toThrow(/no table/),
);

test('row numbers are not taken for ages', async () => {
  const numbered = (header, unit = '') =>
    readMortality(
      file(
        header,
        rows((age) => `${age - 65},${age}${unit}`),
      ),
    );
  expect((await numbered(',Age,qx')).table.firstAge).toBe(65);
  expect((await numbered(',Kor,qx', ' év')).table.firstAge).toBe(65);
  await expect(numbered(',Kor,qx')).rejects.toThrow(/column 1 or 2.*"Age"/);
  const apart = file(
    ',Land,Kor,qx',
    rows((age) => `${age - 65},HU,${age}`),
  );
  await expect(readMortality(apart)).rejects.toThrow('column 1 or 3');
});

test('each choice in the list gives the column that it names', async () => {
  const path = file('Age,1,2,3', '65,0.1,0.2,0.3', '66,1,1,1');
  const { message } = await readMortality(path).catch((error) => error);
  const choices = message.split('\n  ').slice(1);
  const readings = await Promise.all(choices.map((column) => readMortality(path, { column })));
  expect(readings.map(({ table }) => table.q[0])).toEqual([0.1, 0.2, 0.3]);
  expect(readings[1].warnings.join()).toMatch(/"2" is taken as a heading.*place:2/);
  expect((await readMortality(path, { column: 'place:2' })).table.q[0]).toBe(0.1);
});

test.each(['Retrait&#233;s', 'Retrait&#xE9;s'])(
  'the part %s is chosen by its name',
  async (about) => {
    const part = (name, q) => ({
      about: name,
      rows: [
        [65, q],
        [66, 1],
      ],
    });
    const path = file(asXtbml({ parts: [part('Actifs', 0.1), part(about, 0.2)] }));
    expect((await readMortality(path, { column: 'Retraités' })).table.q[0]).toBe(0.2);
    await expect(readMortality(path)).rejects.toThrow('2: Retraités');
  },
);

const BIRTHS = [1950, 1951, 1952];
const GRID = ['65,0.01,0.02,0.03', '66,0.01,0.02,0.03'];
const WIDE = [`Age,${BIRTHS}`, ...GRID];
const long = (heading) => [
  `${heading},Age,Rate`,
  ...BIRTHS.flatMap((year, k) => [65, 66].map((age) => `${year},${age},${(k + 1) / 100}`)),
];
/** In 2016, a life of 65 was born in 1951, and one of 66 in 1950. */
const BY_BIRTH = [
  {
    firstYear: 2016,
    rates: [
      [0.02, 0.03],
      [0.01, 0.02, 0.03],
    ],
  },
];

test.each([
  [['Improvement by year of birth', ...WIDE]],
  [['Mejora por año de nacimiento', ...WIDE]],
  [[...WIDE, 'Columns are birth years']],
  [[`Age/Cohort,${BIRTHS}`, ...GRID]],
  [[`Age,${BIRTHS.map((year) => `YOB${year}`)}`, ...GRID]],
  [long('BirthYear')],
  [long('Geburtsjahr')],
])('a scale by year of birth is put into calendar years: %#', async (lines) => {
  expect(await readScales(file(lines), { baseYear: 2015 })).toMatchObject(BY_BIRTH);
  await expect(readScales(file(lines), { baseYear: 2000 })).rejects.toThrow(/by year of birth/);
});

test.each([
  ['Cohort improvement rates', 1950],
  ['Születési év szerint', 2015],
])('years under "%s" are refused until the option settles them', async (title, baseYear) => {
  const read = (options) => readScales(file(title, WIDE), { baseYear, ...options });
  await expect(read()).rejects.toThrow('calendar or birth as holder.improvement.years');
  expect(await read({ years: 'calendar' })).toMatchObject([{ firstYear: 1950 }]);
  expect(await read({ years: 'birth', baseYear: 2015 })).toMatchObject(BY_BIRTH);
});

test.each(['Generational scale', 'Age-period-cohort model', 'Cohort model, by calendar year'])(
  'years under "%s" are calendar years',
  async (title) =>
    expect(await readScales(file(`"${title}"`, WIDE), { baseYear: 1950 })).toMatchObject([
      { firstYear: 1950 },
    ]),
);

const TREND = ['65,0.03', '66,0'];
const factorOf = async (path, options) => 1 - (await readScales(path, options))[0].rates[0];

test.each([
  [['"q(x,t) = q(x) exp(-F(x) (t - 1999))"', 'Age,F(x)', ...TREND]],
  [['Age,Force of improvement', ...TREND]],
  [['Age,Rate', ...TREND, 'Each year multiplies q by e^(-rate)']],
])('a file may declare that its rates are exponents: %#', async (lines) =>
  expect(await factorOf(file(lines))).toBeCloseTo(Math.exp(-0.03), 13),
);

test.each(['F(x)', 'F_x', 'Trendfaktor', 'lambda', 'Log improvement', 'DAV 2004 R Trend'])(
  'rates headed %s are refused until the option settles them',
  async (heading) => {
    const path = file(`Age,${heading}`, TREND);
    await expect(readScales(path)).rejects.toThrow('holder.improvement.compounding');
    expect(await factorOf(path, { compounding: 'annual' })).toBeCloseTo(0.97, 13);
    expect(await factorOf(path, { compounding: 'continuous' })).toBeCloseTo(Math.exp(-0.03), 13);
  },
);

test('gmxb mortality names its own flags, and they settle a scale', () => {
  file('Trend factors', `Age,${BIRTHS}`, '65,0.01,0.02,0.03', '66,0,0,0');
  const line = 'mortality dav2004r-male --age 65 --issue-year 2026 --improvement file';
  const run = (flags) => gmxb(`${line} --base-year 2020 ${flags}`, { cwd: folder });
  expect(run('--compounding continuous').stderr).toContain('as --scale-years');
  const { q } = run('--compounding continuous --scale-years birth --json').json();
  expect(q[0]).toBeCloseTo(0.008886 * Math.exp(-6 * 0.03), 12);
});

test('rates for a month or a decade are not taken for yearly ones', async () => {
  const other = 'a period other than a year';
  await expect(readMortality(file('Age,Monthly qx', rows(String)))).rejects.toThrow(other);
  await expect(readScales(file('Age,Improvement per decade', '60,5%', '61,5%'))).rejects.toThrow(
    other,
  );
});
