/** JSON that keeps what `JSON.stringify` would turn into null or zero. */
import { InputError } from '@gmxb/model';

/** Starts a string that stands for another value. A real string that starts so gets a second one. */
const MARK = '\0';
const PLAIN: readonly unknown[] = [Object.prototype, Array.prototype, null];

function marked(this: Record<string, unknown>, key: string): unknown {
  // The replacer's own argument has been through `toJSON`.
  const value = this[key];
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return `${MARK}-0`;
    return Number.isFinite(value) ? value : `${MARK}${value}`;
  }
  if (typeof value === 'string') return value.startsWith(MARK) ? MARK + value : value;
  if (value === undefined) return Array.isArray(this) ? MARK : undefined;
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value === 'object' && PLAIN.includes(Object.getPrototypeOf(value))) return value;
  throw new InputError(`${key}: only numbers, text, lists and mappings can go on a queue.`);
}

function unmarked(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith(MARK)) return value;
  const rest = value.slice(1);
  if (rest === '') return undefined;
  return rest.startsWith(MARK) ? rest : Number(rest);
}

export const encode = (data: object): string => JSON.stringify(data, marked);

/** A reviver makes parsing several times slower, so it is used only where there is a mark. */
export const decode = (text: string): unknown =>
  JSON.parse(text, text.includes('\\u0000') ? unmarked : undefined);
