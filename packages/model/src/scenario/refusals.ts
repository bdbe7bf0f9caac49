/** How input is refused, and how a word that was typed is matched or corrected. */
import { distance } from 'fastest-levenshtein';

/** The caller's input cannot be used. The message names the key, its value and what would do. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** A user's contract or behaviour has broken a rule. No method's result can then be trusted. */
export class BrokenRule extends InputError {}

/** The message of anything that users' code may throw. */
export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** The entry of `choices` that `word` spells, whatever its letter case. */
export function matchWord<Word extends string>(
  word: string,
  choices: readonly Word[],
): Word | undefined {
  const wanted = word.trim().toLowerCase();
  return choices.find((choice) => choice.trim().toLowerCase() === wanted);
}

/** A sentence for an error message: the closest choice if one is close, otherwise all of them. */
export function suggest(word: string, choices: readonly string[]): string {
  const typed = word.toLowerCase().slice(0, 60);
  const gap = (choice: string): number => {
    const known = choice.toLowerCase();
    const abbreviates = typed.length >= 3 && known.startsWith(typed);
    return Math.min(distance(typed, known), abbreviates ? 2 : Infinity);
  };
  const closest = choices.toSorted((a, b) => gap(a) - gap(b)).at(0);
  if (closest === undefined) return 'There are no choices.';
  return gap(closest) <= Math.max(2, typed.length / 3)
    ? `Did you mean ${closest}?`
    : `The choices are ${choices.join(', ')}.`;
}
