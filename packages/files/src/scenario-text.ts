/** Scenarios and their values, from text. */
import { fields, InputError, validateScenario, type Scenario } from '@gmxb/model';
import { decodeText } from './source.ts';
import { parseWithEmptyKeys, takesLabel } from './yaml.ts';

export const parseYaml = (text: string, name: string): unknown =>
  parseWithEmptyKeys(text, name).data;

/** A value typed on the command line for `key`, of which no part may be empty. */
export function parseValue(text: string, name: string, key?: string): unknown {
  const { data, emptyKeys } = parseWithEmptyKeys(text, name, key);
  if (emptyKeys.length === 0) return data;
  throw new InputError(
    `${name}: ${emptyKeys[0] ? `${emptyKeys[0]} has no value` : 'no value is given'}. Give one, or write null to remove the key.`,
  );
}

export const emptyKeyWarning = (key: string): string =>
  `${key} has no value, so it counts as left out. Give it one, or write null if that is meant. YAML reads # as the start of a comment.`;

export interface ParseOptions {
  /** Told of each key that has no value. The default is Node's `process.emitWarning`, or a browser's console. */
  readonly onWarning?: (warning: string) => void;
}

/** Validates a scenario, given as YAML or JSON (text or bytes) or as an object, and fills in its defaults. */
export function parseScenario(
  input: unknown,
  {
    onWarning = (warning) => (globalThis.process?.emitWarning ?? console.warn)(warning),
  }: ParseOptions = {},
): Scenario {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  if (!(bytes instanceof Uint8Array)) return validateScenario(input);
  const { data, emptyKeys } = parseWithEmptyKeys(decodeText(bytes), 'The scenario');
  for (const key of emptyKeys.filter(Boolean)) onWarning(emptyKeyWarning(key));
  return validateScenario(data);
}

/** `from:to:step`, or a list with commas, as the values of `key` in a sweep. `name` says where it was typed. */
export function valuesOf(text: string, name: string, most: number, key = ''): unknown[] {
  // YAML would drop an empty entry at the end of a list.
  if (/(^|,)\s*(,|$)/.test(text.replace(/"[^"]*"|'[^']*'/g, 'quoted')))
    throw new InputError(
      `${name}: found "${text}", which has an empty entry. Give a value, or write null to remove the key.`,
    );
  if (!/^[^,[{"']*:[^,[{"']*$/.test(text))
    return (parseValue(`[${text}]`, name, key) as unknown[]).map((value) =>
      takesLabel(key) || Number.isNaN(fields.readNumber(value)) ? value : fields.readNumber(value),
    );
  const [from, to, step, ...extra] = text.split(':').map(fields.readNumber);
  const count = Math.floor((to - from) / step + 1e-9) + 1;
  if (!(count >= 1) || extra.length > 0 || step === 0)
    throw new InputError(
      `${name}: found "${text}"; expected from:to:step, with a step that leads from one to the other.`,
    );
  if (count > most)
    throw new InputError(`${name}: this is ${count} rows, and the limit is ${most}.`);
  return Array.from({ length: count }, (_, k) => Number((from + k * step).toFixed(12)));
}
