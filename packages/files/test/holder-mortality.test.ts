import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateScenario } from '@gmxb/model';
import { fairFee, greeks, price, sweep } from '@gmxb/workbench';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../test/command.ts';
import { withFilesRead } from '../src/index.ts';
import { asXtbml } from './society-files.ts';

const folder = scratchFolder();
const MEN = [0.2, 0.3, 0.45, 0.6, 1];
const WOMEN = [0.15, 0.2, 0.3, 0.5, 1];
const lines = (...columns) => MEN.map((_, i) => [95 + i, ...columns.map((q) => q[i])]);
const xml = (title, q) => asXtbml({ title, parts: [{ rows: lines(q) }] });
for (const [name, content] of Object.entries({
  'both.csv': ['age,male,female', ...lines(MEN, WOMEN)].join('\n'),
  'both.xml': asXtbml({
    parts: [
      { about: 'Females', rows: lines(WOMEN) },
      { about: 'Males', rows: lines(MEN) },
    ],
  }),
  'one.csv': ['age,q', ...lines(MEN)].join('\n'),
  'one.xml': xml('Made up', WOMEN),
  'men.xml': xml('Made up - Male', MEN),
}))
  writeFileSync(join(folder, name), content);

const scenarioOf = (holder) =>
  withFilesRead(
    {
      contract: { type: 'glwb', withdrawalRate: 0.2, fee: 0.01 },
      holder: { age: 95, behaviour: 'static', ...holder },
      market: { rate: 0.03, fund: { model: 'gbm', volatility: 0.2 } },
    },
    folder,
  );
const priced = async (holder) => price(await scenarioOf(holder));
const table = (q) => ({ firstAge: 95, q });
const LAW = { law: 'gompertz', mode: 88, dispersion: 9 };

test.each([
  ['dav2004r', 'dav2004r-male', 'dav2004r-female'],
  [{ Male: LAW, FEMALE: 'dav2004r' }, LAW, 'dav2004r-female'],
  [{ male: table(MEN), female: { file: 'one.xml' } }, table(MEN), table(WOMEN)],
  [{ male: { file: 'one.csv' }, female: { file: 'both.csv' } }, table(MEN), table(WOMEN)],
  [{ file: 'both.csv' }, table(MEN), table(WOMEN)],
  [{ file: 'both.xml' }, table(MEN), table(WOMEN)],
])('the sex chooses from %j, and the result stands alone', async (mortality, male, female) => {
  for (const [sex, alone] of Object.entries({ male, female })) {
    const result = await priced({ sex, mortality });
    expect(result.value).toBe((await priced({ mortality: alone })).value);
    expect(result.warnings).toEqual([]);
    expect((await price(JSON.parse(JSON.stringify(result.scenario)))).value).toBe(result.value);
  }
});

test.each([
  [{ mortality: 'dav2004r' }, /holder\.sex: missing/],
  [{ mortality: { file: 'both.csv' } }, /holder\.sex: missing/],
  [{ sex: 'female', mortality: 'dav2004r-male' }, /holder\.sex: found female.*male lives/],
  [{ sex: 'mael', mortality: 'dav2004r' }, /holder\.sex.*male/],
  [{ sex: 'male', mortality: { male: LAW } }, /holder\.mortality\.female: missing/],
  [{ sex: 'male', mortality: { male: 'none', female: LAW } }, /needs a table or a law/],
  [{ sex: 'male', age: 60, mortality: { file: 'both.csv' } }, /outside the mortality table/],
  [{ mortality: { male: { file: 'one.csv', colum: 2 }, female: LAW } }, /male.*colum: unknown/],
])('%j is refused', (holder, message) => expect(priced(holder)).rejects.toThrow(message));

test.each([
  [{ sex: 'female', mortality: LAW }, /same for both sexes/],
  [{ sex: 'female', mortality: { file: 'one.csv' } }, /same for both sexes/],
  [{ sex: 'female', mortality: { file: 'men.xml' } }, /female holder.*table of male lives/],
  [{ mortality: { file: 'one.xml', column: 'Smokers' } }, /column/],
  [{ mortality: { file: 'one.xml', year: 2020 } }, /year/],
  [{ mortality: { file: 'one.xml', sheet: 'Men' } }, /sheet/],
  [{ mortality: { file: 'one.csv', sheet: 'Men' } }, /sheet/],
])('%j draws one warning', async (holder, message) =>
  expect((await priced(holder)).warnings).toEqual([expect.stringMatching(message)]),
);

test('a sex that agrees with the table draws no warning', async () => {
  for (const mortality of [
    'dav2004r-male',
    { file: 'men.xml' },
    { file: 'both.csv', column: 'male' },
  ])
    expect((await priced({ sex: 'male', mortality })).warnings).toEqual([]);
});

test("a reading's warnings reach each result, and a result priced again", async () => {
  const scenario = await scenarioOf({ mortality: { file: 'one.xml', year: 2020 } });
  const first = await price(scenario);
  const { rows } = await sweep(scenario, { vary: { 'contract.fee': [0.02] } });
  for (const result of [
    await price(JSON.parse(JSON.stringify(first.scenario))),
    await fairFee(scenario),
    await greeks(scenario),
    rows[0],
  ])
    expect(result.warnings).toContainEqual(expect.stringMatching(/year/));
});

test('a scenario that gives no sex gains no keys', async () => {
  const { holder } = validateScenario(await scenarioOf({ mortality: { file: 'men.xml' } }));
  expect(Object.keys(holder)).toEqual(['age', 'mortality', 'behaviour']);
  expect(Object.keys(holder.mortality)).toEqual(['name', 'firstAge', 'q']);
});
