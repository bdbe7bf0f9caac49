/**
 * Policies whose ages at issue differ by a few years. A table's rates change only on birthdays, so
 * within one year of age the value is smooth in the age: solves at its ends and its middle serve them all.
 */
import { rulesOf, survivalOf, type Scenario, type State } from '@gmxb/model';
import { GRID_TOLERANCES, mapWithPauses } from '@gmxb/pricer';
import { weighted } from '../greeks/account-slopes.ts';
import { groupsOf } from '../groups.ts';
import { valuesOf, type Solving } from './cohort-solve.ts';
import { EXTRAS, type Figures } from './figures.ts';

/** Two years of one cohort share the solve between them. With more years, threads would have too few cohorts to share. */
export const YEARS_OF_COHORT = 5;
/** Up to this many ages, a solve for each is about as quick. */
const FEW_AGES = 8;

/** What the contract offers on each date. A band of ages, or an age at which growth stops, changes it. */
function offersOf(scenario: Scenario): string {
  const rules = rulesOf(scenario);
  if (rules.form !== 'actions') return '';
  return rules
    .periods()
    .map(({ actions, cover }) => JSON.stringify([[...actions], cover]))
    .join();
}

/**
 * Cuts distinct `ages`, in increasing order, into runs that can share their solves. Returns the last
 * age of each one's run. `scenarioAt` gives nothing for an age that is refused.
 */
export async function sharedAges(
  ages: readonly number[],
  scenarioAt: (age: number) => Promise<Scenario | undefined>,
): Promise<number[]> {
  if (ages.length <= FEW_AGES) return [...ages];
  const oldest = ages[ages.length - 1];
  const [young, old] = [await scenarioAt(ages[0]), await scenarioAt(oldest)];
  // The younger may have further dates, at the end of the mortality table.
  if (young && old && offersOf(young).startsWith(offersOf(old))) return ages.map(() => oldest);
  const [years, half] = [groupsOf(ages, Math.floor), ages.length >> 1];
  const runs = [];
  for (const part of years.length > 1 ? years : [ages.slice(0, half), ages.slice(half)])
    runs.push(await sharedAges(part, scenarioAt));
  return runs.flat();
}

export const aged = (scenario: Scenario, age: number | undefined): Scenario => ({
  ...scenario,
  holder: { ...scenario.holder, age },
});

/** The ends of an age's year, as far as `ages` reach. */
export function yearsAmong(ages: readonly number[]): (age: number) => [number, number] {
  const [youngest, oldest] = [Math.min, Math.max].map((end) => ages.reduce((a, b) => end(a, b)));
  return (age) => [Math.max(Math.floor(age), youngest), Math.min(Math.floor(age) + 1, oldest)];
}

/** Each quantity, and its error. */
const QUANTITIES = [['value', 'error'], ['delta', 'deltaError'], ...EXTRAS] as const;

/** Shares of the parabola's distance from its chord, and of the change over the ages, that count as error. */
const ALLOWED = { ofCurvature: 0.3, ofChange: 0.0005 };
/** Of a correction for survival: the share that is in doubt, and a share of the account, for the fees until a death is paid. */
const UNCERTAIN = { ofCorrection: 0.3, ofAccount: 0.03 };

/**
 * A policy's figures at its own age, from those at three `knots`, or nothing if the parabola would put
 * it outside the tolerance. A birthday on the valuation date bends the value at that one age, which
 * no parabola follows. So it is also tried on the chance to reach the next anniversary, and what it
 * misses there is made up: a death turns the value into the account.
 */
function interpolationOn(terms: Scenario, knots: readonly number[], { options }: Solving) {
  const [middle, half, { premium }] = [aged(terms, knots[1]), knots[1] - knots[0], terms.contract];
  const { tolerance = GRID_TOLERANCES.value * premium } = options;
  const [survival, rules] = [survivalOf(middle), rulesOf(middle)];
  // With a second life or a death guarantee a death does something else, so that part is only bounded.
  const plain = !middle.holder.spouse && !(rules.form === 'actions' && rules.deathCover);
  let quantities: (typeof QUANTITIES)[number][] | undefined;

  return (state: State, age: number, solved: readonly Figures[]): Figures | undefined => {
    const { time, account, benefitBase, deathBase = benefitBase } = state;
    const [place, [low, mid, high]] = [(age - knots[1]) / half, solved as Required<Figures>[]];
    const weights = [(place * (place - 1)) / 2, 1 - place * place, (place * (place + 1)) / 2];
    const sizes = weights.map(Math.abs);
    const chance = (shift: number): number => survival(time + shift, Math.ceil(time) + shift);
    const missed =
      1 - weighted(weights, [chance(-half), chance(0), chance(half)]) / chance(place * half) || 0;
    const allowed = tolerance * Math.max(account / premium, benefitBase / premium, 1);
    const result = { ...mid };
    quantities ??= QUANTITIES.filter(([name]) => name in mid);
    for (const [name, errorName] of quantities) {
      const value = weighted(weights, [low[name], mid[name], high[name]]);
      const onDeath = name === 'delta' ? 1 : name === 'value' ? account : 0;
      const size = name === 'delta' ? 1 : plain ? account : Math.max(benefitBase, deathBase);
      const correction = missed * (value - onDeath);
      const error =
        ALLOWED.ofCurvature * Math.abs(mid[name] - (low[name] + high[name]) / 2) +
        ALLOWED.ofChange * Math.abs(high[name] - low[name]) +
        Math.abs(correction) * (UNCERTAIN.ofCorrection + Number(!plain)) +
        Math.abs(missed) * size * (plain ? UNCERTAIN.ofAccount : 1);
      if (name === 'value' && !(error <= allowed)) return undefined;
      result[name] = plain ? value + correction : value;
      result[errorName] =
        error + weighted(sizes, [low[errorName], mid[errorName], high[errorName]]);
    }
    return result;
  };
}

/** `ages` belong to one run of `sharedAges`. A policy that no parabola serves is solved at its own age. */
export async function valuesAcrossAges(
  scenario: Scenario,
  ages: readonly number[],
  states: readonly State[],
  solving: Solving,
): Promise<Figures[]> {
  const [values, yearOf] = [new Array<Figures | undefined>(states.length), yearsAmong(ages)];
  const solveAt = (age: number, places: readonly number[]): Promise<Figures[]> =>
    valuesOf(
      aged(scenario, age),
      places.map((k) => states[k]),
      solving,
    );
  const years = groupsOf(ages.keys(), (k) => Math.floor(ages[k]))
    .filter((places) => new Set(places.map((k) => ages[k])).size > 3)
    .map((places) => ({ places, ends: yearOf(ages[places[0]]) }))
    .sort((a, b) => a.ends[0] - b.ends[0]);

  let ahead: Figures[] = [];
  for (const [y, { places, ends }] of years.entries()) {
    const knots = [ends[0], (ends[0] + ends[1]) / 2, ends[1]];
    const next = years.at(y + 1)?.ends[0] === ends[1] ? years[y + 1].places : [];
    const low = ahead.length > 0 ? ahead : await solveAt(knots[0], places);
    const mid = await solveAt(knots[1], places);
    const high = await solveAt(knots[2], places.concat(next));
    ahead = high.slice(places.length);
    const interpolate = interpolationOn(scenario, knots, solving);
    await mapWithPauses(
      places,
      (k, at) => (values[k] = interpolate(states[k], ages[k], [low[at], mid[at], high[at]])),
      solving.options.signal,
    );
  }

  const left = [...ages.keys()].filter((k) => !values[k]);
  for (const places of groupsOf(left, (k) => ages[k]))
    (await solveAt(ages[places[0]], places)).forEach((own, at) => (values[places[at]] = own));
  return values as Figures[];
}
