import { isRecord, show } from './input/fields.ts';
import { InputError } from './input/input-error.ts';
import { matchWord } from './input/suggest.ts';

/** A copy of `input` with values set at dotted keys, such as `{ 'contract.fee': 0.01 }`. */
export function withOverrides(
  input: unknown,
  overrides: Readonly<Record<string, unknown>>,
): unknown {
  return Object.entries(overrides).reduce(
    (result, [key, value]) => set(result, key.split('.'), 0, value),
    input,
  );
}

function set(target: unknown, path: readonly string[], depth: number, value: unknown): unknown {
  if (depth === path.length) return value;
  const entries = target ?? {};
  if (!isRecord(entries)) {
    const parent = path.slice(0, depth).join('.') || 'the scenario';
    throw new InputError(
      `${path.join('.')}: ${parent} is ${show(target)}, which has no keys. Set it whole.`,
    );
  }
  const existing = matchWord(path[depth], Object.keys(entries));
  const inner = existing === undefined ? undefined : entries[existing];
  return { ...entries, [existing ?? path[depth]]: set(inner, path, depth + 1, value) };
}
