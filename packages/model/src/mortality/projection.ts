/** A life's table or law, with each death probability changed by its multiple and its improvement. */
import type { ImprovementScale } from './improvement.ts';
import { improvementOf, isImproved, mortalityOf, type Life } from './life.ts';
import { lifetimeOf } from './mortality.ts';
import type { Lifetime } from './table.ts';

/** What multiplies q at a whole age, in the policy year that starts `years` after issue. */
type Factors = (age: number, years: number) => number;

/**
 * Each q but the last is multiplied, up to 1. Within a year of age, deaths keep the timing that
 * `base` gives them. After issue between birthdays, a year of age lies in two policy years, and each
 * part has its own factor.
 */
function multiplied(base: Lifetime, issueAge: number | undefined, factors: Factors): Lifetime {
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
function scaleFactor(scale: ImprovementScale, age: number, year: number): number {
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

function factorsFor(life: Life): Factors {
  const { mortalityMultiple: multiple = 1, issueYear } = life;
  const improvement = improvementOf(life);
  if (!improvement || issueYear === undefined) return () => multiple;
  const scale =
    'rate' in improvement
      ? { ...improvement, firstAge: 0, rates: [improvement.rate] }
      : improvement;
  return (age, years) => multiple * scaleFactor(scale, age, issueYear + years);
}

/** A portfolio asks for the same lifetimes once for each policy. */
const tables = new WeakMap<Life, Lifetime>();
const lifetimes = new WeakMap<Life, Lifetime>();

export function unadjusted(life: Life): Lifetime {
  const lifetime = tables.get(life) ?? lifetimeOf(mortalityOf(life), life.age);
  tables.set(life, lifetime);
  return lifetime;
}

/** The life's table or law, with its multiple and its improvement. */
export function lifetimeFor(life: Life): Lifetime {
  if (!isImproved(life) && (life.mortalityMultiple ?? 1) === 1) return unadjusted(life);
  const lifetime = lifetimes.get(life) ?? multiplied(unadjusted(life), life.age, factorsFor(life));
  lifetimes.set(life, lifetime);
  return lifetime;
}
