import {
  either,
  entryOf,
  label,
  list,
  number,
  section,
  word,
  type Field,
  type ValueOf,
  fileWarnings,
} from '../scenario/fields.ts';

export const SEXES = ['male', 'female'] as const;
export type Sex = (typeof SEXES)[number];

export type BySex<Entry> = Readonly<Record<Sex, Entry>>;

export const isPair = <Entry>(given: Entry | BySex<Entry>): given is BySex<Entry> =>
  typeof given === 'object' && 'male' in (given as object);

/** One `entry`, or one for each sex. */
export function oneOrPair<Entry>(entry: Field<Entry>): Field<Entry | BySex<Entry>> {
  const pair = section({
    male: entry.describe('For a male life.'),
    female: entry.describe('For a female life.'),
  });
  return either<Entry | BySex<Entry>>([entry, pair], (value) =>
    SEXES.some((sex) => entryOf(value, sex) !== undefined) ? pair : entry,
  );
}

const age = number({ min: 0, max: 150, whole: true, unit: 'years of age' });
const probability = number({ min: 0, max: 1 });

export const tableField = section({
  name: label.optional().describe('Shown at the head of a result.'),
  firstAge: age.describe('The age of the first rate.'),
  q: list(probability, 1).describe('The probability of dying within a year, by age.'),
  select: section({
    firstAge: age.describe('The first age at issue.'),
    q: list(list(probability), 1).describe(
      'For each age at issue, the rates of the first policy years.',
    ),
  })
    .optional()
    .describe('Select rates, after which q holds.'),
  sex: word(SEXES).optional().describe('Whose lives these are.'),
  warnings: fileWarnings,
});

/** Yearly death probabilities. A mortality file is read into this form. */
export type MortalityTable = ValueOf<typeof tableField>;

/** The rates that apply to one age at issue. The table ends at its first rate of 1, or else is closed at its last age. */
export function ratesFor({ firstAge, q, select }: MortalityTable, issueAge?: number) {
  const start = Math.floor(issueAge ?? NaN);
  const early = select?.q[start - select.firstAge] ?? [];
  const later = start + early.length - firstAge;
  const rates =
    early.length > 0 && later >= 0
      ? { firstAge: start, q: [...early, ...q.slice(later)] }
      : { firstAge, q: [...q] };
  const end = rates.q.indexOf(1);
  return {
    firstAge: rates.firstAge,
    q: end < 0 ? [...rates.q.slice(0, -1), 1] : rates.q.slice(0, end + 1),
    closed: end < 0,
  };
}

export function closureWarnings(table: MortalityTable, issueAge?: number): string[] {
  const { firstAge, q, closed } = ratesFor(table, issueAge);
  return closed
    ? [
        `The mortality table ends with a rate below 1, so it is closed at age ${firstAge + q.length - 1}.`,
      ]
    : [];
}

/** Within a year of age, deaths are uniformly distributed. */
export function tabulated(firstAge: number, q: readonly number[]): Lifetime {
  const rateAt = (at: number): number => q[Math.floor(at) - firstAge];
  const sinceBirthday = (at: number): number => 1 - (at % 1) * rateAt(at);
  const endAge = firstAge + q.length;
  return {
    firstAge,
    endAge,
    survival(from, to) {
      if (to >= endAge) return 0;
      let survival = sinceBirthday(to) / sinceBirthday(from);
      for (let at = Math.floor(from); at < Math.floor(to); at++) survival *= 1 - rateAt(at);
      return survival;
    },
  };
}

/** A table or a law, as the contracts use it. */
export interface Lifetime {
  readonly firstAge?: number;
  /** Nobody reaches this age. */
  readonly endAge: number;
  /** The probability that someone alive at age `from` is alive at age `to`. */
  survival(from: number, to: number): number;
}
