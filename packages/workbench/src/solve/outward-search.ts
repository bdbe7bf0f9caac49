/**
 * Looks for a change of sign in a surplus, in growing steps from a start. The far ends of a range
 * may be slow or refused, so they are reached only if nothing nearer will do.
 */
import { InputError } from '@gmxb/model';
import { isRefusal, type Domain } from './key-domain.ts';
import { signOf, type Bracket, type Trial } from './root-bracket.ts';

export interface Survey {
  /** In the order of x. */
  readonly trials: readonly Trial[];
  /** The pairs of trials on opposite sides of zero, the nearest to the start first. */
  readonly brackets: readonly Bracket[];
  /** Why the search stopped short of the end of the domain, if it did. */
  readonly refusals: readonly string[];
}

/** How often the gap to a refused point, or around the closest approach to zero, is halved. */
const HALVINGS = 5;
/** Surpluses, as shares of the contract's size, that are this close count as the same. */
export const ROUNDING = 1e-10;

/** A 95% interval tried at several points misses too often, so a search counts it twice. */
export const sideOf = (trial: Trial): number => signOf(trial, 2);

export const isFlat = ({ trials }: Survey): boolean =>
  trials.length > 1 &&
  trials.every(({ surplus }) => Math.abs(surplus - trials[0].surplus) <= ROUNDING);

function bracketsAmong(trials: readonly Trial[], start: number): Bracket[] {
  const clear = trials.filter(sideOf);
  const distance = ({ low, high }: Bracket): number => Math.max(low.x - start, start - high.x);
  return clear
    .slice(1)
    .map((high, k) => ({ low: clear[k], high }))
    .filter(({ low, high }) => sideOf(low) !== sideOf(high))
    .sort((a, b) => distance(a) - distance(b));
}

const gap = ({ surplus }: Trial): number => Math.abs(surplus);

export const closestOf = (trials: readonly Trial[]): Trial =>
  trials.reduce((best, trial) => (gap(trial) < gap(best) ? trial : best));

export async function searchOutwards(
  domain: Domain,
  trialAt: (x: number) => Promise<Trial>,
): Promise<Survey> {
  const first = await trialAt(domain.start);
  const [trials, refusals]: [Trial[], string[]] = [[first], []];
  const survey = (): Survey => ({ trials, brackets: bracketsAmong(trials, first.x), refusals });
  const found = (): boolean => survey().brackets.length > 0;

  async function attempt(x: number): Promise<Trial | InputError> {
    try {
      const trial = await trialAt(x);
      trials.push(trial);
      trials.sort((a, b) => a.x - b.x);
      return trial;
    } catch (error) {
      if (isRefusal(error)) return error;
      throw error;
    }
  }

  /** Yields, for each step, how much nearer to zero it came. */
  async function* walk(side: number): AsyncGenerator<number, void> {
    let last = first;
    for (const x of side < 0 ? domain.below : domain.above) {
      const trial = await attempt(x);
      if (trial instanceof InputError) {
        refusals.push(trial.message);
        for (let k = 0, refused = x; k < HALVINGS; k++) {
          const middle = (last.x + refused) / 2;
          const nearer = await attempt(middle);
          if (nearer instanceof InputError) refused = middle;
          else yield gap(last) - gap((last = nearer));
        }
        return;
      }
      yield gap(last) - gap((last = trial));
    }
  }

  if (domain.falls) {
    for (const direction of [1, -1]) {
      const steps = walk(direction);
      while (!trials.some((trial) => sideOf(trial) === -direction))
        if ((await steps.next()).done) break;
    }
    return survey();
  }

  const sides = [];
  for (const direction of [-1, 1]) {
    const steps = walk(direction);
    sides.push({ direction, steps, latest: await steps.next() });
  }
  sides.sort((a, b) => (b.latest.value ?? 0) - (a.latest.value ?? 0));
  // A side that leads towards zero goes first. Otherwise they take turns.
  while (!found()) {
    const open = sides.filter(({ latest }) => !latest.done);
    if (open.length === 0) break;
    const leading = open.filter(({ latest }) => (latest.value ?? 0) > ROUNDING);
    for (const side of leading.length > 0 ? leading : open)
      if (!found()) side.latest = await side.steps.next();
  }

  // A second root is sought a little way along the other side, and further while that nears zero.
  for (const side of sides) {
    const end = (): Trial => trials[side.direction < 0 ? 0 : trials.length - 1];
    for (let k = 0; k < 3 && !side.latest.done && sideOf(end()) === sideOf(first); k++) {
      if (k > 0 && side.latest.value <= ROUNDING) break;
      side.latest = await side.steps.next();
    }
  }

  // The surplus may cross zero and come back between two trials.
  for (let k = 0; k < HALVINGS && !found(); k++) {
    const at = trials.indexOf(closestOf(trials));
    const [closest, around] = [trials[at], [trials[at - 1], trials[at + 1]]];
    const isFurther = (trial: Trial): boolean =>
      gap(trial) - trial.error > gap(closest) + closest.error + ROUNDING;
    if (!around.every(Boolean) || !around.some(isFurther)) break;
    for (const { x } of around) await attempt((x + closest.x) / 2);
  }
  return survey();
}
