import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gmxb, scratchFolder } from '../../../test/command.ts';
import { readMortality } from '../src/index.ts';

const fixture = (name) => join(import.meta.dirname, 'fixtures/plain', name);
const path = join(scratchFolder(), 'table.csv');
function read(content, choice) {
  writeFileSync(path, content);
  return readMortality(path, choice);
}
const at = ({ table }, age) => table.q[age - table.firstAge];
const [MEN, WOMEN] = [0.009812, 0.006517];

test.each([
  ['px-beside-q.csv', {}, MEN],
  ['px-only.csv', {}, MEN],
  ['two-ages.csv', { column: 'Female' }, WOMEN],
  ['per10k.csv', {}, 0.0065],
  ['per100k.csv', {}, 0.00981],
  ['age-label.csv', {}, MEN],
  ['age-open.csv', {}, MEN],
  ['long-sex.csv', { sex: 'female' }, WOMEN],
  ['numeric-head.csv', { column: '2021' }, 0.009608],
  ['numeric-head.csv', { year: 2021 }, 0.009608],
  ['sheet2.xlsx', {}, MEN],
])('%s with %j is read without a warning', async (name, choice, q) => {
  const reading = await readMortality(fixture(name), choice);
  expect([at(reading, 65), reading.warnings]).toEqual([q, []]);
  if (name.startsWith('age-')) expect(at(reading, 100)).toBe(1);
});

test.each([
  ['lx-open.csv', {}, MEN, /closed at age 85/],
  ['mu.csv', {}, MEN, /force of mortality/],
  ['abridged.csv', {}, 1 - (1 - 0.05968) ** 0.2, /abridged.*constant force/],
  ['right-male.csv', { column: 'Female' }, MEN, /column "Female" means nothing/],
  ['right-male.csv', { year: 2020 }, MEN, /year "2020" means nothing/],
  ['right-male.csv', { sheet: 'A' }, MEN, /sheet "A" means nothing/],
  ['right-male.csv', { sex: 'male' }, MEN, /sex "male" means nothing/],
])('%s with %j is read with a warning', async (name, choice, q, warning) => {
  const reading = await readMortality(fixture(name), choice);
  expect(at(reading, 65)).toBeCloseTo(q, 5);
  expect(reading.warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ['ex.csv', /holds life expectancies/],
  ['long-sex.csv', /give the sex/],
  ['numeric-head.csv', /2: 2020\n {2}3: 2021/],
])('%s is refused', (name, message) =>
  expect(readMortality(fixture(name))).rejects.toThrow(message),
);

const AGES = Array.from({ length: 41 }, (_, i) => 60 + i);
const gompertz = (age, sex = 'male') => (sex === 'male' ? 0.006 : 0.004) * 1.1 ** (age - 60);
const survivors = (age, sex) =>
  age === 60 ? 1e5 : survivors(age - 1, sex) * (1 - gompertz(age - 1, sex));
const csv = (header, row, ages = AGES) =>
  [header, ...ages.map((age) => `${age},${row(age)}`)].join('\n');

test.each([
  [csv('age,Lapse rate', gompertz), /lapse rates/],
  [csv('age,Deaths,Exposure', () => '12,1000'), /numbers of deaths/],
  [csv('Lebenserwartung\nAlter,Wert', (age) => 24.5 - (age - 60) / 2), /life expectancies/],
  [csv('age,value', (age) => 24.5 - (age - 60) / 2), /like life expectancies/],
  [csv('age,qx', (age) => 1 - gompertz(age)), /falls with age/],
  [csv('age,px', gompertz), /rises with age/],
  [csv('age,qx', gompertz, [60, 65, 70, 75]), /only every 5 years/],
  [csv('age,qx', (age) => gompertz(age) * 1e5), /per 10,000 or per 100,000/],
  [csv('age,qx', gompertz).replace('\n70,', '\n7O,'), /age 70 is missing/],
])(
  'a heading that is not mortality, or that the numbers contradict, is refused: %#',
  (text, message) => expect(read(text)).rejects.toThrow(message),
);

test.each([
  [(age) => gompertz(age) * (age === 70 ? 6 : 1), /jumps/],
  [(age) => gompertz(Math.min(age, 175 - age)), /falls/],
  [(age) => gompertz(age) / 100, /at age 65/],
])('a curve that is not human draws a warning: %#', async (rate, fault) =>
  expect((await read(csv('age,qx', rate))).warnings).toEqual([expect.stringMatching(fault)]),
);

test('durations as headings give select rates, by age at issue or by attained age', async () => {
  const byIssue = csv('Issue age,1,2,Ultimate', (x) => [
    gompertz(x) / 2,
    gompertz(x + 1) * 0.8,
    gompertz(x + 2),
  ]);
  const attained = csv('x,q[x],q[x-1]+1,qx', (x) => [
    gompertz(x) / 2,
    gompertz(x) * 0.8,
    gompertz(x),
  ]);
  for (const text of [byIssue, attained]) {
    const reading = await read(text);
    expect([...reading.table.select.q[5], at(reading, 67)]).toEqual(
      [gompertz(65) / 2, gompertz(66) * 0.8, gompertz(67)].map((q) => expect.closeTo(q, 12)),
    );
  }
});

test('a table goes on after a note or a repeated header', async () => {
  const text = csv('Males\nage,qx', gompertz)
    .replace('\n70,', '\nNote,smoothed\n70,')
    .replace('\n80,', '\nage,qx\n80,');
  expect((await read(text, { sex: 'male' })).table.q).toHaveLength(AGES.length);
});

test('a label that splits the rows is chosen as a column', async () => {
  const rows = (label, factor) => AGES.map((age) => `${label},${age},${gompertz(age) * factor}`);
  const text = ['class,age,qx', ...rows('Smoker', 2), ...rows('Non-smoker', 1)].join('\n');
  await expect(read(text)).rejects.toThrow(/qx Smoker\n.*qx Non-smoker/);
  expect(at(await read(text, { column: 'smoker' }), 60)).toBe(0.012);
});

const QUANTITIES = [
  [['qx', 'Probability of dying', 'Sterbewahrscheinlichkeit', 'Quotient de mortalité'], gompertz],
  [['q %', 'Mortalité pour 100'], (...life) => 100 * gompertz(...life)],
  [['1000 qx', 'Sterblichkeit in ‰'], (...life) => 1e3 * gompertz(...life)],
  [['Deaths per 100 000', 'q je 100.000'], (...life) => 1e5 * gompertz(...life)],
  [
    ['px', 'Survival probability', 'Überlebenswahrscheinlichkeit', 'Probabilité de survie'],
    (...life) => 1 - gompertz(...life),
  ],
  [['l(x)', 'Number surviving', 'Überlebende', 'Survivants'], survivors],
  [['Survival probability'], (...life) => survivors(...life) / 1e5],
  [
    ['mu_x', 'Sterbeintensität', 'Force de mortalité'],
    (...life) => -Math.log(1 - gompertz(...life)),
  ],
  [['mx', 'Central death rate', 'Taux central'], (...life) => 1 / (1 / gompertz(...life) - 0.5)],
].flatMap(([headings, value]) => headings.map((heading) => ({ heading, value })));

/** Each lays out both sexes from the header of one, its rows, and the name of each sex. */
const LAYOUTS = {
  long: (head, rows, names) => [
    ['Sex', ...head],
    ...names.flatMap((name, s) => rows[s].map((row) => [name, ...row])),
  ],
  stacked: (head, rows, names) => names.flatMap((name, s) => [[name], head, ...rows[s], []]),
  stackedUnderOneHeader: (head, rows, names) => [
    head,
    ...names.flatMap((name, s) => [[name], ...rows[s]]),
  ],
  beside: (head, rows, names) => [
    names.flatMap((name) => [name, ...head.map(() => '')]),
    [...head, '', ...head],
    ...rows[0].map((row, i) => [...row, '', ...rows[1][i]]),
  ],
  sharedAges: (head, rows, names) => [
    ['', ...names.flatMap((name) => [name, ...head.slice(2).map(() => '')])],
    [...head, ...head.slice(1)],
    ...rows[0].map((row, i) => [...row, ...rows[1][i].slice(1)]),
  ],
};

test('a known table is read back from any layout', () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        quantity: fc.constantFrom(...QUANTITIES),
        layout: fc.constantFrom(...Object.keys(LAYOUTS)),
        names: fc.constantFrom(['Males', 'Females'], ['Männer', 'Frauen'], ['Hommes', 'Femmes']),
        ageHeading: fc.constantFrom('Age', 'ALTER', 'Âge', 'x', 'Age (years)'),
        label: fc.constantFrom('#', '# Jahre', '# ans', '#–@'),
        open: fc.constantFrom('100', '100+', '100 and over', '100 ans et plus', '100 und älter'),
        style: fc.constantFrom([',', '.'], [';', ','], ['\t', '.']),
        title: fc.constantFrom([], [['Life table 2020'], []]),
        extra: fc.boolean(),
        descending: fc.boolean(),
        sex: fc.constantFrom('male', 'female'),
      }),
      async ({
        quantity,
        layout,
        names,
        ageHeading,
        label,
        open,
        style,
        title,
        extra,
        descending,
        sex,
      }) => {
        const [separator, mark] = style;
        const head = [ageHeading, quantity.heading, ...(extra ? ['Flag', 'ex'] : [])];
        const rows = ['male', 'female'].map((each) =>
          (descending ? AGES.toReversed() : AGES).map((age) => [
            age === 100 ? open : label.replace('#', age).replace('@', age + 1),
            quantity.value(age, each).toFixed(12).replace('.', mark),
            ...(extra ? [age % 3 ? 'e' : 'p', 101 - age] : []),
          ]),
        );
        const lines = [...title, ...LAYOUTS[layout](head, rows, names), ['Source: made up']];
        const reading = await read(lines.map((line) => line.join(separator)).join('\n'), { sex });
        expect(reading).toMatchObject({ bySex: true, sex, table: { firstAge: 60 } });
        expect(reading.table.q).toHaveLength(AGES.length);
        for (const age of AGES.slice(0, -1))
          expect(at(reading, age)).toBeCloseTo(gompertz(age, sex), 9);
      },
    ),
    { seed: 15, numRuns: 120 },
  ));

test('the command says how it read the file, and gives the life expectancy', () => {
  writeFileSync(
    path,
    'age,Men per 1000,Women per 1000\n64,10,5\n65,20,10\n66,50,40\n67,1000,1000\n',
  );
  const { reading, lifeExpectancy } = gmxb(['mortality', path, '--sex', 'male', '--json']).json();
  expect(reading).toEqual({ column: '2: Men per 1000', kind: 'q', scale: 1000, sex: 'male' });
  expect(lifeExpectancy).toEqual({ age: 65, years: expect.closeTo(0.5 + 0.98 + 0.98 * 0.95, 12) });
});
