/** The caller's input cannot be used. The message names the key, its value and what would do. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
