import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ratesFor } from '@gmxb/model';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../../test/command.ts';
import { readMortality } from '../src/index.ts';
import { asExport, asXtbml } from './society-files.ts';

const folder = scratchFolder();
function readText(content, choice) {
  const path = join(folder, 'table');
  writeFileSync(path, content);
  return readMortality(path, choice);
}
const fixture = (name, choice) =>
  readMortality(join(import.meta.dirname, 'fixtures/society', name), choice);
function rateAt({ table }, age, issueAge) {
  const { firstAge, q } = ratesFor(table, issueAge);
  return q[age - firstAge];
}

test.each([
  ['multi-part.xml', { column: 'Healthy annuitant' }],
  ['multi-part.xml', { column: 'annuitant' }],
  ['multi-part.xml', { column: 2 }],
  ['age-by-year.xml', { year: 2020 }],
  ['age-by-year.xml', { column: '2020' }],
  ['xtbml-lx.xml', {}],
  ['ult-with-duration.xml', {}],
])("%s with %j gives the men's rates", async (name, choice) =>
  expect(rateAt(await fixture(name, choice), 65)).toBeCloseTo(
    0.009812,
    name.includes('lx') ? 4 : 12,
  ),
);

test('an ultimate part with a duration axis follows the two select years', async () => {
  const { table } = await fixture('ult-with-duration.xml');
  expect(ratesFor(table, 60).q.slice(0, 3)).toEqual([0.004259, 0.005591, 0.007164]);
});

test.each([
  ['multi-part.xml', {}, /1: Employee.*\n {2}2: Healthy annuitant/],
  ['multi-part.xml', { column: 'Disabled' }, /no part "Disabled"[^]*2: Healthy/],
  ['age-by-year.xml', {}, /several years.*2020, 2021, 2022/],
  ['age-by-year.xml', { year: 1990 }, /no year 1990/],
  ['not-deaths.xml', {}, /Remarriage.*not death probabilities/],
])('%s with %j is refused', (name, choice, message) =>
  expect(fixture(name, choice)).rejects.toThrow(message),
);

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const q = (age, level = 1) => Number((level * 0.01 * 1.1 ** (age - 65)).toFixed(6));
const byAge = (rate, from = 40, to = 100) => range(from, to).map((age) => [age, rate(age)]);
const selectRate = (age, year, period) => q(age + year, 0.6 + (0.4 * year) / period);
const selectPart = (period, firstDuration = 1) => ({
  axes: ['Age', 'Duration'],
  columns: range(firstDuration, firstDuration + period - 1),
  rows: range(40, 75).map((age) => [
    age,
    ...range(0, period - 1).map((year) => selectRate(age, year, period)),
  ]),
});

describe.each([
  ['XTbML', asXtbml],
  ['the CSV export', asExport],
])('%s', (_, write) => {
  const read = (file, choice) => readText(write(file), choice);
  const parts = [{ rows: byAge(q) }];
  const level = [{ rows: byAge((age) => 0.7 + age / 400) }];
  const withCell = (cell) => [{ rows: byAge((age) => (age === 70 ? cell : q(age))) }];

  test.each([
    [{ type: 'Projection Scale', parts }, /improvement scale/],
    [{ type: 'Termination Voluntary', parts }, /Termination Voluntary/],
    [{ type: 'Claim Incidence', parts }, /Claim Incidence/],
    [{ type: 'Disability Recovery', parts }, /Disability Recovery/],
    [{ type: 'Selection Factors', parts }, /factors/],
    [{ type: 'ADB, AD&D', parts }, /ADB/],
    [{ type: '', title: 'Lapse study', parts }, /lapse rates/],
    [{ type: 'Take-up', parts: level }, /Take-up/],
    [{ title: 'Adjustment factors', parts: level }, /holds factors/],
    [{ title: 'Scale Z', parts: [{ rows: byAge(() => 0.015) }] }, /improvement scale/],
    [
      { title: 'Scale Z', parts: [{ rows: byAge((age) => (age - 70) / 1e4) }] },
      /improvement scale/,
    ],
    [{ parts: [{ about: 'Life expectancy', rows: byAge((age) => 105 - age) }] }, /life expectanc/],
    [{ parts: [{ about: 'Rates of disability', rows: byAge(q) }] }, /disability rates/],
    [{ parts: [{ axes: ['Duration'], rows: byAge(q) }] }, /by Duration/],
    [{ parts: [selectPart(2)] }, /no ultimate/],
    [{ parts: withCell('') }, /age 70 is missing/],
    [{ parts: withCell('n/a') }, /age 70 \("n\/a"\)/],
    [{ parts: withCell(-0.1) }, /age 70/],
    [{ parts: withCell(1.5) }, /1\.5/],
    [{ parts: [{ rows: [...byAge(q), [70, 0.5]] }] }, /appears twice/],
    [{ parts: [{ rows: byAge(q), scaling: 0.5 }] }, /scaling factor/],
    [
      {
        parts: [
          {
            ...selectPart(3),
            rows: [
              [40, 0.001, '', 0.002],
              [41, 0.001],
            ],
          },
          ...parts,
        ],
      },
      /duration 2 is missing/,
    ],
  ])('refuses what is not mortality, or is broken: %#', (file, message) =>
    expect(
      read({ ...file, type: write === asXtbml ? file.type?.replace('&', '&amp;') : file.type }),
    ).rejects.toThrow(message),
  );

  test.each([
    'Projected to 2020 with Scale AA',
    'Contingent Survivor',
    'Disabled Retiree',
    'Disability mortality, with margin',
    'Central Bank staff',
    'Armed Forces',
  ])('"%s" is mortality', async (about) =>
    expect(rateAt(await read({ title: about, parts: [{ about, rows: byAge(q) }] }), 65)).toBe(0.01),
  );

  test.each([
    ['Force of mortality', (age) => -Math.log(1 - q(Math.floor(age))), 3],
    ['Central death rates', (age) => q(age) / (1 - q(age) / 2), 3],
    ['Probability of survival', (age) => 1 - q(age), 9],
    ['Deaths per 1,000', (age) => 1000 * q(age), 9],
  ])('%s is converted', async (about, rate, digits) => {
    const found = rateAt(await read({ parts: [{ about, rows: byAge(rate) }] }), 95);
    expect(found / q(95)).toBeCloseTo(1, digits === 3 ? 1 : digits);
    expect(found).not.toBeCloseTo(rate(95), 4);
  });

  test('ultimate rates listed by issue age are moved, with a warning', async () => {
    const ultimate = { rows: byAge((age) => q(age + 15), 40, 75) };
    const reading = await read({ parts: [selectPart(15), ultimate] });
    expect(rateAt(reading, 75, 60)).toBe(q(75));
    expect(reading.warnings).toEqual([expect.stringMatching(/age at issue.*15 years later/)]);
  });

  test('a known table comes back from any layout', () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          form: fc.constantFrom('plain', 'survivors', 'years', 'years down', 'select'),
          ultimate: fc.constantFrom('attained', 'issue', 'flat duration', 'nested duration'),
          period: fc.integer({ min: 1, max: 20 }),
          firstDuration: fc.constantFrom(0, 1),
          scaling: fc.constantFrom(0, 2, 3, 5),
          before: fc.nat(2),
          after: fc.nat(2),
          byName: fc.boolean(),
          reversed: fc.boolean(),
          age: fc.integer({ min: 40, max: 75 }),
        }),
        async ({
          form,
          ultimate,
          period,
          firstDuration,
          scaling,
          before,
          after,
          byName,
          reversed,
          age,
        }) => {
          const years = [2019, 2020, 2021];
          const inYear = (at, year) => q(at, 1 + (2020 - year) / 50);
          const alive = (at) => (at === 40 ? 1e5 : alive(at - 1) * (1 - q(at - 1)));
          const duration = {
            axes: ['Age', 'Duration'],
            columns: [firstDuration + period],
            rows: byAge(q),
          };
          const wanted = {
            plain: parts,
            survivors: [{ rows: byAge(alive) }],
            years: [
              {
                axes: ['Age', 'Year'],
                columns: years,
                rows: range(40, 100).map((at) => [at, ...years.map((year) => inYear(at, year))]),
              },
            ],
            'years down': [
              {
                axes: ['Year', 'Age'],
                columns: range(40, 100),
                rows: years.map((year) => [year, ...range(40, 100).map((at) => inYear(at, year))]),
              },
            ],
            select: [
              selectPart(period, firstDuration),
              {
                attained: parts[0],
                issue: {
                  axes: ['Issue Age'],
                  rows: byAge((at) => q(at + period), 40, 100 - period),
                },
                'flat duration': { ...duration, flat: true },
                'nested duration': duration,
              }[ultimate],
            ],
          }[form].map((part) => ({
            ...part,
            about: 'Wanted',
            scaling,
            rows: reversed ? part.rows.toReversed() : part.rows,
          }));
          const others = (count) =>
            Array(count).fill({ about: 'Other', rows: byAge((at) => q(at, 2)) });
          const reading = await read(
            { parts: [...others(before), ...wanted, ...others(after)] },
            {
              column: before + after === 0 ? undefined : byName ? 'wanted' : before + 1,
              year: form.startsWith('years') ? 2020 : undefined,
            },
          );
          for (const at of range(age, 98)) {
            const isSelect = form === 'select' && at - age < period;
            expect(rateAt(reading, at, age)).toBeCloseTo(
              isSelect ? selectRate(age, at - age, period) : q(at),
              9,
            );
          }
          expect(reading.warnings).toEqual(
            form === 'survivors' ? [expect.stringMatching(/closed at age 100/)] : [],
          );
        },
      ),
      { seed: 15, numRuns: 80 },
    ));
});

test('an export is known when it does not start in the first column', async () => {
  const pasted = (type) => asExport({ type, parts: [{ rows: byAge(q) }] }).replace(/^(?=.)/gm, ',');
  expect(rateAt(await readText(pasted('Life Table')), 65)).toBe(0.01);
  await expect(readText(pasted('Claim Incidence'))).rejects.toThrow(/Claim Incidence/);
});
