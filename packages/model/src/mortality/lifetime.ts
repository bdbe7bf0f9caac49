/** Survival by a table or a law, and with each death probability changed by a multiple or an improvement. */
import { dahlMollerHazard } from './dahl-moller.ts';
import type { ImprovementScale } from './improvement.ts';
import { BUILT_IN_TABLES, ratesFor, type Mortality } from './mortality.ts';

/** A table or a law, as the contracts use it. */
export interface Lifetime {
  readonly firstAge?: number;
  /** Nobody reaches this age. */
  readonly endAge: number;
  /** The probability that someone alive at age `from` is alive at age `to`. */
  survival(from: number, to: number): number;
}

/** Within a year of age, deaths are uniformly distributed. */
function tabulated({ firstAge, q }: ReturnType<typeof ratesFor>): Lifetime {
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

const LAW_END_AGE = 122;

export function lifetimeOf(given: Mortality, issueAge = 0): Lifetime {
  if (given === 'none') return { endAge: Infinity, survival: () => 1 };
  const mortality = typeof given === 'string' ? BUILT_IN_TABLES[given] : given;
  if ('q' in mortality) return tabulated(ratesFor(mortality, issueAge));
  const hazard =
    mortality.law === 'gompertz'
      ? (age: number): number => Math.exp((age - mortality.mode) / mortality.dispersion)
      : dahlMollerHazard(mortality, issueAge);
  return {
    endAge: LAW_END_AGE,
    survival: (from, to) => (to >= LAW_END_AGE ? 0 : Math.exp(hazard(from) - hazard(to))),
  };
}

/** What multiplies q at a whole age, in the policy year that starts `years` after issue. */
export type Factors = (age: number, years: number) => number;

/**
 * Each q but the last is multiplied, up to 1. Within a year of age, deaths keep the timing that
 * `base` gives them. After issue between birthdays, a year of age lies in two policy years, and each
 * part has its own factor.
 */
export function multiplied(
  base: Lifetime,
  issueAge: number | undefined,
  factors: Factors,
): Lifetime {
  const { firstAge = 0 } = base;
  if (issueAge === undefined || issueAge < firstAge || issueAge >= base.endAge) return base;
  if (base.endAge === Infinity) return base;
  const start = Math.floor(issueAge);
  const offset = issueAge - start;
  // By year of age from `start`: the factors before and after the anniversary, and the year's survival.
  const [early, late, yearly]: number[][] = [[], [], []];

  function sinceBirthday(at: number, k = Math.floor(at) - start): number {
    const age = start + k;
    const dead = 1 - base.survival(age, at);
    if (at <= age + offset) return 1 - early[k] * dead;
    const deadBefore = offset === 0 ? 0 : 1 - base.survival(age, age + offset);
    if (late[k] * deadBefore >= 1) return 0;
    return ((1 - early[k] * deadBefore) * (1 - late[k] * dead)) / (1 - late[k] * deadBefore);
  }

  for (let age = start, k = 0, ended = false; !ended; age++, k++) {
    const q = 1 - base.survival(age, age + 1);
    const isLast = age + 1 >= base.endAge;
    const factorAfter = (years: number): number =>
      isLast ? 1 : Math.min(factors(age, years), 1 / q);
    late.push(factorAfter(k));
    early.push(offset === 0 || k === 0 ? late[k] : factorAfter(k - 1));
    yearly.push(sinceBirthday(age + 1, k));
    ended = isLast || late[k] === 1 / q || yearly[k] <= 0;
  }
  const endAge = start + yearly.length;
  return {
    firstAge: start,
    endAge,
    survival(from, to) {
      const alive = to < endAge ? sinceBirthday(from) : 0;
      if (alive <= 0) return 0;
      let survival = sinceBirthday(to) / alive;
      for (let age = Math.floor(from); age < Math.floor(to); age++) survival *= yearly[age - start];
      return survival;
    },
  };
}

/** q in `year` over q in the base year. Past its last age a scale stays as it ends. */
export function scaleFactor(scale: ImprovementScale, age: number, year: number): number {
  const { baseYear, firstAge, firstYear = 0, rates } = scale;
  const entry = <Entry>(all: readonly Entry[], index: number): Entry =>
    all[Math.max(0, Math.min(index, all.length - 1))];
  const ofAge = entry(rates, age - firstAge);
  if (typeof ofAge === 'number') return (1 - ofAge) ** (year - baseYear);
  let product = 1;
  for (let y = Math.min(baseYear, year) + 1; y <= Math.max(baseYear, year); y++)
    product *= 1 - entry(ofAge, y - firstYear);
  return year < baseYear ? 1 / product : product;
}
