/** Who is alive. With two lives, which are independent, the second death is the death. */
import { hasTable, lifeProblems, lifetimeFor, livesOf, type Life } from '../mortality/life.ts';
import type { Problems } from '../scenario/fields.ts';
import type { Annuity, Holder } from './annuity.ts';

type Survival = (from: number, to: number) => number;

function survivalOfLife(life: Life): Survival {
  const [{ age = 0 }, lifetime] = [life, lifetimeFor(life)];
  return (from, to) => lifetime.survival(age + from, age + to);
}

/** The lives that are alive on the valuation date. */
export function livingOf({ holder, state }: Pick<Annuity, 'holder' | 'state'>): Life[] {
  const lives = livesOf(holder);
  return lives.length === 1 || (state?.alive ?? 'both') === 'both'
    ? lives
    : [lives[state?.alive === 'holder' ? 0 : 1]];
}

const eitherOf = (a: number, b: number): number => a + b - a * b;

/**
 * The probability that the contract outlives `to` if it outlives `from`, in years from issue. With
 * two lives, this is for one who does not know which of them has died since the valuation date.
 */
export function survivalOf(annuity: Pick<Annuity, 'holder' | 'state'>): Survival {
  const [first, second] = livingOf(annuity).map(survivalOfLife) as [Survival, Survival?];
  if (!second) return first;
  const start = annuity.state?.time ?? 0;
  const either = (time: number): number => eitherOf(first(start, time), second(start, time));
  return (from, to) => either(to) && either(to) / either(from);
}

/** A policy's `alive` numbers the cases that a contract tells apart. It is 0 on the valuation date. */
export interface Survivors {
  /** One for each case. With three, they are as in `ALIVE`. */
  readonly survivals: readonly Survival[];
  /** With three: the probabilities that both lives at `from` become each case by `to`. */
  readonly fromBoth?: (from: number, to: number) => number[];
}

/** Who is alive `matters` if a choice or a payment depends on it. Otherwise values are linear in it, and one case does. */
export function survivorsOf(annuity: Annuity, matters: boolean): Survivors {
  const living = livingOf(annuity);
  if (living.length === 1 || !matters) return { survivals: [survivalOf(annuity)] };
  const [first, second] = living.map(survivalOfLife);
  return {
    survivals: [(from, to) => eitherOf(first(from, to), second(from, to)), first, second],
    fromBoth(from, to) {
      const [a, b] = [first(from, to), second(from, to)];
      return [a * b, a * (1 - b), (1 - a) * b];
    },
  };
}

/** Age bands and age limits go by the younger life, alive or not. */
export const ageAt = ({ age = NaN, spouse }: Holder, time: number): number =>
  Math.min(age, spouse?.age ?? Infinity) + time;

export function* livesProblems({ holder, state }: Annuity): Problems {
  if (state?.alive && state.alive !== 'holder' && !holder.spouse)
    yield `state.alive: found ${state.alive}, but there is no holder.spouse.`;
  for (const life of livesOf(holder)) {
    const { key = 'holder' } = life;
    yield* lifeProblems(life);
    if (!hasTable(life)) continue;
    const [name, left] = [key.replace('holder.', ''), lifetimeFor(life).endAge - (life.age ?? 0)];
    if (holder.spouse && left === Infinity)
      yield `${key}.mortality: with two lives, each needs a table or a law, such as dav2004r.`;
    const isAlive = [undefined, 'both', name].includes(state?.alive);
    if (state && isAlive && left > 0 && state.time >= left)
      yield `state.time: found ${state.time}, when the ${name} is past the end of the mortality table; expected less than ${left}${holder.spouse ? ', or another state.alive' : ''}.`;
  }
}
