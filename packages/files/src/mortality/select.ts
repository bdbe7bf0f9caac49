/** Select rates, and how the ultimate rates follow on from them. */
import { InputError } from '@gmxb/model';
import { words } from '../table/index.ts';
import { probabilitiesOf, type Converted } from './rates.ts';
import { checkedEntries, requireEveryAge, type Quantity, type Series } from './series.ts';

type Select = ReturnType<typeof selectRates>;

/** A year of age and the end of selection together raise the rate by less than this, as a rule. */
const USUAL_STEP = 1.6;
const IMPLAUSIBLE_STEP = 2.5;
/** Over a shorter select period, the two ways to list the ultimate rates look alike. */
const TELLING_PERIOD = 5;

const DURATION =
  /^(?:(?:duration|dur\.?|(?:policy )?year|select|dauer|jahr|duree|annee) ?|q ?\[x(?: ?[-−] ?\d+)?\] ?\+ ?)?(\d\d?)$/;
const nameOf = ({ headings }: Series): string => words(headings[0] ?? '');

/** Columns for each policy year, then one of ultimate rates, as one series. */
export function asSelectTable(columns: readonly Series[]): Series | undefined {
  const [select, ultimate] = [columns.slice(0, -1), columns[columns.length - 1]];
  const durations = select
    .map(nameOf)
    .map((name) => (/^q ?\[x\]$/.test(name) ? 0 : Number(DURATION.exec(name)?.[1])));
  const isSelect =
    durations[0] <= 1 &&
    durations.every((duration, i) => duration === durations[0] + i) &&
    /ult|\d ?\+$|\d and over|^q ?\(?x/.test(nameOf(ultimate));
  return isSelect ? { ...ultimate, select } : undefined;
}

/** For each age at issue, the rates of the policy years in order. A row may stop early, but has no gap. */
function selectRates(years: readonly Series[], byAttainedAge: boolean, { kind, per }: Quantity) {
  const name = years[0].file;
  if (kind === 'survivors')
    throw new InputError(
      `${name} has a select table of survivors. Give its death probabilities instead.`,
    );
  const rates = years.map((year, k) => {
    const entries = checkedEntries(year, 0);
    if (k === 0) requireEveryAge(entries, name);
    const q = probabilitiesOf(entries, { kind, per: year.declared?.per ?? per }, name);
    return new Map(entries.map(({ age }, i) => [byAttainedAge ? age - k : age, q[i]]));
  });
  const ages = [...rates[0].keys()];
  // Tables by smoking status leave out childhood, so such an age has no select rates at all.
  const firstAge = byAttainedAge ? ages[0] : Math.min(...rates.flatMap((year) => [...year.keys()]));
  const q = Array.from({ length: ages[ages.length - 1] - firstAge + 1 }, (_, i) => {
    const row = rates.map((year) => year.get(firstAge + i));
    const [given, end] = [row.filter((rate) => rate !== undefined), row.indexOf(undefined)];
    if (end > 0 && end < given.length)
      throw new InputError(
        `${name}, select age ${firstAge + i}: duration ${nameOf(years[end])} is missing.`,
      );
    return end === 0 ? [] : given;
  });
  return { firstAge, q };
}

/** The median ratio of the ultimate rate listed `offset` years after issue to the last select rate. */
function stepAfter(select: Select, ultimate: Converted, period: number, offset: number): number {
  const steps = select.q
    .map((row, i) => ultimate.q[select.firstAge + i + offset - ultimate.firstAge] / row[period - 1])
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return steps[Math.floor(steps.length / 2)] ?? NaN;
}

/**
 * Printed tables put the ultimate rates in a last column, on the row of the age at issue. Some of
 * the Society's files keep that row's age too, while labelling it just "Age".
 */
export function withSelect(series: Series, ultimate: Converted): Converted & { select?: Select } {
  if (!series.select) return ultimate;
  const [ageHeading, period] = [words(series.ageHeading), series.select.length];
  const byAttainedAge =
    /attained|erreicht|atteint/.test(words(series.select[0].ageHeading)) ||
    series.select.some((year) => /\[x ?[-−]/.test(nameOf(year)));
  const select = selectRates(series.select, byAttainedAge, ultimate);
  const placed = (byIssueAge: boolean, ...warnings: string[]) => ({
    ...ultimate,
    firstAge: ultimate.firstAge + (byIssueAge ? period : 0),
    select,
    warnings: [...ultimate.warnings, ...warnings],
  });
  if (byAttainedAge) return placed(false);
  if (series.declared ? /issue|entry/.test(ageHeading) : /x ?\+/.test(nameOf(series)))
    return placed(true);

  const [asAttained, asIssue] = [period, 0].map((k) => stepAfter(select, ultimate, period, k));
  if (!series.declared) {
    // Ultimate rates below the last select ones on the same row can only be for that row's own age.
    const ownAge = /^q ?\(?x\)?$/.test(nameOf(series)) || asIssue < 1;
    return placed(
      !ownAge,
      `Each row is read as an age at issue, with its ultimate rate for ${ownAge ? 'that same age' : `the age ${period} years later`}. If every rate is for its row's age, head the ages "Attained age".`,
    );
  }
  const sameAges = select.firstAge === ultimate.firstAge && select.q.length === ultimate.q.length;
  const jumps = asAttained > (sameAges ? USUAL_STEP : IMPLAUSIBLE_STEP);
  if (jumps && period >= TELLING_PERIOD && asIssue >= 1 && asIssue < USUAL_STEP)
    return placed(
      true,
      `The ultimate rates follow on from the select ones only if they are listed by age at issue, so each is read as the rate ${period} years later.`,
    );
  const doubt = `The rates jump by a factor of ${asAttained.toPrecision(2)} where the select period ends. Check that the ultimate rates are listed by attained age.`;
  return jumps || asAttained < 1 / USUAL_STEP ? placed(false, doubt) : placed(false);
}
