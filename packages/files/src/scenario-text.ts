import { InputError, validateScenario, type Scenario } from '@gmxb/model';
import { decodeText } from './decode.ts';
import { parseWithEmptyKeys } from './yaml.ts';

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
