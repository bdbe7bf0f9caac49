import { isMap, isScalar, isSeq, parseDocument } from 'yaml';
import { InputError, validateScenario, type Scenario } from '@gmxb/model';
import { decodeText } from './decode.ts';

/** The dotted keys with nothing after them. YAML reads those as it reads a `null` that is spelt out. */
function emptyKeysIn(node: unknown, path: readonly string[]): string[] {
  if (isMap(node))
    return node.items.flatMap(({ key, value }) => emptyKeysIn(value, [...path, String(key)]));
  if (isSeq(node)) return node.items.flatMap((item, k) => emptyKeysIn(item, [...path, String(k)]));
  const empty = node === null || (isScalar(node) && node.value === null && !node.source);
  return empty ? [path.join('.')] : [];
}

/** The data in a YAML or JSON text, and its empty keys. `name` says where the text came from. */
export function parseWithEmptyKeys(
  text: string,
  name: string,
): { data: unknown; emptyKeys: string[] } {
  const document = parseDocument(text, { logLevel: 'silent' });
  const problem = document.errors.at(0);
  if (problem)
    throw new InputError(
      `${name} is not valid YAML or JSON: ${problem.message.split('\n')[0].replace(/:$/, '.')}`,
    );
  // An editor's pointer to the schema is no part of the data.
  if (isMap(document.contents)) document.delete('$schema');
  try {
    return { data: document.toJS(), emptyKeys: emptyKeysIn(document.contents, []) };
  } catch (error) {
    throw new InputError(`${name} is not valid YAML: ${(error as Error).message}.`);
  }
}

export const parseYaml = (text: string, name: string): unknown =>
  parseWithEmptyKeys(text, name).data;

/** A value typed on the command line, of which no part may be empty. */
export function parseValue(text: string, name: string): unknown {
  const { data, emptyKeys } = parseWithEmptyKeys(text, name);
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
