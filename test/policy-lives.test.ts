/** What the rows of a portfolio or a sweep say about the lives. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPolicies, withFilesRead } from '../packages/files/src/index.ts';
import { keysOf, termsOf } from '../packages/workbench/src/portfolio/policy-terms.ts';
import { variantsOf } from '../packages/workbench/src/sweep/variants.ts';
import { varied } from '../packages/workbench/src/sweep/vary.ts';
import { price } from '../src/index.ts';
import { gmxb, scratchFolder } from './command.ts';
import { GLWB, glwb } from './scenarios.ts';

const folder = scratchFolder();
function file(name, lines) {
  writeFileSync(join(folder, name), lines.join('\n'));
  return join(folder, name);
}
const book = (header, ...rows) =>
  file('book.csv', [
    `id,age,time,account,benefitBase,${header}`,
    ...rows.map((row, k) => `P${k},65,3,90,100,${row}`),
  ]);
const policiesIn = async (path, options = {}) => (await readPolicies(path, options)).policies;

async function holdersOf(path, holder) {
  const policies = await policiesIn(path, { improved: Boolean(holder.improvement) });
  const variants = await variantsOf({ ...GLWB, holder }, keysOf(policies), (scenario) =>
    withFilesRead(scenario, folder),
  );
  const changes = await Promise.all(policies.map((each) => variants.resolve(termsOf(each).terms)));
  return changes.map((each) => varied(variants.base, each).holder);
}

test.each(['Death base', 'Death Benefit Base ($)', 'GMDB_BASE', 'state.deathBase'])(
  '%s and alive go into the state',
  async (heading) => {
    const policies = await policiesIn(book(`${heading},Alive`, '"$1,200.50",Spouse', ','));
    const state = { time: 3, account: 90, benefitBase: 100, incomeStart: undefined };
    expect(policies.map((policy) => termsOf(policy).state)).toStrictEqual([
      { ...state, deathBase: 1200.5, alive: 'spouse' },
      state,
    ]);
  },
);

test("an empty spouse's age is a single life, whatever the scenario has", async () => {
  const spouse = { sex: 'male', mortality: 'dav2004r-male', mortalityMultiple: 2 };
  const path = book('Spouse Issue Age,Spouse Gender', '62,F', '60,', ',F', 'NULL,NULL');
  const holders = await holdersOf(path, { ...GLWB.holder, spouse });
  expect(holders.map((holder) => holder.spouse)).toEqual([
    { ...spouse, age: 62, sex: 'female', mortality: 'dav2004r' },
    { ...spouse, age: 60 },
    undefined,
    undefined,
  ]);
  expect(() => termsOf({ spouseAge: 0 })).toThrow(/leave it empty/);
});

test.each(['spouseAge,spouseSex', 'holder.spouse.age,Holder.Spouse.Sex'])(
  "under %s, a spouse takes the holder's mortality by sex",
  async (header) => {
    const path = book(`${header},holder.mortalityMultiple`, '62,F,150%', ',,');
    const [joint, single] = await holdersOf(path, {
      mortality: 'dav2004r-male',
      improvement: 'dav2004r',
      issueYear: 2020,
    });
    expect(joint).toMatchObject({ mortality: 'dav2004r-male', mortalityMultiple: 1.5 });
    expect([joint.spouse, single.spouse]).toEqual([
      { age: 62, sex: 'female', mortality: 'dav2004r', improvement: 'dav2004r' },
      undefined,
    ]);
  },
);

test("rows choose a spouse's table and a scale from files", async () => {
  file('q.csv', ['age,q', '62,0.5', '63,1']);
  file('scale.csv', ['age,rate', '60,0.01', '61,0']);
  const path = book(
    'spouseAge,holder.spouse.mortality.file,holder.improvement.file,Issue Year',
    '62,q.csv,scale.csv,2018',
  );
  const improvement = { rate: 0.02, baseYear: 2012 };
  expect(await holdersOf(path, { mortality: 'dav2004r-male', improvement })).toMatchObject([
    {
      issueYear: 2018,
      improvement: { baseYear: 2012, rates: [0.01, 0] },
      spouse: { mortality: { q: [0.5, 1] }, improvement },
    },
  ]);
});

test('the year of issue is read only where there is an improvement', async () => {
  for (const [heading, cell] of Object.entries({ 'Issue date': '2018-12-31', issueYear: 2018 })) {
    const path = book(heading, cell);
    expect((await policiesIn(path))[0].issueYear).toBeUndefined();
    expect((await policiesIn(path, { improved: true }))[0].issueYear).toBe(2018);
  }
});

test('each policy is valued in its own year of issue', async () => {
  const path = book('Issue date', '2005-03-01', '2023-03-01');
  const { rows } = gmxb(
    `portfolio ${path} --scenario ${file('base.json', [JSON.stringify(GLWB)])} --set holder.improvement=dav2004r --threads 1 --json`,
  ).json();
  for (const [k, year] of [2005, 2023].entries()) {
    const state = { time: 3, account: 90, benefitBase: 100 };
    const alone = await price(
      glwb({ 'holder.improvement': 'dav2004r', 'holder.issueYear': year, state }),
    );
    expect(rows[k].value).toBeCloseTo(alone.value, 1);
  }
});
