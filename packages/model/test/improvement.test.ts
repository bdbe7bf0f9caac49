import { expect, test } from 'vitest';
import { glwb, gmwb } from '../../../test/scenarios.ts';
import { lifetimeFor, livesOf, mortalityWarnings, withOverrides } from '../src/index.ts';

const TABLE = { firstAge: 70, q: [0.1, 0.2, 0.4, 1] };
const LAW = { law: 'gompertz', mode: 88, dispersion: 9 };
const TENTH = { rate: 0.1, baseYear: 2020 };
const BY_AGE = { baseYear: 2020, firstAge: 70, rates: [0.1, 0.05, -0.02] };
const BY_YEAR = {
  baseYear: 2020,
  firstAge: 70,
  firstYear: 2019,
  rates: [
    [0.15, 0.2, 0.01, 0.02],
    [0.15, 0.15, 0.03, 0.04],
    [0.15, 0.15, 0.05, 0.06],
  ],
};
const holderOf = (keys) => glwb({ holder: { age: 70, mortality: TABLE, ...keys } }).holder;
function ratesOf(life) {
  const { endAge, survival } = lifetimeFor(life);
  return Array.from(
    { length: endAge - life.age },
    (_, k) => 1 - survival(life.age + k, life.age + k + 1),
  );
}
const near = (rates) => rates.map((rate) => expect.closeTo(rate, 13));

test.each([
  [{ mortalityMultiple: 0.5 }, [0.05, 0.1, 0.2, 1]],
  [{ mortalityMultiple: 6 }, [0.6, 1]],
  [{ issueYear: 2021, improvement: TENTH }, [0.09, 0.162, 0.2916, 1]],
  [{ issueYear: 2021, improvement: TENTH, mortalityMultiple: 3 }, [0.27, 0.486, 0.8748, 1]],
  [{ issueYear: 2019, improvement: TENTH }, [0.1 / 0.9, 0.2, 0.36, 1]],
  [{ issueYear: 2021, improvement: BY_AGE }, [0.09, 0.2 * 0.95 ** 2, 0.4 * 1.02 ** 3, 1]],
  [
    { issueYear: 2021, improvement: BY_YEAR },
    [0.099, 0.2 * 0.97 * 0.96, 0.4 * 0.95 * 0.94 ** 2, 1],
  ],
  [{ issueYear: 2019, improvement: BY_YEAR }, [0.1 / 0.8, 0.2, 0.4 * 0.95, 1]],
  [{ issueYear: 2021, improvement: { ...BY_AGE, rates: [0.1, 0] } }, [0.09, 0.2, 0.4, 1]],
  [
    {
      issueYear: 2021,
      improvement: TENTH,
      mortality: { ...TABLE, select: { firstAge: 70, q: [[0.05]] } },
    },
    [0.045, 0.162, 0.2916, 1],
  ],
])('%j gives the rates worked out by hand', (keys, rates) =>
  expect(ratesOf(holderOf(keys))).toEqual(near(rates)),
);

test('the trend of DAV 2004R goes by the sex of the life, or of the table', () => {
  const keys = { age: 98, issueYear: 2026, improvement: 'dav2004r' };
  const first = (more) => ratesOf(holderOf({ ...keys, ...more }))[0];
  expect([
    first({ mortality: 'dav2004r-male' }),
    first({ mortality: 'dav2004r', sex: 'female' }),
  ]).toEqual(near([0.252858 * Math.exp(-27 * 0.01257878), 0.196824 * Math.exp(-27 * 0.01262629)]));
});

test('at a fractional age, the calendar year changes on the anniversary', () => {
  const { survival } = lifetimeFor(holderOf({ age: 70.5, issueYear: 2020, improvement: TENTH }));
  expect([survival(70.5, 71.5), survival(71.5, 72.5), survival(73.5, 74)]).toEqual(
    near([(0.9 / 0.95) * 0.9, (0.82 / 0.91) * 0.82, 0]),
  );
});

test.each([LAW, { law: 'dahl-moller' }])(
  'a multiple scales the yearly rates of %j',
  (mortality) => {
    const plain = ratesOf(holderOf({ mortality }));
    expect(ratesOf(holderOf({ mortality, mortalityMultiple: 0.8 }))).toEqual(
      near([...plain.slice(0, -1).map((q) => 0.8 * q), 1]),
    );
    const keys = { mortality, age: 70.3 };
    const unchanged = { ...keys, issueYear: 2026, improvement: { rate: 0, baseYear: 2000 } };
    expect(lifetimeFor(holderOf(unchanged)).survival(70.4, 91.7)).toBeCloseTo(
      lifetimeFor(holderOf(keys)).survival(70.4, 91.7),
      13,
    );
  },
);

test("a spouse takes the holder's year of issue, unless it has its own", () => {
  const spouse = { age: 70, mortality: TABLE, improvement: TENTH };
  const first = (more) =>
    ratesOf(livesOf(holderOf({ issueYear: 2021, spouse: { ...spouse, ...more } }))[1])[0];
  expect([first({}), first({ issueYear: 2022 })]).toEqual(near([0.09, 0.081]));
});

test.each([
  [{ issueYear: null, improvement: TENTH }, /^holder\.issueYear: missing/],
  [{ improvement: { rate: 1.5, baseYear: 2020 } }, /rate: .*Did you mean 1\.5%/],
  [{ improvement: '1.5%' }, /expected a section with rate, baseYear/],
  [{ improvement: 'g2.xml' }, /expected a section with file, baseYear/],
  [{ mortalityMultiple: 110 }, /Did you mean 110%/],
  [{ improvement: { ...BY_AGE, firstAge: 71 } }, /starts at age 71/],
  [{ improvement: { ...BY_AGE, rates: [0.1, 0.1] } }, /ends at age 71, .* to age 72/],
  [{ improvement: { ...BY_YEAR, baseYear: 2017 } }, /starts in 2019, .* from 2018/],
  [{ improvement: { ...BY_YEAR, firstYear: null } }, /firstYear: missing/],
  [{ sex: 'female', improvement: { ...BY_AGE, sex: 'male' } }, /for male lives, but holder\.sex/],
  [
    { spouse: { age: 70, improvement: TENTH } },
    /^holder\.spouse\.improvement: there are no deaths/,
  ],
])('%j is refused', (keys, message) =>
  expect(() => holderOf({ issueYear: 2021, ...keys })).toThrow(message),
);

test('a multiple of no mortality is refused', () =>
  expect(() => gmwb({ 'holder.mortalityMultiple': 2 })).toThrow(/holder\.mortality is none/));

test.each([
  [{ improvement: 'dav2004r' }, /^holder\.sex: missing; holder\.improvement/],
  [
    { spouse: { age: 60, mortality: 'dav2004r' } },
    /^holder\.spouse\.sex: missing; holder\.spouse\./,
  ],
])('%j is valid, but needs a sex to be valued', (keys, message) => {
  const holder = holderOf({ issueYear: 2021, ...keys });
  expect(() => mortalityWarnings(holder)).toThrow(message);
});

const SPOUSE = { age: 70, mortality: TABLE };
test.each([
  [{ issueYear: 2021 }, [/^holder\.issueYear changes nothing/]],
  [{ issueYear: 2021, spouse: { ...SPOUSE, improvement: TENTH } }, []],
  [{ issueYear: 2021, improvement: TENTH, spouse: SPOUSE }, [/^Only the holder's/]],
  [{ issueYear: 2021, sex: 'male', improvement: { male: TENTH, female: BY_AGE } }, []],
  [
    { spouse: { age: 70, mortality: { firstAge: 70, q: [0.1, 0.2] } } },
    [/^holder\.spouse: .*closed/],
  ],
])('the warnings of %j', (keys, warnings) =>
  expect(mortalityWarnings(holderOf(keys))).toEqual(
    warnings.map((each) => expect.stringMatching(each)),
  ),
);

test('a file replaces a rate, and the base year stays', () =>
  expect(
    withOverrides(
      { holder: { improvement: TENTH, spouse: { mortality: 'dav2004r' } } },
      { 'holder.improvement.file': 'a', 'holder.spouse.mortality.file': 'b' },
    ),
  ).toEqual({
    holder: { improvement: { baseYear: 2020, file: 'a' }, spouse: { mortality: { file: 'b' } } },
  }));
