/**
 * Policies whose ages at issue differ by less than a year. A table's rates change only on birthdays,
 * so within one year of age the value is smooth in the age, and three solves serve them all.
 */
import { rulesOf, survivalOf, type Scenario, type State } from '@gmxb/model';
import { GRID_TOLERANCES, mapWithPauses } from '@gmxb/pricer';
import { weighted } from '../greeks/account-slopes.ts';
import { valuesOf, type Solving } from './cohort-solve.ts';
import { EXTRAS, type Figures } from './figures.ts';
import { varied } from '../sweep/vary.ts';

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

/** The younger may have further dates, at the end of the mortality table. */
const areAlike = (young: string, old: string): boolean => young.startsWith(old);

/**
 * Cuts the distinct `ages` of one year, in increasing order, into runs that can share their solves.
 * Returns the last age of each one's run. `scenarioAt` gives nothing for an age that is refused.
 */
export async function sharedAges(
  ages: readonly number[],
  scenarioAt: (age: number) => Promise<Scenario | undefined>,
): Promise<number[]> {
  if (ages.length <= FEW_AGES) return [...ages];
  const oldest = ages[ages.length - 1];
  const [young, old] = [await scenarioAt(ages[0]), await scenarioAt(oldest)];
  if (young && old && areAlike(offersOf(young), offersOf(old))) return ages.map(() => oldest);
  const halves = [ages.slice(0, ages.length >> 1), ages.slice(ages.length >> 1)];
  return (await sharedAges(halves[0], scenarioAt)).concat(await sharedAges(halves[1], scenarioAt));
}

/** Each quantity, and its error. */
const QUANTITIES = [['value', 'error'], ['delta', 'deltaError'], ...EXTRAS] as const;

/** Shares of the parabola's distance from its chord, and of the change over the ages, that count as error. */
const ALLOWED = { ofCurvature: 0.3, ofChange: 0.0005 };
/** Of a correction for survival: the share that is in doubt, and a share of the account, for the fees until a death is paid. */
const UNCERTAIN = { ofCorrection: 0.3, ofAccount: 0.03 };

/** Of the parabola through the youngest, the middle and the oldest, at a `place` from −1 to 1. */
const weightsAt = (place: number): number[] => [
  (place * (place - 1)) / 2,
  1 - place * place,
  (place * (place + 1)) / 2,
];

/** A policy's results at its own age, and the part of the value's error that is due to the parabola. */
type Interpolation = (state: State, place: number, solved: readonly Figures[]) => [Figures, number];

/**
 * A birthday on the valuation date bends the value at that one age, which no parabola follows. So
 * the parabola is also tried on the chance to reach the next anniversary, and what it misses there
 * is made up: a death turns the value into the account. `middle` is `half` a range from either end.
 */
function interpolationOn(middle: Scenario, half: number): Interpolation {
  const [survival, rules] = [survivalOf(middle), rulesOf(middle)];
  // With a second life or a death guarantee a death does something else, so that part is only bounded.
  const plain = !middle.holder.spouse && !(rules.form === 'actions' && rules.deathCover);

  return ({ time, account, benefitBase, deathBase = benefitBase }, place, solved) => {
    const [weights, [low, mid, high]] = [weightsAt(place), solved as Required<Figures>[]];
    const chances = [-1, 0, 1, place].map((where) =>
      survival(time + where * half, Math.ceil(time) + where * half),
    );
    const missed = 1 - weighted(weights, chances) / chances[3] || 0;
    const result: Partial<Record<keyof Figures, number>> = {};
    let ofValue = 0;
    for (const [name, errorName] of QUANTITIES) {
      if (mid[name] === undefined) continue;
      const value = weighted(weights, [low[name], mid[name], high[name]]);
      const [onDeath, size] = name === 'delta' ? [1, 1] : [name === 'value' ? account : 0, account];
      const correction = missed * (value - onDeath);
      const error =
        ALLOWED.ofCurvature * Math.abs(mid[name] - (low[name] + high[name]) / 2) +
        ALLOWED.ofChange * Math.abs(high[name] - low[name]) +
        Math.abs(correction) * (UNCERTAIN.ofCorrection + Number(!plain)) +
        Math.abs(missed) *
          (plain
            ? UNCERTAIN.ofAccount * size
            : name === 'delta'
              ? 1
              : Math.max(benefitBase, deathBase));
      result[name] = plain ? value + correction : value;
      result[errorName] =
        error + weighted(weights.map(Math.abs), [low[errorName], mid[errorName], high[errorName]]);
      if (name === 'value') ofValue = error;
    }
    return [result as Figures, ofValue];
  };
}

/** `ages` belong to one run of `sharedAges`. A policy that the parabola would put outside the tolerance is solved at its own age. */
export async function valuesAcrossAges(
  scenario: Scenario,
  ages: readonly number[],
  states: readonly State[],
  solving: Solving,
): Promise<Figures[]> {
  const { signal, tolerance = GRID_TOLERANCES.value * scenario.contract.premium } = solving.options;
  const aged = (age: number): Scenario => varied(scenario, { 'holder.age': age });
  const solveAt = (age: number, some: readonly State[]) => valuesOf(aged(age), some, solving);

  let values: (Figures | undefined)[] = [];
  if (new Set(ages).size > 3) {
    const [youngest, oldest] = [
      ages.reduce((a, b) => Math.min(a, b)),
      ages.reduce((a, b) => Math.max(a, b)),
    ];
    const [middle, half] = [(youngest + oldest) / 2, (oldest - youngest) / 2];
    const solved: Figures[][] = [];
    for (const age of [youngest, middle, oldest]) solved.push(await solveAt(age, states));
    const interpolate = interpolationOn(aged(middle), half);
    function valueOf(state: State, k: number): Figures | undefined {
      const [valued, error] = interpolate(
        state,
        (ages[k] - middle) / half,
        solved.map((each) => each[k]),
      );
      const size = Math.max(state.account, state.benefitBase) / scenario.contract.premium;
      return error <= tolerance * Math.max(size, 1) ? valued : undefined;
    }
    values = await mapWithPauses(states, valueOf, signal);
  }

  const left = new Map<number, number[]>();
  ages.forEach((age, k) => {
    if (!values[k]) (left.get(age) ?? left.set(age, []).get(age))?.push(k);
  });
  for (const [age, indices] of left) {
    const own = await solveAt(
      age,
      indices.map((k) => states[k]),
    );
    indices.forEach((k, place) => (values[k] = own[place]));
  }
  return values as Figures[];
}
