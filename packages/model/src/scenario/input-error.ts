/** The caller's input cannot be used. The message names the key, its value and what would do. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** A user's contract or behaviour has broken a rule. No method's result can then be trusted. */
export class BrokenRule extends InputError {}

/** The message of anything that users' code may throw. */
export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
