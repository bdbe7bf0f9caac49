import { InputError } from '@gmxb/model';

/** Who is choosing in which file. */
export interface Asking {
  /** The file, as messages name it. */
  readonly name: string;
  /** What settles the choice, such as "--sheet" or "market.rate.column". */
  readonly option: string;
  /** Gathers what the choice has to say. */
  readonly warnings: string[];
}

const MOST_CHOICES = 60;

/** "a, b, c and 20 more". */
export const listed = (items: readonly (string | number)[], most = 8): string =>
  items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');

/** The messages whose conditions hold, each written as `condition && message`. */
export const thatApply = (...messages: unknown[]): string[] =>
  messages.flat().filter((each): each is string => typeof each === 'string' && each !== '');

/** "line 3", or "lines 3, 8, 9, 12, 13 and 20 more". */
export const linesText = (lines: readonly number[]): string =>
  `line${lines.length > 1 ? 's' : ''} ${listed(lines, 5)}`;

/** The problem is a sentence without its full stop. Each choice gets a line. */
export function choiceError(problem: string, option: string, choices: string[]): InputError {
  const lines = [...new Set(choices)];
  const more = lines.splice(MOST_CHOICES).length;
  if (more > 0) lines.push(`and ${more} more`);
  return new InputError([`${problem}. Give one of these as ${option}:`, ...lines].join('\n  '));
}

/** `readings` has, for each value of the option, what the subject would then be. */
export function twoReadings(subject: string, option: string, readings: Record<string, string>) {
  return new InputError(
    `${subject} could be ${Object.values(readings).join(' or ')}, and the file does not say which. Give ${Object.keys(readings).join(' or ')} as ${option}.`,
  );
}

/** What `read` gives, or else its refusal. */
export function orRefusal<Result>(read: () => Result): Result | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
