/** Select rates, and how the ultimate rates follow on from them. */
import { InputError, type MortalityTable } from '@gmxb/model';
import { consecutive } from '../rates.ts';
import type { AgeGrid } from './document.ts';

type Select = NonNullable<MortalityTable['select']>;
type Rates = Pick<MortalityTable, 'firstAge' | 'q'>;

/** For each age at issue, the values of the policy years in order. A row may stop early, but has no gap. */
export function selectValues({ rows, columns }: AgeGrid, name: string): Select {
  if (columns[0] > 1)
    throw new InputError(
      `${name}: the select rates start at duration ${columns[0]}; expected 0 or 1.`,
    );
  const { firstAge } = consecutive(
    [...rows.keys()].map((age) => ({ age, value: 0, where: `select age ${age}` })),
    name,
  );
  const q = [...rows].map(([age, row]) => {
    // Tables by smoking status leave out childhood, so such an age has no select rates at all.
    if (!row.has(columns[0])) return [];
    return Array.from({ length: row.size }, (_, year) => {
      const value = row.get(columns[0] + year);
      if (value !== undefined) return value;
      throw new InputError(`${name}, select age ${age}: duration ${columns[0] + year} is missing.`);
    });
  });
  return { firstAge, q };
}

/** The median ratio of the ultimate rate listed `offset` years after issue to the last select rate. */
function stepAfter(select: Select, ultimate: Rates, period: number, offset: number): number {
  const steps = select.q
    .filter((row) => row.length === period)
    .map(
      (row) =>
        ultimate.q[select.firstAge + select.q.indexOf(row) + offset - ultimate.firstAge] /
        row[period - 1],
    )
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return steps[Math.floor(steps.length / 2)] ?? NaN;
}

/** A year of age and the end of selection together raise the rate by less than this, as a rule. */
const USUAL_STEP = 1.6;
const IMPLAUSIBLE_STEP = 2.5;
/** Over a shorter select period, the two ways to list the ultimate rates look alike. */
const TELLING_PERIOD = 5;

/**
 * The first attained age of the ultimate rates. Printed tables put them in a last column, on the
 * row of the age at issue, and some files keep that row's age while labelling it just "Age".
 */
export function placeUltimate(
  select: Select,
  ultimate: Rates,
  byIssueAge: boolean,
): { firstAge: number; warnings: string[] } {
  const period = Math.max(...select.q.map((row) => row.length));
  const [asAttained, asIssue] = [period, 0].map((offset) =>
    stepAfter(select, ultimate, period, offset),
  );
  const sameAges = select.firstAge === ultimate.firstAge && select.q.length === ultimate.q.length;
  const jumps = asAttained > (sameAges ? USUAL_STEP : IMPLAUSIBLE_STEP);
  const fitsIssueAge = period >= TELLING_PERIOD && asIssue >= 1 && asIssue < USUAL_STEP;
  if (byIssueAge) return { firstAge: ultimate.firstAge + period, warnings: [] };
  if (jumps && fitsIssueAge) {
    return {
      firstAge: ultimate.firstAge + period,
      warnings: [
        `The ultimate rates follow on from the select ones only if they are listed by age at issue, so each is read as the rate ${period} years later.`,
      ],
    };
  }
  const doubtful = jumps || asAttained < 1 / USUAL_STEP;
  return {
    firstAge: ultimate.firstAge,
    warnings: doubtful
      ? [
          `The rates jump by a factor of ${asAttained.toPrecision(2)} where the select period ends. Check that the ultimate rates are listed by attained age.`,
        ]
      : [],
  };
}
